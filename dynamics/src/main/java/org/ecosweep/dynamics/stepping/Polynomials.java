package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ecosweep.dynamics.kernel.Value;

/** The dense output of a step within the kernel: lowest power first, and followed from 0 to a fraction. */
final class Polynomials {
    /** Newton's method finds a turn on ever more of the series. */
    private static final int[] TURN_ORDERS = {6, 10};

    private static final int PASSING_STEPS = 3;

    private Polynomials() {}

    static Value at(Value[] series, Value fraction) {
        Value sum = Value.ZERO;
        for (int k = series.length - 1; k >= 0; k--) {
            sum = sum.fma(fraction, series[k]);
        }
        return sum;
    }

    static Value[] derivative(Value[] series) {
        Value[] slopes = new Value[series.length - 1];
        Arrays.setAll(slopes, k -> series[k + 1].times(k + 1));
        return slopes;
    }

    /** Over the step. The weights serve every series of a program. */
    static Value mean(Value[] series, Value fraction) {
        Value[] powers = new Value[series.length];
        Arrays.setAll(powers, k -> k <= 1 ? k == 0 ? Value.ONE : fraction : powers[k / 2].times(powers[k - k / 2]));
        Value sum = Value.ZERO;
        for (int k = series.length - 1; k >= 0; k--) {
            sum = series[k].fma(powers[k].times(1.0 / (k + 1)), sum);
        }
        return sum;
    }

    /**
     * The series where it turns. If it does not, this is some other value in the step, which does an extreme no harm.
     *
     * @param after its value at the end of the step
     * @param lastSlope its derivative there
     */
    static Value turningValue(Value[] series, Value fraction, Value after, Value lastSlope) {
        Value[] slopes = derivative(series);
        Value[] bends = derivative(slopes);
        Value place = within(firstGuess(slopes[0], after.minus(series[0]).over(fraction), lastSlope), Value.ONE)
                .times(fraction);
        for (int order : TURN_ORDERS) {
            Value slope = at(Arrays.copyOf(slopes, order), place);
            place = within(place.minus(slope.over(at(Arrays.copyOf(bends, order / 2 + 1), place))), fraction);
        }
        return at(series, place);
    }

    /** Where a parabola with these first, mean and last values is zero, by one correction of the chord. */
    private static Value firstGuess(Value first, Value mean, Value last) {
        Value inverse = Value.ONE.over(first.minus(last));
        Value chord = first.times(inverse);
        Value bulge = first.plus(last).fma(Value.of(-3), mean.times(6));
        return chord.times(Value.ONE.minus(chord)).fma(bulge.times(inverse), chord);
    }

    /** For a value between the ends of a step, the share of the step at which a polynomial passes it. */
    static UnaryOperator<Value> passing(Value[] series, Value fraction, Value after) {
        return value -> {
            Value place = value.minus(series[0]).over(after.minus(series[0])).times(fraction);
            for (int k = 0; k < PASSING_STEPS; k++) {
                Value miss = at(series, place).minus(value);
                place = within(place.minus(miss.over(at(derivative(series), place))), fraction);
            }
            return place.over(fraction);
        };
    }

    private static Value within(Value place, Value fraction) {
        return fraction.min(Value.ZERO.max(place));
    }
}
