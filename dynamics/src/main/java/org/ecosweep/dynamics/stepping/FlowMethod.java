package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Workspace;

/** The compiled parts of an adaptive step of an ODE, with a step size for each lane. */
interface FlowMethod {
    /** The usual {@link #patience}. */
    int RUN = 16;

    Compilation code();

    /** The steps between {@link #begin} and {@link #end}. */
    int patience();

    /** Starts a run of steps, after exponents or lanes have changed. */
    void begin(Workspace workspace);

    /** Tries a step in every lane. */
    void attempt(Workspace workspace);

    /** The length of the step that was tried, or 0 if it was refused. */
    double accepted(Workspace workspace, int slot);

    /** In how many equal pieces a step is shown. */
    default int pieces() {
        return 1;
    }

    /** The mantissa at the end of a piece of that step. */
    double end(Workspace workspace, int slot, int variable, int piece);

    /** Whether a piece ends on the other side of a mark than the variable was on. */
    default boolean passes(Workspace workspace, int slot, int variable, double mark, boolean below) {
        return end(workspace, slot, variable, 0) < mark != below;
    }

    /** Readies the dense output of that step. */
    void interpolate(Workspace workspace);

    /** Whether the variable rises at the end of a piece. This too needs the dense output. */
    default boolean rises(Workspace workspace, int slot, int variable, int piece) {
        return course(workspace, slot, variable).slope((piece + 1.0) / pieces()) > 0;
    }

    Arc course(Workspace workspace, int slot, int variable);

    void commit(Workspace workspace);

    void end(Workspace workspace);

    /** That many steps that nobody watches. */
    void advance(Workspace workspace, int steps);
}
