package org.ecosweep.dynamics.stepping;

import java.util.List;
import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Value;

/**
 * Steps by the solution's own power series. It is expanded over a span of time, and its last terms then tell what fraction
 * of the span the step may cover. The series is also the dense output. At the usual tolerances a step is four to ten times
 * as long as one of {@link DormandPrince}, for two to three times the work.
 */
final class Taylor {
    static final int ORDER = 12;

    /** Lengths and budgets are counted in steps of the pair. One of these counts as this many. */
    static final int WORTH = 6;

    /** Whoever looks for a crossing or a turn gets a step in this many pieces, each too short to hold two. */
    static final int PIECES = 4;

    /** The span over the last step. */
    static final double GROWTH = 4;

    /** The span after a refused step, over that step. */
    static final double RETREAT = 0.4;

    /** The last term may vanish by chance, so the one before it counts too, with this weight. */
    private static final double LAST_BUT_ONE = 1.0 / 8;

    /** In bits. A series with no value gives the least fraction, and is then refused. */
    private static final int DEEPEST_CUT = 16;

    /** In bits, how far the straight lines that stand in for powers of two can lie above them. */
    private static final double OVERSHOOT = 0.08;

    private Taylor() {}

    /** What an integral's term of each order is over its rate's term before. */
    static Value step(Value span, int order) {
        return span.times(1.0 / order);
    }

    /**
     * The bits by which the span must be cut for the last terms of these series to be allowed.
     *
     * @param weights one over the error that each is allowed
     */
    static Value cut(List<Value[]> series, IntFunction<Value> weights) {
        Value last = Value.ZERO;
        Value earlier = Value.ZERO;
        for (int i = 0; i < series.size(); i++) {
            last = larger(last, series.get(i)[ORDER].times(weights.apply(i)).abs());
            earlier = larger(
                    earlier, series.get(i)[ORDER - 1].times(weights.apply(i)).abs());
        }
        return Powers.level(last)
                .times(1.0 / ORDER)
                .max(Powers.level(earlier.times(LAST_BUT_ONE)).times(1.0 / (ORDER - 1)));
    }

    /** The cut for tangents. A Jacobian with no value spoils the exponents, but must not stop the orbit. */
    static Value unlessUndefined(List<Value[]> series, Value weight) {
        Value last = series.stream().map(terms -> terms[ORDER]).reduce(Value.ZERO, Value::plus);
        // A cut of zero would still shorten the step a little, and it would never reach a stop.
        Value none = Value.of(-DEEPEST_CUT);
        return last.times(weight).abs().ifLess(Double.POSITIVE_INFINITY, cut(series, i -> weight), none);
    }

    /** Of values without sign. NaN counts as the largest. */
    static Value larger(Value a, Value b) {
        return a.is(0) ? b : a.maxUnsigned(b);
    }

    /** The fraction of the span that is left by that cut. */
    static Value fraction(Value cut) {
        return Powers.ofLevel(Value.of(DEEPEST_CUT).minus(cut.plus(OVERSHOOT).clamp(0, DEEPEST_CUT)))
                .times(Math.scalb(1.0, -DEEPEST_CUT));
    }

    /**
     * The error of a step, from how far the series misses the equation at its end. Unlike the last terms, this also sees
     * what came up during the step.
     */
    static Value error(Value[] series, Value fraction, Value span, Value rateAtEnd) {
        return rateAtEnd
                .times(span)
                .minus(Polynomials.at(Polynomials.derivative(series), fraction))
                .times(fraction.times(1.0 / series.length));
    }
}
