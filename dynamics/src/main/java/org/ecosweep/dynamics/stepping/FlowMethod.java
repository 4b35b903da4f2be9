package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Workspace;

/** The compiled parts of an adaptive step of an ODE, with a step size for each lane. */
interface FlowMethod {
    /** The usual steps in a run. */
    int RUN = 16;

    /**
     * @param run the steps between {@code begin} and {@code end}
     * @param accepted the row with the length of the step that was tried, or 0 if it was refused
     * @param attempt tries a step in every lane
     * @param dense readies the dense output of that step
     * @param whole a step that nobody watches, tried and committed
     * @param begin starts a run, after exponents or lanes have changed
     */
    record Routines(
            Compilation code,
            int run,
            int accepted,
            Routine attempt,
            Routine dense,
            Routine commit,
            Routine whole,
            Routine end,
            Routine begin) {}

    Routines routines();

    /** In how many equal pieces a step is shown. */
    default int pieces() {
        return 1;
    }

    /** The mantissa at the end of a piece of the step that was tried. */
    double end(Workspace workspace, int slot, int variable, int piece);

    /** Whether a piece ends on the other side of a mark than the variable was on. */
    default boolean passes(Workspace workspace, int slot, int variable, double mark, boolean below) {
        return end(workspace, slot, variable, 0) < mark != below;
    }

    /** Whether the variable rises at the end of a piece. Like the course, it needs the dense output. */
    default boolean rises(Workspace workspace, int slot, int variable, int piece) {
        return course(workspace, slot, variable).slope((piece + 1.0) / pieces()) > 0;
    }

    Arc course(Workspace workspace, int slot, int variable);
}
