package org.ecosweep.dynamics.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ecosweep.dynamics.expression.Expr;
import org.ecosweep.dynamics.expression.Graphs;
import org.ecosweep.dynamics.expression.Op;

/**
 * Turns expressions in wide variables into kernel values, as if doubles had an unbounded exponent. Each node has a plain
 * and a wide form, and only the forms that an output needs reach the compiled code. While the variables' exponents are
 * steady, so is all arithmetic on exponents, and the loop that remains costs about what plain doubles would.
 */
public final class Translation {
    private static final int LONGEST_PRODUCT = 16;

    private record Forms(Reach reach, Term plain, Wide wide) {}

    private final Map<String, Value> parameters;
    private final Map<String, Wide> variables;
    private final boolean wideExp;
    private final Map<Expr, Forms> known = new HashMap<>();

    /** @param wideExp whether exp gives an exponent of its own; if not, it underflows to 0 and overflows to infinity */
    public Translation(Map<String, Value> parameters, Map<String, Wide> variables, boolean wideExp) {
        this.parameters = parameters;
        this.variables = variables;
        this.wideExp = wideExp;
    }

    public Wide wide(Expr expression) {
        return forms(expression).wide;
    }

    /** The expression over 2^shift. Each term of a sum is scaled alone, so one that is exactly zero hides no other. */
    public Term scaled(Expr expression, Value shift) {
        if (shift.is(0) || expression.is(0)) {
            return forms(expression).plain;
        }
        Map<Expr, Term> terms = new HashMap<>();
        for (Expr node : Graphs.operandsFirst(List.of(expression), e -> isSum(e) ? e.operands() : List.<Expr>of())) {
            terms.put(
                    node,
                    isSum(node)
                            ? sum(
                                    node,
                                    Objects.requireNonNull(terms.get(node.left())),
                                    Objects.requireNonNull(terms.get(node.right())))
                            : wide(node).scaled(shift));
        }
        return Objects.requireNonNull(terms.get(expression));
    }

    private boolean isSum(Expr node) {
        return (node.op() == Op.ADD || node.op() == Op.SUB)
                && forms(node).reach.extreme()
                && Reach.expm1Argument(node).isEmpty();
    }

    private Forms forms(Expr expression) {
        if (!known.containsKey(expression)) {
            for (Expr node : Expr.nodes(List.of(expression))) {
                if (!known.containsKey(node)) {
                    known.put(node, translate(node));
                }
            }
        }
        return Objects.requireNonNull(known.get(expression));
    }

    private Forms translate(Expr node) {
        if (node.op() == Op.CONSTANT) {
            int exponent =
                    Math.abs(Math.getExponent(node.value())) < 64 || node.is(0) ? 0 : Math.getExponent(node.value());
            Value wideExponent = Value.of(node.is(0) ? Powers.ZERO_EXPONENT : exponent);
            return new Forms(
                    Reach.FIXED,
                    Term.of(Value.of(node.value())),
                    Wide.of(Value.of(Math.scalb(node.value(), -exponent)), wideExponent));
        } else if (node.op() == Op.SYMBOL) {
            Wide variable = variables.get(node.name());
            return variable != null
                    ? fromWide(Reach.VARIABLE, variable)
                    : fixed(Term.of(Objects.requireNonNull(parameters.get(node.name()))));
        }
        Forms a = forms(node.left());
        Forms b = forms(node.operands().get(node.op().arity() - 1));
        Reach reach = Reach.of(node, a.reach, b.reach, wideExp);
        Optional<Forms> cancelling = Reach.expm1Argument(node)
                .map(z -> odd(reach, forms(z), Elementary::expm1))
                .map(f -> node.left().is(1) ? negated(f) : f)
                .or(() -> Reach.log1pArgument(node)
                        .filter(z -> !forms(z).reach.big())
                        .map(z -> odd(reach, forms(z), Elementary::log1p)));
        Forms result = cancelling.orElseGet(() -> operation(node, reach, a, b));
        return reach.varies() ? result : fixed(result.plain);
    }

    private Forms operation(Expr node, Reach reach, Forms a, Forms b) {
        boolean tame = !a.reach.extreme() && !b.reach.extreme();
        return switch (node.op()) {
            case ADD, SUB, MIN, MAX -> {
                Wide first = summand(node.left(), a);
                Wide second = summand(node.right(), b);
                Value top = first.exponent().max(second.exponent());
                Wide wide = new Wide(sum(node, first.scaled(top), second.scaled(top)), top);
                if (node.op() == Op.MIN || node.op() == Op.MAX) {
                    Value gap =
                            first.scaled(top).value().minus(second.scaled(top).value());
                    wide = node.op() == Op.MIN ? choose(gap, second, first) : choose(gap, first, second);
                    yield reach.extreme() ? fromWide(reach, wide) : fromPlain(reach, sum(node, a.plain, b.plain));
                }
                Term plain = sum(node, a.plain, b.plain);
                yield reach.extreme() ? new Forms(reach, plain, wide) : fromPlain(reach, plain);
            }
            case MUL -> product(reach, tame, a.plain.times(b.plain), a.wide.times(b.wide));
            case DIV ->
                reach.varies()
                        ? product(reach, tame, a.plain.times(b.plain.reciprocal()), a.wide.times(b.wide.reciprocal()))
                        : fromPlain(reach, Term.of(divided(node)));
            case POW -> power(node.right(), reach, a, b);
            case NEG -> negated(a);
            case ABS ->
                new Forms(
                        reach,
                        Term.of(a.plain.value().abs()),
                        a.wide.with(Term.of(a.wide.mantissa().value().abs())));
            case SQRT -> product(reach, tame, Term.of(a.plain.value().sqrt()), a.wide.sqrt());
            case EXP ->
                reach.extreme()
                        ? fromWide(reach, Elementary.wideExp(a.plain.value()))
                        : fromPlain(reach, Term.of(Elementary.exp(a.plain.value())));
            case LOG -> fromPlain(reach, Term.of(tame ? Elementary.log(a.plain.value()) : a.wide.log()));
            case SIN -> odd(reach, a, Elementary::sin);
            case TAN -> odd(reach, a, x -> Elementary.sin(x).over(Elementary.cos(x)));
            case TANH -> odd(reach, a, Elementary::tanh);
            case COS -> fromPlain(reach, Term.of(Elementary.cos(a.plain.value())));
            case STEP -> fromPlain(reach, Term.of(a.wide.mantissa().value().ifLess(0, Value.ZERO, Value.ONE)));
            case ATAN -> odd(reach, a, Elementary::atan);
            case FLOOR ->
                fromPlain(
                        reach,
                        Term.of(Powers.floor(node.left().op() == Op.DIV ? divided(node.left()) : a.plain.value())));
            case WHEN -> when(reach, a.plain.value(), b);
            case CONSTANT, SYMBOL -> throw new IllegalArgumentException(node + " is no operation");
        };
    }

    /** A factor such as max(0, x - 1) can be exactly zero, and must not then claim the exponent of its sum. */
    private Wide summand(Expr node, Forms forms) {
        boolean mayBeZero = wideExp
                && forms.reach.varies()
                && Expr.nodes(List.of(node)).stream()
                        .anyMatch(e -> e.op() == Op.MIN || e.op() == Op.MAX || e.op() == Op.STEP || e.op() == Op.FLOOR);
        return mayBeZero ? forms.wide.normalised() : forms.wide;
    }

    /** By a true division. Through a reciprocal, 49/49 is under 1, and mod(t, 49) would miss its day. */
    private Value divided(Expr quotient) {
        return forms(quotient.left())
                .plain
                .value()
                .over(forms(quotient.right()).plain.value());
    }

    private static Forms when(Reach reach, Value condition, Forms value) {
        Term plain = Term.of(condition.ifPositive(value.plain.value(), Value.ZERO));
        Wide wide = Wide.of(
                condition.ifPositive(value.wide.mantissa().value(), Value.ZERO),
                condition.ifPositive(value.wide.exponent(), Value.of(Powers.ZERO_EXPONENT)));
        return new Forms(reach, plain, wide);
    }

    private static Wide choose(Value gap, Wide ifPositive, Wide otherwise) {
        Value unordered =
                gap.abs().ifLess(Double.POSITIVE_INFINITY, otherwise.mantissa().value(), gap);
        return Wide.of(
                gap.ifPositive(ifPositive.mantissa().value(), unordered),
                gap.ifPositive(ifPositive.exponent(), otherwise.exponent()));
    }

    private static Term sum(Expr node, Term a, Term b) {
        return switch (node.op()) {
            case MIN -> Term.of(a.value().min(b.value()));
            case MAX -> Term.of(a.value().max(b.value()));
            default -> a.plus(node.op() == Op.SUB ? b.negate() : b);
        };
    }

    /** Whether a power with that exponent is taken by multiplying. */
    public static boolean isProduct(Expr exponent) {
        double n = exponent.value();
        return exponent.op() == Op.CONSTANT && n == Math.rint(n) && Math.abs(n) <= LONGEST_PRODUCT;
    }

    private Forms power(Expr exponent, Reach reach, Forms base, Forms power) {
        double n = exponent.value();
        if (isProduct(exponent)) {
            Wide plain = new Wide(base.plain, Value.ZERO).power((int) n);
            return product(reach, !base.reach.extreme(), plain.mantissa(), base.wide.power((int) n));
        }
        return fromWide(reach, base.wide.power(power.plain.value(), wideExp));
    }

    /** A function with slope 1 through the origin keeps a tiny argument as it is. */
    private static Forms odd(Reach reach, Forms argument, UnaryOperator<Value> function) {
        Value x = argument.plain.value();
        Value y = function.apply(x);
        Wide wide = Wide.of(
                x.abs().ifLess(0x1p-60, argument.wide.mantissa().value(), y),
                x.abs().ifLess(0x1p-60, argument.wide.exponent(), Value.ZERO));
        return reach.small() ? new Forms(reach, Term.of(y), wide) : fromPlain(reach, Term.of(y));
    }

    private static Forms product(Reach reach, boolean tame, Term plain, Wide wide) {
        return new Forms(reach, tame ? plain : wide.scaled(Value.ZERO), wide);
    }

    private static Forms negated(Forms forms) {
        return new Forms(
                forms.reach,
                forms.plain.negate(),
                forms.wide.with(forms.wide.mantissa().negate()));
    }

    private static Forms fromWide(Reach reach, Wide wide) {
        return new Forms(reach, wide.scaled(Value.ZERO), wide);
    }

    private static Forms fromPlain(Reach reach, Term plain) {
        return new Forms(reach, plain, new Wide(plain, Value.ZERO));
    }

    /** Normalised, so that a parameter of exactly zero hides no other term of a sum. */
    private static Forms fixed(Term plain) {
        return new Forms(Reach.FIXED, plain, new Wide(plain, Value.ZERO).normalised());
    }
}
