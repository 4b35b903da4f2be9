package org.ecosweep.dynamics.stepping;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;
import org.ecosweep.dynamics.kernel.Workspace;

/**
 * Iterates a map. The fast form holds each variable's exponent still for many steps, and refuses a leg in
 * which a mantissa strays too far. The careful form renormalises at every step and takes anything.
 */
public final class MapStepper implements Stepper {
    /** The relative distance at which an orbit counts as having come back. */
    public static final double RETURNED = 1e-9;

    /** Each shortening magnifies the rounding. At this sum, the growth of a leg is in doubt by 3e-5 nats. */
    private static final double MOST_BLUR = 0x1p76;

    private final Equations equations;
    private final Layout rows;
    private final boolean careful;
    private final boolean measuring;
    private final Compilation code;
    private final Routine setup;
    /** One step, with all that follows each. */
    private final Routine step;

    private final Routine search;
    /** By their spacing, the runs of steps that end with an orthogonalisation; none if the frame needs none. */
    private final Map<Integer, Routine> runs = new HashMap<>();

    private final Routine fold;
    private final int instructions;

    /** @param vectors how many tangent vectors are moved; 0 if it does not measure */
    MapStepper(Equations equations, Machine machine, boolean careful, int vectors) {
        this.equations = equations;
        this.careful = careful;
        measuring = vectors > 0;
        rows = equations.layout;
        code = new Compilation(machine, rows.size());
        IntFunction<Value> exponent = i -> careful ? Value.load(rows.exponent + i) : Value.steady(rows.exponent + i);
        Equations.Bound bound =
                equations.new Bound(i -> Value.load(rows.mantissa + i), exponent, Value.load(rows.time), careful);
        Program before = new Program();
        Program each = new Program();
        Program after = new Program();
        Value[] jacobian =
                equations.withoutCounters(careful ? carefulStep(bound, each) : heldStep(bound, before, each, after));
        if (equations.timed()) {
            Value later = Value.load(rows.time).plus(1);
            each.set(rows.time, later.ifLess(Value.load(rows.period), later, Value.ZERO));
        }
        Frame frame = equations.frame(vectors);
        Script tangents = measuring ? frame.multiply(code, each, jacobian) : new Script();
        Script normalise = measuring ? frame.normalise(code) : new Script();
        Script one =
                new Script().then(code.compile(each.hoistInto(before, code))).then(tangents);
        boolean spaced = measuring && (careful || frame.patience() < Leg.SHORT_HOLD);
        for (int spacing = 1; spaced && spacing <= (careful ? 1 : frame.patience()); spacing *= 2) {
            Script run = new Script();
            Collections.nCopies(spacing, one).forEach(run::then);
            runs.put(spacing, code.compile(run.then(normalise)));
        }
        step = spaced ? Objects.requireNonNull(runs.get(1)) : code.compile(one);
        search = measuring
                ? step
                : code.compile(new Script()
                        .then(one)
                        .then(code.compile(search(exponent).hoistInto(before, code))));
        setup = code.compile(before);
        fold = code.compile(new Script().then(code.compile(after)).then(spaced ? new Script() : normalise));
        instructions = each.instructions();
    }

    private Value[] heldStep(Equations.Bound bound, Program before, Program each, Program after) {
        Value fault = Value.load(rows.fault);
        for (int i = 0; i < rows.n; i++) {
            Value next = bound.held(i).value();
            each.set(rows.mantissa + i, next);
            Fold chunk = Fold.of(Value.load(rows.mantissa + i), Value.load(rows.exponent + i));
            if (measuring) {
                int low = code.take(3);
                before.set(low, Value.of(Double.POSITIVE_INFINITY))
                        .set(low + 1, Value.of(Double.NEGATIVE_INFINITY))
                        .set(low + 2, Value.ZERO);
                chunk = new Fold(
                        Value.load(low), Value.load(low + 1), Value.load(low + 2), chunk.mantissa(), chunk.exponent());
                each.set(low, chunk.low().min(next))
                        .set(low + 1, chunk.high().max(next))
                        .set(low + 2, chunk.sum().plus(next));
            }
            chunk.into(after, equations, i);
            fault = chunk.checked(fault);
        }
        after.set(rows.fault, fault);
        return bound.jacobian();
    }

    private Value[] carefulStep(Equations.Bound bound, Program each) {
        Value[] exponents = new Value[rows.n];
        for (int i = 0; i < rows.n; i++) {
            Wide next = bound.wide(i);
            Value before = Value.load(rows.exponent + i);
            Value exponent =
                    equations.factors(i) ? before.ifLess(Equations.ABSENT, before, next.exponent()) : next.exponent();
            exponents[i] = Fold.of(next.mantissa().value(), exponent)
                    .into(each, equations, i)
                    .exponent();
        }
        return bound.relativeJacobian(i -> exponents[i]);
    }

    private Program search(IntFunction<Value> exponent) {
        Value distance = Value.ZERO;
        for (int i = 0; i < rows.n; i++) {
            Value weight = Value.steady(rows.targetWeight + i);
            Value scale = Powers.weight(exponent.apply(i).minus(Value.steady(rows.targetExponent + i)))
                    .times(weight);
            Value apart = Value.load(rows.mantissa + i)
                    .fma(
                            scale,
                            Value.steady(rows.targetMantissa + i).times(weight).negate())
                    .abs();
            distance = i == 0 ? apart : distance.maxUnsigned(apart);
        }
        if (equations.timed()) {
            // A forced orbit can return only in whole periods.
            Value phase =
                    Value.load(rows.time).minus(Value.load(rows.targetTime)).abs();
            distance = Value.load(rows.period)
                    .ifLess(
                            Double.POSITIVE_INFINITY,
                            phase.ifPositive(Value.of(Double.POSITIVE_INFINITY), distance),
                            distance);
        }
        Value clock = Value.load(rows.clock).plus(1);
        Value closest = Value.load(rows.closest);
        // Once it has come back, later returns are only multiples of the period.
        Value toBeat = closest.ifLess(RETURNED, Value.ZERO, closest.times(0.5).max(Value.of(RETURNED)));
        return new Program()
                .set(rows.clock, clock)
                .set(rows.closest, distance.ifLess(toBeat, distance, closest))
                .set(rows.closestAt, distance.ifLess(toBeat, clock, Value.load(rows.closestAt)));
    }

    /** The arithmetic instructions of one step. */
    int instructions() {
        return instructions;
    }

    @Override
    public Compilation code() {
        return code;
    }

    @Override
    public void run(Workspace workspace, List<Lane> lanes, StepBudget budget) {
        Leg leg = lanes.get(0).leg();
        for (int first = 0; first < lanes.size(); first += workspace.lanes()) {
            List<Lane> block = lanes.subList(first, Math.min(lanes.size(), first + workspace.lanes()));
            boolean watched = false;
            for (int slot = 0; slot < workspace.lanes(); slot++) {
                // Spare lanes repeat an orbit: stale values could be subnormal, and slow.
                Lane lane = block.get(slot < block.size() ? slot : 0);
                workspace.load(slot, lane.data);
                watched |= lane.watcher != null;
            }
            iterate(workspace, watched ? block : List.of(), leg);
            for (int slot = 0; slot < block.size(); slot++) {
                Lane lane = block.get(slot);
                lane.halt = careful ? Lane.Halt.NONE : halt(workspace, slot, leg);
                if (lane.halt == Lane.Halt.NONE) {
                    workspace.unload(slot, rows.time, lane.data);
                }
            }
        }
    }

    private Lane.Halt halt(Workspace workspace, int slot, Leg leg) {
        if (leg.spacing() > 1 && !(workspace.get(rows.blur, slot) < MOST_BLUR)) {
            return Lane.Halt.BLURRED;
        }
        return workspace.get(rows.fault, slot) > 0 ? Lane.Halt.OUT_OF_RANGE : Lane.Halt.NONE;
    }

    private void iterate(Workspace workspace, List<Lane> watched, Leg leg) {
        Routine single = leg.purpose() == Leg.Purpose.SEARCH ? search : step;
        Routine run = runs.get(leg.spacing());
        int chunk = careful ? Leg.LONG_HOLD : leg.hold();
        for (long left = (long) leg.length(); left > 0; left -= chunk) {
            Stepper.checkInterrupted();
            workspace.run(setup);
            int steps = (int) Math.min(left, chunk);
            if (!watched.isEmpty()) {
                for (int i = 0; i < steps; i++) {
                    workspace.run(single);
                    show(workspace, watched);
                }
            } else if (run != null) {
                workspace.repeat(run, steps / leg.spacing());
                workspace.repeat(single, steps % leg.spacing());
            } else {
                workspace.repeat(single, steps);
            }
            workspace.run(fold);
        }
    }

    private void show(Workspace workspace, List<Lane> block) {
        for (int slot = 0; slot < block.size(); slot++) {
            Watcher watcher = block.get(slot).watcher;
            if (watcher != null) {
                Iterate iterate = new Iterate(workspace, rows, slot);
                watcher.see(iterate);
                if (equations.timed() && iterate.endTime() == 0) {
                    watcher.strobe(iterate.at(1));
                }
            }
        }
    }

    private record Iterate(Workspace workspace, Layout rows, int slot) implements Step {
        @Override
        public int dimension() {
            return rows.n;
        }

        @Override
        public double length() {
            return 1;
        }

        @Override
        public double endTime() {
            return workspace.get(rows.time, slot);
        }

        @Override
        public double exponent(int i) {
            return workspace.get(rows.exponent + i, slot);
        }

        @Override
        public double end(int i) {
            return workspace.get(rows.mantissa + i, slot);
        }

        @Override
        public Arc course(int i) {
            return new Arc(new double[] {end(i)});
        }
    }
}
