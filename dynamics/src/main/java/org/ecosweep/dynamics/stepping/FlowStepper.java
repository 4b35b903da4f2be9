package org.ecosweep.dynamics.stepping;

import java.util.Iterator;
import java.util.List;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Workspace;
import org.jspecify.annotations.Nullable;

/** Integrates an ODE. Lanes finish their leg at different times, and a lane that has finished takes the next orbit. */
final class FlowStepper implements Stepper {
    private static final double SMALLEST_STEP = 1e-200;
    /** A step that is this share of the orbit's age no longer moves the clock: the orbit is at a singularity. */
    private static final double COLLAPSED = 0x1p-50;
    /** After this many steps, an orbit whose pace would need so many budgets is given up without spending one. */
    private static final int PACE_STEPS = 1 << 16;

    private static final int HOPELESS_BUDGETS = 10;

    private final Layout rows;
    private final FlowMethod method;
    private final FlowMethod.Routines routines;

    FlowStepper(Equations equations, FlowMethod method) {
        rows = equations.layout;
        this.method = method;
        routines = method.routines();
    }

    @Override
    public Compilation code() {
        return routines.code();
    }

    @Override
    public void run(Workspace workspace, List<Lane> lanes, StepBudget budget) {
        Pass pass = new Pass(workspace, lanes.iterator(), budget);
        for (int slot = 0; slot < workspace.lanes(); slot++) {
            // Idle lanes hold a real orbit that stands still: stale values could be subnormal, and slow.
            workspace.load(slot, lanes.get(0).data);
            pass.refill(slot);
        }
        while (pass.busy > 0) {
            Stepper.checkInterrupted();
            workspace.run(routines.begin());
            if (pass.audience.gather()) {
                for (int i = 0; i < routines.run(); i++) {
                    workspace.run(routines.attempt());
                    pass.audience.show();
                    workspace.run(routines.commit());
                }
            } else {
                workspace.repeat(routines.whole(), routines.run());
            }
            workspace.run(routines.end());
            for (int slot = 0; slot < workspace.lanes(); slot++) {
                pass.review(slot);
            }
        }
    }

    /** The orbits in the lanes during one leg. */
    private final class Pass {
        private final Workspace workspace;
        private final Iterator<Lane> waiting;
        private final StepBudget budget;
        private final @Nullable Lane[] occupants;
        private final Audience audience;
        private final double[] stepsAtMark;
        private final double[] clockAtMark;
        private int busy;

        Pass(Workspace workspace, Iterator<Lane> waiting, StepBudget budget) {
            this.workspace = workspace;
            this.waiting = waiting;
            this.budget = budget;
            occupants = new Lane[workspace.lanes()];
            audience = new Audience(rows, method, workspace, occupants);
            stepsAtMark = new double[occupants.length];
            clockAtMark = new double[occupants.length];
        }

        void refill(int slot) {
            Lane lane = waiting.hasNext() ? waiting.next() : null;
            occupants[slot] = lane;
            if (lane != null) {
                board(lane, slot);
                stepsAtMark[slot] = lane.data[rows.steps];
                clockAtMark[slot] = lane.data[rows.clock];
                busy++;
            } else {
                workspace.set(rows.remaining, slot, 0);
            }
        }

        private void board(Lane lane, int slot) {
            lane.itinerary.depart();
            audience.seat(lane, slot);
            lane.itinerary.placeZeros();
            workspace.load(slot, lane.data);
        }

        void review(int slot) {
            Lane lane = occupants[slot];
            if (lane == null) {
                return;
            }
            boolean stopped = workspace.get(rows.remaining, slot) == 0;
            double steps = workspace.get(rows.steps, slot);
            lane.halt = halt(lane, slot, stopped);
            if (lane.halt == Lane.Halt.NONE && lane.stiffness().due(steps)) {
                workspace.unload(slot, rows.time, lane.data);
                lane.halt = lane.stiffness().review(lane) ? Lane.Halt.OTHER_METHOD : Lane.Halt.NONE;
            }
            if (!stopped && steps < lane.lastStep && lane.halt == Lane.Halt.NONE && !lane.dismissed) {
                return;
            }
            workspace.unload(slot, rows.time, lane.data);
            audience.dismiss(slot);
            lane.dismissed |= !lane.itinerary.arrive();
            boolean over = lane.itinerary.finished() || steps >= lane.lastStep || lane.dismissed;
            if (over && lane.halt == Lane.Halt.OTHER_METHOD) {
                lane.halt = Lane.Halt.NONE;
            }
            if (over || lane.halt != Lane.Halt.NONE) {
                busy--;
                refill(slot);
            } else {
                board(lane, slot);
            }
        }

        private Lane.Halt halt(Lane lane, int slot, boolean stopped) {
            double clock = workspace.get(rows.clock, slot);
            double step = workspace.get(rows.wishedStep, slot);
            double steps = workspace.get(rows.steps, slot);
            boolean escaped = false;
            for (int i = 0; i < rows.n; i++) {
                escaped |= workspace.get(rows.exponent + i, slot) > Kernel.UNBOUNDED_LEVEL;
            }
            if (escaped || !(step > SMALLEST_STEP)) {
                return Lane.Halt.NO_STEP_WORKS;
            } else if (step < COLLAPSED * (lane.age + clock) && !lane.singular && !stopped) {
                return Lane.Halt.COLLAPSED;
            }
            if (steps - stepsAtMark[slot] >= PACE_STEPS) {
                if (PACE_STEPS * Math.max(budget.time(), lane.age + clock)
                        > HOPELESS_BUDGETS * (clock - clockAtMark[slot]) * (double) budget.steps()) {
                    return lane.singular ? Lane.Halt.NO_STEP_WORKS : Lane.Halt.OUT_OF_STEPS;
                }
                stepsAtMark[slot] = steps;
                clockAtMark[slot] = clock;
            }
            return steps > (double) budget.steps() ? Lane.Halt.OUT_OF_STEPS : Lane.Halt.NONE;
        }
    }
}
