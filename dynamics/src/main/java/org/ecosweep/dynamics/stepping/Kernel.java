package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ecosweep.dynamics.expression.Tape;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Warmup;
import org.ecosweep.dynamics.kernel.Workspace;
import org.ecosweep.dynamics.model.Model;
import org.jspecify.annotations.Nullable;

/** A model's compiled code. Recent kernels are kept, above all because the JIT takes seconds to make one fast. */
public final class Kernel {
    /** A variable above 2^500, about 3e150, has diverged. */
    public static final int UNBOUNDED_LEVEL = 500;

    /** For the JIT, so few orbits are faster one by one than in mostly empty vectors. */
    private static final int FEW = 3;

    /** In components of the state and its tangent vectors, with those of an ODE counted several times. */
    private static final int SMALL_STEP = 24;

    private static final int LARGE_STEP = 100;
    private static final int SLOPES_IN_USE = 3;

    /** A series has enough to do at once, and its code soon outgrows the cache. */
    private static final int SMALL_SERIES = 8;

    private static final int KEPT = 16;
    private static final Map<Dynamics, Kernel> RECENT = new LinkedHashMap<>(KEPT, 1, true);

    /** @param vectors the tangent vectors that it moves; 0 if it does not measure */
    private record Variant(Machine machine, boolean careful, int vectors, Scheme scheme) {}

    /** Lanes that can share vectors. Each lane of an ODE has a length of its own, so that is left out. */
    private record Convoy(Leg leg, boolean careful, int vectors, Scheme scheme) {
        Variant on(Machine machine) {
            return new Variant(machine, careful, vectors, scheme);
        }
    }

    final Calendar calendar;
    final Borders.Code borders;
    final Tape turns;
    private final List<Linearisation> pulses;
    private final Equations equations;
    private final Linearisation linearisation;
    private final Map<Variant, Stepper> steppers = new ConcurrentHashMap<>();
    private final Map<Variant, Warmup> warmups = new ConcurrentHashMap<>();

    /** Kept, so that they grow old and the garbage collector stops moving them off their cache lines. */
    @SuppressWarnings("ThreadLocalUsage") // They belong to this kernel, and go with it.
    private final ThreadLocal<Map<Variant, Workspace>> workspaces = ThreadLocal.withInitial(HashMap::new);

    private Kernel(Dynamics dynamics) {
        equations = new Equations(dynamics);
        linearisation = new Linearisation(equations);
        calendar = new Calendar(dynamics);
        borders = Borders.Code.of(dynamics, equations.equations);
        turns = Tape.compile(dynamics.turns(), dynamics.parameters());
        // A map's pulses are part of its step.
        pulses = dynamics.pulses().stream()
                .filter(pulse -> !dynamics.discrete())
                .map(pulse -> new Linearisation(new Equations(dynamics.of(pulse))))
                .toList();
    }

    public static synchronized Kernel of(Model model) {
        Kernel kernel = RECENT.computeIfAbsent(Dynamics.of(model), Kernel::new);
        if (RECENT.size() > KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return kernel;
    }

    public Equations equations() {
        return equations;
    }

    public Linearisation linearisation() {
        return linearisation;
    }

    /** One of an ODE's pulses, as a map. */
    public Linearisation pulse(int number) {
        return pulses.get(number);
    }

    public Timetable timetable(double[] parameters) {
        return new Timetable(calendar, parameters);
    }

    public int pulses() {
        return pulses.size();
    }

    /** The arithmetic instructions in one step of a map's fast form. */
    public int instructions(boolean measuring) {
        return new MapStepper(equations, Machine.SINGLE, false, measuring ? equations.dimension() : 0).instructions();
    }

    public Runner runner(StepBudget budget) {
        return new Runner(budget);
    }

    /** Takes lanes through legs on one thread. */
    public final class Runner {

        private final StepBudget budget;

        private Runner(StepBudget budget) {
            this.budget = budget;
        }

        /**
         * Takes each lane through the leg that it has planned.
         *
         * @param machine the one to use, ready or not; null for whichever is the fastest at this moment
         */
        public void run(@Nullable Machine machine, List<Lane> lanes) {
            for (List<Lane> rest = lanes; !rest.isEmpty(); ) {
                runOnce(machine, rest);
                List<Lane> halted = new ArrayList<>();
                for (Lane lane : rest) {
                    if (lane.halt == Lane.Halt.COLLAPSED || lane.halt == Lane.Halt.OTHER_METHOD) {
                        halted.add(lane);
                    }
                    if (lane.halt == Lane.Halt.COLLAPSED) {
                        Absorption.resolve(lane);
                    }
                }
                rest = halted;
            }
        }

        private void runOnce(@Nullable Machine machine, List<Lane> lanes) {
            Map<Convoy, List<Lane>> convoys = new LinkedHashMap<>();
            for (Lane lane : lanes) {
                convoys.computeIfAbsent(convoy(lane), c -> new ArrayList<>()).add(lane);
            }
            convoys.forEach((convoy, members) -> {
                if (machine == null) {
                    runOnFastest(convoy, members);
                } else {
                    runOn(convoy.on(machine), members);
                }
            });
        }

        private Convoy convoy(Lane lane) {
            Scheme scheme = lane.scheme(lane.stiffness().implicit());
            // Implicit steps are measured outside the kernel.
            int vectors = lane.leg().purpose() == Leg.Purpose.MEASURE && scheme != Scheme.IMPLICIT ? lane.vectors() : 0;
            return equations.discrete()
                    ? new Convoy(lane.leg(), lane.leg().careful(), vectors, scheme)
                    : new Convoy(new Leg(lane.leg().purpose(), 0), lane.absorbed() != 0, vectors, scheme);
        }

        private void runOn(Variant variant, List<Lane> lanes) {
            Stepper stepper = stepper(variant);
            Workspace workspace = workspaces
                    .get()
                    .computeIfAbsent(variant, v -> stepper.code().workspace());
            workspace.align();
            stepper.run(workspace, lanes, budget);
        }

        private void runOnFastest(Convoy convoy, List<Lane> lanes) {
            Machine widest = Machine.widest();
            if (widest.direct()) {
                runOn(convoy.on(widest.withVectors(lanes.size() <= widest.width() ? 1 : abreast(convoy))), lanes);
            } else {
                runOnTheJit(convoy, lanes);
            }
        }

        /** A small step leaves the processor waiting unless several run together, and large ones would overflow its cache. */
        private int abreast(Convoy convoy) {
            int components = equations.dimension() * (1 + convoy.vectors);
            if (convoy.scheme == Scheme.SERIES) {
                return components <= SMALL_SERIES ? 2 : 1;
            }
            int rows = components * (equations.discrete() ? 1 : SLOPES_IN_USE);
            return rows <= SMALL_STEP ? 4 : rows <= LARGE_STEP ? 2 : 1;
        }

        private void runOnTheJit(Convoy convoy, List<Lane> lanes) {
            Variant single = convoy.on(Machine.SINGLE);
            if (lanes.size() <= FEW) {
                runOn(single, lanes);
                return;
            }
            Warmup warmup = warmups.computeIfAbsent(
                    convoy.on(Machine.widest()),
                    wide -> new Warmup(stepper(wide).code(), stepper(single).code()));
            int done = 0;
            while (done < lanes.size() && !warmup.ready()) {
                long start = System.nanoTime();
                int next = Math.min(lanes.size(), done + FEW * 4);
                runOn(single, lanes.subList(done, next));
                warmup.worked(System.nanoTime() - start);
                done = next;
            }
            if (done < lanes.size()) {
                runOn(convoy.on(Machine.widest()), lanes.subList(done, lanes.size()));
            }
        }
    }

    private Stepper stepper(Variant variant) {
        return steppers.computeIfAbsent(
                variant,
                v -> equations.discrete()
                        ? new MapStepper(equations, v.machine(), v.careful(), v.vectors())
                        : new FlowStepper(equations, method(v)));
    }

    private FlowMethod method(Variant variant) {
        return switch (variant.scheme) {
            case SERIES -> new SeriesCode(equations, variant.machine, variant.vectors);
            case PAIR -> new PairCode(equations, variant.machine, variant.careful, variant.vectors);
            case IMPLICIT -> new StiffCode(equations, variant.machine, variant.careful);
        };
    }
}
