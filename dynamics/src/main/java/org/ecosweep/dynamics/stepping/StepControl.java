package org.ecosweep.dynamics.stepping;

import java.util.List;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Value;

/** What every method of integration does with its error: accept or refuse, move the clocks, and choose the next step. */
record StepControl(Equations equations) {
    /** The squared error given to a step that takes a population across zero, which shrinks the next the most. */
    private static final double REFUSED = 1e10;
    /** An angle moves by at most this share of a turn in a step, so that no turn goes uncounted. */
    static final double MOST_OF_A_TURN = 0.25;
    /** Local errors add up over a run of steps, so a value may be off by this many absolute tolerances. */
    private static final double UNDERSHOOT = 100;

    /** Short enough to cost a compartment no digits, and long enough to cross a jump well before the step collapses. */
    private static final double SLIVER_OF_AGE = 1e-4;

    /** Exponents are averages that are known to about 1/duration, so tangent vectors need fewer digits. */
    private static final double TANGENT_TOLERANCE = 1e-6;

    /** One variable in a step, in mantissa units. */
    record Trial(Value before, Value after, Value error, Value absoluteTolerance) {}

    /** The length of the next step. */
    Value length(Value wished, Value remaining) {
        Value step = wished.minUnsigned(remaining);
        return equations.timed() ? step.minUnsigned(Value.load(equations.layout.longestStep)) : step;
    }

    /**
     * The squared error of a step, which is accepted below 1.
     *
     * @param further that of whatever else is integrated
     */
    Value error(List<Trial> trials, Value further) {
        Value tolerance = Value.steady(equations.layout.relativeTolerance);
        Value squares = Value.ZERO;
        Value kept = Value.ONE;
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            Value size = equations.isAngle(i) ? turn(i) : trial.before.abs().maxUnsigned(trial.after.abs());
            Value error = trial.error.over(size.fma(tolerance, trial.absoluteTolerance));
            squares = error.fma(error, squares);
            kept = equations.keepsZero(i) ? kept.minUnsigned(trial.before.times(trial.after)) : kept;
            if (equations.isAngle(i)) {
                kept = kept.minUnsigned(turn(i).times(MOST_OF_A_TURN)
                        .minus(trial.after.minus(trial.before).abs()));
            }
        }
        return kept.ifPositive(squares.fma(Value.of(1.0 / trials.size()), further), Value.of(REFUSED));
    }

    Value tangentTolerance() {
        return Value.steady(equations.layout.relativeTolerance).max(Value.of(TANGENT_TOLERANCE));
    }

    /** Adds the lane's bookkeeping to the program, and returns the length of the next step. */
    Value decide(Program program, Value error, Value h, int accepted) {
        return decide(program, error, h, accepted, StepSize.factor(error), 1);
    }

    /**
     * @param factor the wished step over this one
     * @param worth how many steps this one counts as
     */
    Value decide(Program program, Value error, Value h, int accepted, Value factor, int worth) {
        Layout rows = equations.layout;
        Value taken = error.ifLess(1, h, Value.ZERO);
        Value remaining = Value.load(rows.remaining).minus(taken);
        // A step that was cut short by the end of the leg says nothing about the next.
        Value wished = remaining.ifPositive(h.times(factor), Value.load(rows.wishedStep));
        program.set(accepted, taken)
                .set(rows.remaining, remaining)
                .set(rows.clock, Value.load(rows.clock).plus(taken))
                .set(rows.wishedStep, wished)
                .set(rows.steps, Value.load(rows.steps).plus(h.ifPositive(Value.of(worth), Value.ZERO)));
        if (equations.timed()) {
            program.set(rows.time, Value.load(rows.time).plus(taken));
        }
        return length(wished, remaining);
    }

    /**
     * The time over which the terms of an equation count towards its absolute tolerance. A variable whose slope jumps just
     * as it passes zero errs by a share of its whole size in a step of any length, so there it is never less than a
     * sliver of the orbit's age.
     */
    Value noiseTime(Value step) {
        Layout rows = equations.layout;
        Value age = Value.steady(rows.age).plus(Value.steady(rows.clock));
        return equations.switches() ? step.plus(age.times(SLIVER_OF_AGE)) : step;
    }

    /** The full turn of an angle, in mantissa units. */
    Value turn(int i) {
        Layout rows = equations.layout;
        return Value.steady(rows.turn + i)
                .times(Powers.exact(Value.steady(rows.exponent + i).negate()));
    }

    /** How many turns an angle has left its range by; 0 for any other variable. */
    Value wraps(int i, Value mantissa) {
        return equations.isAngle(i) ? Powers.floor(mantissa.over(turn(i))) : Value.ZERO;
    }

    Value wrapped(int i, Value mantissa) {
        return mantissa.minus(wraps(i, mantissa).times(turn(i)));
    }

    /** A population that grows from zero can undershoot by the absolute tolerance, which is zero and not negative. */
    Value withinTolerance(int i, Value mantissa) {
        Value least = Value.steady(equations.layout.absoluteTolerance).times(-UNDERSHOOT);
        return equations.nonnegative() && !equations.factors(i)
                ? mantissa.ifLess(least, mantissa, mantissa.max(Value.ZERO))
                : mantissa;
    }

    /** @param absorbing whether any variable can have reached zero in finite time, where its equation has no slope */
    Value unlessAbsorbed(boolean absorbing, int i, Value value) {
        return absorbing ? Value.steady(equations.layout.absorbed + i).ifPositive(Value.ZERO, value) : value;
    }
}
