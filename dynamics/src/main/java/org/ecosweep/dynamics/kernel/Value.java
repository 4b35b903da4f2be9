package org.ecosweep.dynamics.kernel;

import java.util.List;
import java.util.Objects;
import org.ecosweep.dynamics.expression.Interner;
import org.jspecify.annotations.Nullable;

/** One double in every lane, as a node of a program. Nodes are interned, so equal work is done once. */
public final class Value {
    enum Kind {
        CONSTANT(0),
        LOAD(0),
        ADD(2),
        SUB(2),
        MUL(2),
        DIV(2),
        FMA(3),
        NEG(1),
        ABS(1),
        SQRT(1),
        IF_LESS(4),
        AND(2),
        OR(2),
        MIN_BITS(2),
        MAX_BITS(2),
        TO_EXPONENT_FIELD(1),
        FROM_EXPONENT_FIELD(1);

        final int arity;

        Kind(int arity) {
            this.arity = arity;
        }

        /** Roughly how much it gives the JIT to inline. */
        int weight() {
            return onBits() || this == IF_LESS ? 2 : 1;
        }

        /** Whether it treats its operands as 64-bit integers. */
        boolean onBits() {
            return compareTo(AND) >= 0;
        }
    }

    private static final Interner<Value> INTERNED = new Interner<>();
    private static final Row NO_ROW = Row.at(-1);

    public static final Value ZERO = of(0);
    public static final Value ONE = of(1);

    final Kind kind;
    final double constant;
    final Row row;
    final List<Value> operands;

    @Nullable
    final Origin origin;

    private final boolean steady;
    private final int hash;

    private Value(Kind kind, double constant, Row row, boolean steady, List<Value> operands) {
        this(kind, constant, row, steady, operands, null);
    }

    private Value(Kind kind, double constant, Row row, boolean steady, List<Value> operands, @Nullable Origin origin) {
        this.origin = origin;
        this.kind = kind;
        this.constant = constant;
        this.row = row;
        this.steady = steady;
        this.operands = operands;
        int mixed = 31 * (31 + kind.ordinal()) + Double.hashCode(constant);
        mixed = 31 * (31 * mixed + row.index()) + row.offset().ordinal();
        mixed = (31 * (31 * mixed + Boolean.hashCode(steady)) + operands.hashCode()) * 0x9E3779B1;
        this.hash = mixed ^ (mixed >>> 15);
    }

    public static Value of(double constant) {
        return INTERNED.intern(new Value(Kind.CONSTANT, constant, NO_ROW, true, List.of()));
    }

    static Value ofBits(long bits) {
        return of(Double.longBitsToDouble(bits));
    }

    public static Value load(Row row) {
        return INTERNED.intern(new Value(Kind.LOAD, 0, row, false, List.of()));
    }

    public static Value load(int row) {
        return load(Row.at(row));
    }

    /** A row that stays the same over many runs. What depends on such rows alone is computed once, beforehand. */
    public static Value steady(int row) {
        return INTERNED.intern(new Value(Kind.LOAD, 0, Row.at(row), true, List.of()));
    }

    static Value apply(Kind kind, Value... operands) {
        boolean steady = true;
        for (Value operand : operands) {
            steady &= operand.steady;
        }
        return INTERNED.intern(new Value(kind, 0, NO_ROW, steady, List.of(operands)));
    }

    /** The same arithmetic, known to be that function. */
    Value as(Origin.Function function, Value argument) {
        return steady
                ? this
                : INTERNED.intern(new Value(kind, constant, row, false, operands, new Origin(function, argument)));
    }

    public boolean isSteady() {
        return steady;
    }

    public boolean is(double value) {
        return kind == Kind.CONSTANT && constant == value;
    }

    boolean isConstant() {
        return kind == Kind.CONSTANT;
    }

    /** Fuses with a product on either side. */
    public Value plus(Value other) {
        if (isConstant() && other.isConstant()) {
            return of(constant + other.constant);
        } else if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        } else if (other.kind == Kind.NEG) {
            return minus(other.operands.get(0));
        } else if (other.kind == Kind.MUL && !other.steady) {
            return other.operands.get(0).fma(other.operands.get(1), this);
        } else if (kind == Kind.MUL && !steady) {
            return operands.get(0).fma(operands.get(1), other);
        }
        return apply(Kind.ADD, this, other);
    }

    public Value plus(double other) {
        return plus(of(other));
    }

    public Value minus(Value other) {
        if (other.isConstant() && (isConstant() || other.is(0))) {
            return other.is(0) ? this : of(constant - other.constant);
        }
        return is(0) ? other.negate() : apply(Kind.SUB, this, other);
    }

    public Value minus(double other) {
        return minus(of(other));
    }

    public Value times(Value other) {
        if (isConstant() && other.isConstant()) {
            return of(constant * other.constant);
        } else if (is(0) || other.is(1)) {
            return this;
        } else if (other.is(0) || is(1)) {
            return other;
        } else if (is(-1) || other.is(-1)) {
            return (is(-1) ? other : this).negate();
        } else if (steady && other.steady && (kind == Kind.NEG || other.kind == Kind.NEG)) {
            // Signs go outermost, where two coefficients that differ only in sign can be seen to do so.
            return (kind == Kind.NEG ? negate().times(other) : times(other.negate())).negate();
        }
        return hash <= other.hash ? apply(Kind.MUL, this, other) : apply(Kind.MUL, other, this);
    }

    public Value times(double other) {
        return times(of(other));
    }

    public Value over(Value other) {
        if (isConstant() && other.isConstant()) {
            return of(constant / other.constant);
        }
        return other.is(1) ? this : apply(Kind.DIV, this, other);
    }

    /** {@code this * factor + addend}, rounded once. */
    public Value fma(Value factor, Value addend) {
        if (is(0) || factor.is(0)) {
            return addend;
        } else if (is(1) || factor.is(1)) {
            return (is(1) ? factor : this).plus(addend);
        } else if (is(-1) || factor.is(-1)) {
            return addend.minus(is(-1) ? factor : this);
        }
        return addend.is(0) ? times(factor) : apply(Kind.FMA, this, factor, addend);
    }

    public Value negate() {
        return isConstant() ? of(0 - constant) : kind == Kind.NEG ? operands.get(0) : apply(Kind.NEG, this);
    }

    public Value abs() {
        return isConstant() ? of(Math.abs(constant)) : apply(Kind.ABS, this);
    }

    public Value sqrt() {
        return apply(Kind.SQRT, this);
    }

    /** {@code this < bound ? then : otherwise}; NaN gives {@code otherwise}. */
    public Value ifLess(Value bound, Value then, Value otherwise) {
        if (isConstant() && bound.isConstant() || then.equals(otherwise)) {
            return constant < bound.constant ? then : otherwise;
        }
        return apply(Kind.IF_LESS, this, bound, then, otherwise);
    }

    public Value ifLess(double bound, Value then, Value otherwise) {
        return ifLess(of(bound), then, otherwise);
    }

    /** {@code this > 0 ? then : otherwise}. */
    public Value ifPositive(Value then, Value otherwise) {
        return ZERO.ifLess(this, then, otherwise);
    }

    /** Gives {@code this} if either is NaN. */
    public Value min(Value other) {
        return other.ifLess(this, other, this);
    }

    /** Gives {@code this} if either is NaN. */
    public Value max(Value other) {
        return ifLess(other, other, this);
    }

    public Value clamp(double least, double most) {
        return max(of(least)).min(of(most));
    }

    /** The smaller of two values without sign, in one instruction. A negative value counts as smaller than those. */
    public Value minUnsigned(Value other) {
        return apply(Kind.MIN_BITS, this, other);
    }

    /** The larger of two values without sign, in one instruction. A negative value counts as smaller than those. */
    public Value maxUnsigned(Value other) {
        return apply(Kind.MAX_BITS, this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Value that
                        && hash == that.hash
                        && kind == that.kind
                        && steady == that.steady
                        && Double.compare(constant, that.constant) == 0
                        && row.equals(that.row)
                        && operands.equals(that.operands)
                        && Objects.equals(origin, that.origin);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
