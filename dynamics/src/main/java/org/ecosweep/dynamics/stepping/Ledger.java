package org.ecosweep.dynamics.stepping;

import java.util.function.UnaryOperator;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Value;

/** What a run of explicit steps gathers of each variable, and how that goes into the lane at its end. */
final class Ledger {
    enum Detail {
        /** Only where the run ends. */
        LAST,
        /** Where each step ends. */
        ENDS,
        /** The true extremes and the integral. */
        WHOLE
    }

    private final Equations equations;
    private final Layout rows;
    private final StepControl control;
    private final Detail detail;
    private final int lows;
    private final int highs;
    private final int sums;

    /** @param before the program that starts a run */
    Ledger(Equations equations, Compilation code, Program before, Detail detail) {
        this.equations = equations;
        this.detail = detail;
        rows = equations.layout;
        control = new StepControl(equations);
        lows = code.take(rows.n);
        highs = code.take(rows.n);
        sums = code.take(rows.n);
        for (int i = 0; i < rows.n; i++) {
            Value m = Value.load(rows.mantissa + i);
            if (detail == Detail.WHOLE) {
                before.set(lows + i, m).set(highs + i, m).set(sums + i, Value.ZERO);
            } else if (detail == Detail.ENDS) {
                before.set(lows + i, Value.of(Double.POSITIVE_INFINITY))
                        .set(highs + i, Value.of(Double.NEGATIVE_INFINITY));
            }
        }
    }

    void note(Program program, int i, Value low, Value high) {
        program.set(lows + i, Value.load(lows + i).min(low))
                .set(highs + i, Value.load(highs + i).max(high));
    }

    /**
     * @param taken the length of the step, or 0 if it was refused
     * @param turn the value at which the variable turns in it, or any other that it takes
     * @param passing for a value between the ends of the step, the share of the step before it
     */
    void measure(
            Program program, int i, Value taken, Value after, Value turn, Value mean, UnaryOperator<Value> passing) {
        Value low = after.min(turn);
        Value high = after.max(turn);
        Value own = mean;
        if (equations.isAngle(i)) {
            // An angle that wraps has been at both ends of its range, and spends the rest of the step at the other.
            Value wraps = control.wraps(i, after);
            Value beyond = Value.ONE.minus(passing.apply(wraps.ifPositive(control.turn(i), Value.ZERO)));
            low = wraps.abs().ifPositive(Value.ZERO, turn.min(after).max(Value.ZERO));
            high = wraps.abs().ifPositive(control.turn(i), turn.max(after).min(control.turn(i)));
            own = wraps.abs().ifPositive(mean.minus(wraps.times(control.turn(i)).times(beyond)), mean);
        }
        note(program, i, low, high);
        Value sum = Value.load(sums + i);
        program.set(sums + i, taken.ifPositive(own.fma(taken, sum), sum));
    }

    /** @param absorbing whether a variable may have reached zero in finite time */
    Program fold(boolean absorbing, Frame frame) {
        Program program = new Program();
        Value[] shifts = new Value[rows.n];
        for (int i = 0; i < rows.n; i++) {
            Value m = control.withinTolerance(i, Value.load(rows.mantissa + i));
            Value e = Value.load(rows.exponent + i);
            Fold folded = detail == Detail.LAST
                    ? Fold.of(m, e)
                    : new Fold(
                            control.withinTolerance(i, Value.load(lows + i)),
                            Value.load(highs + i),
                            detail == Detail.WHOLE ? Value.load(sums + i) : m,
                            m,
                            e);
            shifts[i] = Value.load(rows.relative + i)
                    .times(e.minus(folded.into(program, equations, i, absorbing || equations.factors(i))
                            .exponent()));
        }
        if (detail == Detail.WHOLE) {
            frame.rescale(program, shifts);
        }
        return program;
    }
}
