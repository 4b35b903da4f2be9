package org.ecosweep.dynamics.kernel;

/** A number with an exponent of its own: {@code mantissa * 2^exponent}. The mantissa need not be near 1. */
public record Wide(Term mantissa, Value exponent) {
    public static Wide of(Value mantissa, Value exponent) {
        return new Wide(Term.of(mantissa), exponent);
    }

    /** The same number with a mantissa from 1 to 2 in size, or zero with {@link Powers#ZERO_EXPONENT}. */
    public Wide normalised() {
        return normalisedBy(mantissa.value().abs());
    }

    /** The same, as if the mantissa had that size. */
    public Wide normalisedBy(Value size) {
        Value shift = Powers.exponent(size);
        Value e = exponent.plus(shift).clamp(Powers.ZERO_EXPONENT, -Powers.ZERO_EXPONENT);
        return of(
                mantissa.value().times(Powers.exact(shift.negate())),
                size.ifPositive(e, Value.of(Powers.ZERO_EXPONENT)));
    }

    /** This number over 2^shift, as a double. */
    public Term scaled(Value shift) {
        return exponent.equals(shift) ? mantissa : mantissa.times(Powers.weight(exponent.minus(shift)));
    }

    Wide with(Term newMantissa) {
        return new Wide(newMantissa, exponent);
    }

    public Wide times(Wide other) {
        return new Wide(mantissa.times(other.mantissa), exponent.plus(other.exponent));
    }

    Wide reciprocal() {
        return new Wide(mantissa.reciprocal(), exponent.negate());
    }

    Wide sqrt() {
        Value half = Powers.round(exponent.times(0.5));
        return of(scaled(half.times(2)).value().sqrt(), half);
    }

    Value log() {
        return exponent.fma(Value.of(Elementary.LN2), Elementary.log(mantissa.value()));
    }

    Wide power(int n) {
        if (n <= 1) {
            return n == 1 ? this : power(-n).reciprocal();
        }
        Wide root = power(n / 2);
        return n % 2 == 0 ? root.times(root) : root.times(root).times(this);
    }

    /** As in C: a negative base needs a whole power, and anything to the power 0 is 1. */
    Wide power(Value y, boolean wideExp) {
        Value m = mantissa.value();
        Value whole = Powers.round(y.times(exponent).clamp(Powers.ZERO_EXPONENT, -Powers.ZERO_EXPONENT));
        Value rest = y.fma(exponent, whole.negate()).clamp(-1, 1).times(Elementary.LN2);
        Value argument = y.fma(Elementary.log(m.abs()), rest);
        Wide size = wideExp ? Elementary.wideExp(argument) : of(Elementary.exp(argument), Value.ZERO);
        Value sign =
                Elementary.ifWhole(y, Elementary.ifWhole(y.times(0.5), Value.ONE, Value.of(-1)), Value.of(Double.NaN));
        Value atZero = y.ifPositive(Value.ZERO, y.ifLess(0, Value.of(Double.POSITIVE_INFINITY), Value.ONE));
        Value signed = m.ifLess(0, size.mantissa.value().times(sign), size.mantissa.value());
        Value tiny = Value.of(Double.MIN_VALUE);
        return of(
                m.abs().ifLess(tiny, atZero, signed),
                whole.plus(wideExp ? m.abs().ifLess(tiny, Value.ZERO, size.exponent) : Value.ZERO));
    }
}
