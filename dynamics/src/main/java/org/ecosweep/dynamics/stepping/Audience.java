package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.Objects;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Workspace;
import org.jspecify.annotations.Nullable;

/** Shows the steps of an ODE's lanes to their watchers and meters. */
final class Audience {
    private final Layout rows;
    private final FlowMethod method;
    private final FlowMethod.Routines routines;
    private final Workspace workspace;
    private final @Nullable Lane[] occupants;
    private final @Nullable StiffMeter[] meters;
    private final int pieces;
    private final View view;

    /** The slots that are looked at in this run of steps. */
    private final int[] watched;

    private int count;
    /** For each slot, the variable of its gate, or -1 to see the next step in any case. */
    private final int[] gates;
    /** The gate's value as a mantissa, and whether the variable was last below it. */
    private final double[] marks;

    private final boolean[] below;

    Audience(Layout rows, FlowMethod method, Workspace workspace, @Nullable Lane[] occupants) {
        this.rows = rows;
        this.method = method;
        this.workspace = workspace;
        this.occupants = occupants;
        routines = method.routines();
        pieces = method.pieces();
        view = new View();
        meters = new StiffMeter[occupants.length];
        watched = new int[occupants.length];
        gates = new int[occupants.length];
        marks = new double[occupants.length];
        below = new boolean[occupants.length];
    }

    void seat(Lane lane, int slot) {
        boolean metered = lane.stiffness().implicit() && lane.leg().purpose() == Leg.Purpose.MEASURE;
        meters[slot] = metered ? new StiffMeter(lane) : null;
        gates[slot] = -1;
    }

    void dismiss(int slot) {
        StiffMeter meter = meters[slot];
        if (meter != null) {
            meter.finish();
        }
    }

    /** Before a run of steps, for which the exponents have changed. Returns whether anyone is looking. */
    boolean gather() {
        count = 0;
        for (int slot = 0; slot < occupants.length; slot++) {
            Lane lane = occupants[slot];
            Watcher watcher = lane == null ? null : lane.watcher;
            Watcher.Gate gate = watcher == null ? Watcher.Gate.NO_STEP : watcher.gate();
            if (lane != null && (meters[slot] != null || gate.variable() != Watcher.Gate.NO_STEP.variable())) {
                watched[count++] = slot;
                gates[slot] = gates[slot] == gate.variable() ? mark(slot, gate) : -1;
            }
        }
        return count > 0;
    }

    private int mark(int slot, Watcher.Gate gate) {
        int variable = Math.max(-1, gate.variable());
        if (variable >= 0) {
            marks[slot] = Powers.scale(gate.value(), -workspace.get(rows.exponent + variable, slot));
        }
        return variable;
    }

    /** After a step has been tried. */
    void show() {
        view.interpolated = false;
        for (int k = 0; k < count; k++) {
            int slot = watched[k];
            int gate = gates[slot];
            if (gate < 0 || method.passes(workspace, slot, gate, marks[slot], below[slot])) {
                show(Objects.requireNonNull(occupants[slot]), slot);
            }
        }
    }

    private void show(Lane lane, int slot) {
        view.slot = slot;
        view.ageBefore = lane.age;
        Arrays.fill(view.courses, null);
        for (view.piece = 0; view.piece < pieces && view.length() > 0; view.piece++) {
            if (gates[slot] < 0 || view.end(gates[slot]) < marks[slot] != below[slot]) {
                showPiece(lane, slot);
            }
        }
    }

    private void showPiece(Lane lane, int slot) {
        StiffMeter meter = meters[slot];
        if (meter != null) {
            meter.see(view);
        }
        Watcher watcher = lane.watcher;
        if (watcher != null && !lane.dismissed) {
            lane.dismissed = !watcher.see(view);
            // An implicit step moves the exponents.
            gates[slot] = lane.stiffness().implicit() ? -1 : mark(slot, watcher.gate());
            below[slot] = gates[slot] >= 0 && view.end(gates[slot]) < marks[slot];
        }
    }

    /** A piece of the step that a lane has just had accepted. Most are of no interest, so the dense output waits to be asked. */
    private final class View implements Step {
        private final @Nullable Arc[] courses = new Arc[rows.n];
        private int slot;
        private int piece;
        private double ageBefore;
        private boolean interpolated;

        @Override
        public int dimension() {
            return rows.n;
        }

        @Override
        public double length() {
            return workspace.get(routines.accepted(), slot) / pieces;
        }

        /** The time from the end of the piece to that of the step. */
        private double rest() {
            return (pieces - 1 - piece) * length();
        }

        @Override
        public double endTime() {
            return workspace.get(rows.time, slot) - rest();
        }

        @Override
        public double age() {
            return ageBefore + workspace.get(rows.clock, slot) - rest();
        }

        @Override
        public double count() {
            return workspace.get(rows.steps, slot);
        }

        @Override
        public double exponent(int i) {
            return workspace.get(rows.exponent + i, slot);
        }

        @Override
        public double end(int i) {
            return method.end(workspace, slot, i, piece);
        }

        @Override
        public boolean rises(int i) {
            interpolate();
            return method.rises(workspace, slot, i, piece);
        }

        private void interpolate() {
            if (!interpolated) {
                workspace.run(routines.dense());
                interpolated = true;
            }
        }

        @Override
        public Arc course(int i) {
            interpolate();
            Arc whole = courses[i];
            if (whole == null) {
                whole = method.course(workspace, slot, i);
                courses[i] = whole;
            }
            return whole.piece(piece, pieces);
        }
    }
}
