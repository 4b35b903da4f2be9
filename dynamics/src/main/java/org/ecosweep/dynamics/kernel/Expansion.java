package org.ecosweep.dynamics.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The power series of values along a solution, by the recurrences of automatic differentiation. A row that has been given
 * no series stands still. Choices are made where the series starts, and hold throughout.
 */
public final class Expansion {
    /** In one step, the argument of an exponential or the logarithm of a divisor changes by at most this. */
    private static final double MOST_NATS = 2;

    /** Or by this share of the argument, so that a distant steep part is approached but not passed over. */
    private static final double SHARE_OF_THE_WAY = 0.25;

    private final Map<Value, IntFunction<Value>> given = new HashMap<>();
    private final Map<Value, List<Value>> known = new HashMap<>();
    private final Set<Value> arguments = new LinkedHashSet<>();
    private final Set<Value> divisors = new LinkedHashSet<>();

    /** @param terms asked from order 1 on, and for each order only when the lower ones are known */
    public void define(Value input, IntFunction<Value> terms) {
        given.put(input, terms);
    }

    /** The coefficient of that power. */
    public Value term(Value value, int order) {
        if (order == 0 || value.isSteady()) {
            return order == 0 ? value : Value.ZERO;
        }
        List<Value> terms = known.computeIfAbsent(value, v -> new ArrayList<>(List.of(v)));
        while (terms.size() <= order) {
            terms.add(terms.size() > 1 && terms.get(1).is(0) ? Value.ZERO : next(value, terms.size()));
        }
        return terms.get(order);
    }

    public boolean isFlat(Value value) {
        return term(value, 1).is(0);
    }

    /** The value as a flat coefficient times the rest. */
    public Term factored(Value value) {
        if (isFlat(value)) {
            return new Term(value, Value.ONE);
        } else if (value.kind == Value.Kind.NEG) {
            return factored(value.operands.get(0)).negate();
        }
        for (int k = 0; k < 2 && value.kind == Value.Kind.MUL; k++) {
            if (isFlat(value.operands.get(k))) {
                Term rest = factored(value.operands.get(1 - k));
                return new Term(rest.coefficient().times(value.operands.get(k)), rest.core());
            }
        }
        return new Term(Value.ONE, value);
    }

    /**
     * One over how far the series so far may be followed, whatever their last terms say. Those can all be negligible just
     * before a switch or a bump.
     */
    public Value haste() {
        Value haste = Value.ZERO;
        for (Value argument : List.copyOf(arguments)) {
            Value scale = Value.ONE.over(argument.abs().times(SHARE_OF_THE_WAY).max(Value.of(MOST_NATS)));
            haste = haste.max(term(argument, 1).abs().times(scale));
            haste = term(argument, 2).is(0)
                    ? haste
                    : haste.max(term(argument, 2).abs().times(scale).sqrt());
        }
        for (Value divisor : List.copyOf(divisors)) {
            haste = haste.max(
                    term(divisor, 1).times(Value.ONE.over(divisor)).abs().times(1 / MOST_NATS));
        }
        return haste;
    }

    private Value next(Value value, int k) {
        IntFunction<Value> terms = given.get(value);
        if (terms != null) {
            return terms.apply(k);
        } else if (value.origin != null) {
            return function(value, value.origin, k);
        }
        List<Value> of = value.operands;
        return switch (value.kind) {
            case ADD -> term(of.get(0), k).plus(term(of.get(1), k));
            case SUB -> term(of.get(0), k).minus(term(of.get(1), k));
            case NEG -> term(of.get(0), k).negate();
            case MUL -> product(of.get(0), of.get(1), k, k);
            case FMA -> term(of.get(2), k).plus(product(of.get(0), of.get(1), k, k));
            case DIV -> quotient(value, of.get(0), of.get(1), k);
            // A root is zero only with a parameter that is, and then stays so.
            case SQRT ->
                term(of.get(0), k)
                        .minus(product(value, value, k, k - 1))
                        .times(value.ifPositive(Value.of(0.5).over(value), Value.ZERO));
            case ABS -> of.get(0).ifLess(0, term(of.get(0), k).negate(), term(of.get(0), k));
            case IF_LESS -> of.get(0).ifLess(of.get(1), term(of.get(2), k), term(of.get(3), k));
            // Operations on bits take exponents apart.
            case CONSTANT, LOAD, AND, OR, MIN_BITS, MAX_BITS, TO_EXPONENT_FIELD, FROM_EXPONENT_FIELD -> Value.ZERO;
        };
    }

    /**
     * The products of order k, without terms of an order above {@code highest}. The result must not depend on which factor
     * comes first, since that differs between machines.
     */
    private Value product(Value a, Value b, int k, int highest) {
        Value first = half(a, b, k, highest);
        Value second = half(b, a, k, highest);
        Value both = first.is(0) || second.is(0) ? first.plus(second) : Value.apply(Value.Kind.ADD, first, second);
        return k % 2 == 0 ? term(a, k / 2).fma(term(b, k / 2), both) : both;
    }

    /** Those in which the first factor has the higher order. The oldest come first, so that the sum waits least. */
    private Value half(Value a, Value b, int k, int highest) {
        Value sum = Value.ZERO;
        for (int j = k / 2 + 1; j <= highest; j++) {
            sum = term(a, j).fma(term(b, k - j), sum);
        }
        return sum;
    }

    private Value quotient(Value value, Value dividend, Value divisor, int k) {
        if (!isFlat(divisor)) {
            divisors.add(divisor);
        }
        Value inverse = Value.ONE.over(divisor);
        Value taken = term(divisor, k).fma(value, product(value, divisor, k, k - 1));
        return term(dividend, k).is(0)
                ? taken.times(inverse.negate())
                : term(dividend, k).minus(taken).times(inverse);
    }

    /** By the chain rule. */
    private Value function(Value value, Origin origin, int k) {
        Value slope = origin.slope(value);
        if (slope.is(0) || isFlat(origin.argument())) {
            return Value.ZERO;
        } else if (origin.saturates()) {
            arguments.add(origin.argument());
        }
        Value sum = Value.ZERO;
        for (int far = (k + 1) / 2; far <= k; far++) {
            sum = link(origin.argument(), far, slope, k - far, sum);
            sum = k - far > 0 && k - far < far ? link(origin.argument(), k - far, slope, far, sum) : sum;
        }
        return sum.times(1.0 / k);
    }

    private Value link(Value argument, int order, Value slope, int slopeOrder, Value sum) {
        Value change = term(argument, order);
        return change.is(0) ? sum : change.times(order).fma(term(slope, slopeOrder), sum);
    }
}
