package org.ecosweep.dynamics.stepping;

import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Value;

/**
 * The Runge-Kutta pair of Dormand and Prince (1980): order 5, an error estimate of order 4 and six new slopes a step,
 * with Shampine's dense output of order 4.
 */
final class DormandPrince {
    static final int SLOPES = 7;

    /** Of the dense output. */
    static final int TERMS = 5;

    static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};

    /** Row s gives the state at which slope s is taken. The last is the new state. */
    static final double[][] STAGES = {
        {},
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };

    static final double[] ERROR = {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };

    private static final double[] DENSE = {
        -12715105075.0 / 11282082432.0,
        0,
        87487479700.0 / 32700410799.0,
        -10690763975.0 / 1880347072,
        701980252875.0 / 199316789632.0,
        -1453857185.0 / 822651844,
        69997945.0 / 29380423
    };

    private DormandPrince() {}

    static Value weighted(double[] weights, IntFunction<Value> slope) {
        Value sum = Value.ZERO;
        for (int s = 0; s < weights.length; s++) {
            sum = Value.of(weights[s]).fma(slope.apply(s), sum);
        }
        return sum;
    }

    /** The state at which a slope is taken. The small terms are summed first, to round the state only once. */
    static Value stage(int stage, Value start, Value step, IntFunction<Value> slope) {
        return weighted(STAGES[stage], slope).fma(step, start);
    }

    /** The coefficients of the quartic, in the fraction of the step, that passes through a step. */
    static Value[] quartic(Value before, Value after, Value step, IntFunction<Value> slope) {
        Value change = after.minus(before);
        Value first = slope.apply(0).times(step);
        Value early = first.minus(change);
        Value late = change.minus(slope.apply(SLOPES - 1).times(step)).minus(early);
        Value bend = weighted(DENSE, slope).times(step);
        return new Value[] {
            before, first, late.plus(bend).minus(early), bend.times(-2).minus(late), bend
        };
    }

    /**
     * The quartic where it turns, by two steps of the chord method on its slope. If it does not turn, this is some other
     * value within the step, which does a minimum or maximum no harm.
     */
    static Value turningValue(Value[] c, Value endSlope) {
        Value inverse = Value.ONE.over(c[1].minus(endSlope).plus(1e-300));
        Value t = withinStep(c[1].times(inverse));
        Value slope = c[4].times(4).fma(t, c[3].times(3)).fma(t, c[2].times(2)).fma(t, c[1]);
        t = withinStep(slope.fma(inverse, t));
        return c[4].fma(t, c[3]).fma(t, c[2]).fma(t, c[1]).fma(t, c[0]);
    }

    private static Value withinStep(Value fraction) {
        return Value.ONE.min(Value.ZERO.max(fraction));
    }
}
