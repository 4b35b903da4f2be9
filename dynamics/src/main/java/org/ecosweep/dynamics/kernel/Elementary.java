package org.ecosweep.dynamics.kernel;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Elementary functions from fused multiply-adds, good to a few units in the last place. The JDK's own vector functions
 * change their bits when the JIT compiles them.
 */
public final class Elementary {
    public static final double LN2 = 0.6931471805599453;

    private static final double LN2_TAIL = 2.3190468138462996e-17;
    private static final double[] PI_PARTS = {Math.PI, 1.2246467991473532e-16, -2.9947698097183397e-33};

    /** (exp(r) - 1 - r)/r^2 interpolated at ten Chebyshev nodes on |r| < ln(2)/2. The error of exp is below 2e-17. */
    private static final double[] EXP = {
        0.5000000000000001, 0.16666666666666669, 0.04166666666662413, 0.008333333333330062, 0.0013888888917213717,
        0.00019841269863053618, 2.4801521295954376e-05, 2.7557268459997064e-06, 2.7620088445409746e-07,
                2.510038549551032e-08
    };

    private static final double[] ATANH = series(10, k -> 1.0 / (2 * k + 3));
    /** On an eighth of a turn about zero, 21 terms leave 1e-18. */
    private static final double[] ATAN = series(21, k -> (k % 2 == 0 ? -1.0 : 1.0) / (2 * k + 3));

    private static final double[] SIN = series(
            11,
            k -> (k % 2 == 0 ? -1 : 1)
                    / IntStream.rangeClosed(1, 2 * k + 3).asDoubleStream().reduce(1, (a, b) -> a * b));

    private Elementary() {}

    private static double[] series(int terms, IntToDoubleFunction coefficient) {
        return IntStream.range(0, terms).mapToDouble(coefficient).toArray();
    }

    /** {@code x = k ln 2 + r}, with {@code biased = k + BIASED}. */
    private record Reduced(Value biased, Value k, Value r) {
        static Reduced of(Value x) {
            Value biased = x.fma(Value.of(1 / LN2), Value.of(Powers.BIASED));
            Value k = biased.minus(Powers.BIASED).as(Origin.Function.WHOLE, x);
            return new Reduced(biased, k, k.fma(Value.of(-LN2_TAIL), k.fma(Value.of(-LN2), x)));
        }

        /** (exp(r) - 1)/r. */
        Value slope() {
            return polynomial(r, EXP).fma(r, Value.ONE);
        }

        Value exp(Value x) {
            return slope().fma(r, Value.ONE).as(Origin.Function.EXP, x);
        }
    }

    /** 0 below the normal range and infinity above it. */
    public static Value exp(Value x) {
        Reduced reduced = Reduced.of(x);
        return reduced.exp(x).times(Powers.ofBiased(reduced.biased, 2047));
    }

    public static Wide wideExp(Value x) {
        Reduced reduced = Reduced.of(x.clamp(-0x1p48, 0x1p48));
        return new Wide(Term.of(reduced.exp(x)), reduced.k);
    }

    static Value expm1(Value x) {
        Reduced reduced = Reduced.of(x.clamp(-100, 709));
        Value scale = Powers.ofBiased(reduced.biased, 2046);
        return scale.fma(reduced.slope().times(reduced.r), scale.minus(1)).as(Origin.Function.EXPM1, x);
    }

    static Value tanh(Value x) {
        Value t = expm1(x.abs().times(-2));
        Value negative = t.over(t.plus(2));
        return x.ifLess(0, negative, negative.negate()).as(Origin.Function.TANH, x);
    }

    static Value log(Value x) {
        Value whole = Powers.fraction(x);
        Value root = Value.of(Math.sqrt(2));
        Value m = whole.ifLess(root, whole, whole.times(0.5));
        Value e = Powers.exponent(x).plus(whole.ifLess(root, Value.ZERO, Value.ONE));
        Value s = m.minus(1).over(m.plus(1));
        Value square = s.times(s);
        Value result = e.fma(
                Value.of(LN2), s.times(square).fma(polynomial(square, ATANH), s).times(2));
        // Infinity and NaN pass through, zero gives minus infinity, and a negative value gives NaN.
        Value outside = x.abs().ifLess(Double.MIN_VALUE, Value.of(Double.NEGATIVE_INFINITY), Value.of(Double.NaN));
        return x.ifPositive(x.ifLess(Double.POSITIVE_INFINITY, result, x), outside)
                .as(Origin.Function.LOG, x);
    }

    /** Kahan's correction: the rounding of 1 + x cancels in the quotient. */
    static Value log1p(Value x) {
        Value sum = x.plus(1);
        Value kept = sum.minus(1);
        return kept.abs().ifPositive(log(sum).times(x.over(kept)), x).as(Origin.Function.LOG1P, x);
    }

    /** The angle is measured from 0, pi/4 or pi/2, whichever is nearest. */
    static Value atan(Value x) {
        Value a = x.abs();
        double low = Math.sqrt(2) - 1;
        double high = Math.sqrt(2) + 1;
        Value z = a.ifLess(low, a, a.ifLess(high, a.minus(1), Value.of(-1)))
                .over(a.ifLess(low, Value.ONE, a.ifLess(high, a.plus(1), a)));
        Value square = z.times(z);
        Value angle = z.times(square)
                .fma(polynomial(square, ATAN), z)
                .plus(a.ifLess(low, Value.ZERO, a.ifLess(high, Value.of(Math.PI / 4), Value.of(Math.PI / 2))));
        return x.ifLess(0, angle.negate(), angle).as(Origin.Function.ATAN, x);
    }

    static Value sin(Value x) {
        Value turns = Powers.round(x.times(1 / Math.PI));
        return sine(x, turns, turns).as(Origin.Function.SIN, x);
    }

    static Value cos(Value x) {
        Value turns = Powers.round(x.fma(Value.of(1 / Math.PI), Value.of(0.5)));
        return sine(x, turns.minus(0.5), turns).as(Origin.Function.COS, x);
    }

    /** {@code sin(x - multiple*pi)}, negated if {@code parity} is odd. */
    private static Value sine(Value x, Value multiple, Value parity) {
        Value r = x;
        for (double part : PI_PARTS) {
            r = multiple.fma(Value.of(-part), r);
        }
        Value square = r.times(r);
        Value result = r.times(square).fma(polynomial(square, SIN), r);
        return ifWhole(parity.times(0.5), result, result.negate());
    }

    static Value ifWhole(Value value, Value whole, Value fractional) {
        return value.minus(Powers.round(value)).abs().ifPositive(fractional, whole);
    }

    /** Even and odd terms run as two chains, which halves the latency. */
    private static Value polynomial(Value x, double[] coefficients) {
        Value square = x.times(x);
        Value[] chains = {Value.ZERO, Value.ZERO};
        for (int i = coefficients.length - 1; i >= 0; i--) {
            chains[i % 2] = chains[i % 2].fma(square, Value.of(coefficients[i]));
        }
        return chains[1].fma(x, chains[0]);
    }
}
