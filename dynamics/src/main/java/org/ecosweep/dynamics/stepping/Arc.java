package org.ecosweep.dynamics.stepping;

import java.util.function.DoubleUnaryOperator;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Powers;
import org.hipparchus.util.FastMath;

/**
 * The dense output of one variable over a step, or a piece of one: a polynomial, lowest power first. Fractions run from 0
 * to 1 along the arc.
 *
 * @param origin if not 0, the variable is this times e to the polynomial
 * @param from the polynomial's argument at the start
 * @param width how much that grows along the arc
 */
public record Arc(double[] c, double origin, double from, double width) {
    /** The place of a root is known to this share of a step. */
    private static final double LOCATED = 1e-12;

    private static final int MOST_CUTS = 64;

    /** An angle that swings about its wrap is looked at in this many pieces. */
    private static final int SWINGING_PIECES = 8;

    /** Five-point Gauss quadrature on the unit interval. */
    private static final double[] NODES = {
        0.046910077030668004, 0.23076534494715845, 0.5, 0.7692346550528415, 0.953089922969332
    };

    private static final double[] WEIGHTS = {
        0.11846344252809454, 0.23931433524968324, 64.0 / 225, 0.23931433524968324, 0.11846344252809454
    };

    /** It integrates an exponential to 1e-10 over this many nats, or with this much of a bend in the exponent. */
    private static final double PIECE = 1.6;

    private static final double BEND = 0.2;

    /** This far below its top in a step, an exponential adds nothing to its mean. */
    private static final double NEGLIGIBLE = 24;

    public Arc(double[] c) {
        this(c, 0);
    }

    Arc(double[] c, double origin) {
        this(c, origin, 0, 1);
    }

    /** One of that many equal pieces. */
    public Arc piece(int number, int pieces) {
        return new Arc(c, origin, from + width * number / pieces, width / pieces);
    }

    public double at(double fraction) {
        return origin == 0 ? polynomial(fraction) : at(fraction, 0);
    }

    /** The variable itself, for a mantissa under that exponent. */
    public double at(double fraction, double exponent) {
        return origin == 0
                ? Powers.scale(polynomial(fraction), exponent)
                : origin * FastMath.exp(polynomial(fraction) + exponent * Elementary.LN2);
    }

    /** Sets the variable, at any depth. */
    void place(double fraction, State state, int i, double exponent) {
        double value = polynomial(fraction);
        double bits = origin == 0 ? 0 : Math.rint(value / Elementary.LN2);
        state.set(i, origin == 0 ? value : origin * FastMath.exp(value - bits * Elementary.LN2), exponent + bits);
    }

    private double polynomial(double fraction) {
        double place = from + width * fraction;
        double sum = c[c.length - 1];
        for (int k = c.length - 2; k >= 0; k--) {
            sum = Math.fma(sum, place, c[k]);
        }
        return sum;
    }

    /** Of the polynomial, with the sign of the variable's own. */
    public double slope(double fraction) {
        double place = from + width * fraction;
        double sum = 0;
        for (int k = c.length - 1; k > 0; k--) {
            sum = Math.fma(sum, place, k * c[k]);
        }
        return (origin < 0 ? -width : width) * sum;
    }

    /**
     * The mean of a function of the fraction.
     *
     * @param exponential whether that is about e to the polynomial
     * @param top a value of the polynomial against whose exponential the error counts, if that is larger
     */
    public double mean(DoubleUnaryOperator function, boolean exponential, double top) {
        double first = exponential ? polynomial(0) : 0;
        double last = exponential ? polynomial(1) : 0;
        double rise = Math.abs(last - first);
        double bend = exponential ? 2 * Math.abs(first + last - 2 * polynomial(0.5)) : 0;
        double share = Math.min(1, (NEGLIGIBLE + bend) / rise);
        // The error of a piece goes with the tenth power of its size.
        double depth = Math.max(0, top - Math.max(first, last)) / 10;
        int pieces = (int) (1 + share * (rise / PIECE + Math.sqrt(bend / BEND)) / (1 + depth + depth * depth / 2));
        double start = last > first ? 1 - share : 0;
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            for (int k = 0; k < NODES.length; k++) {
                sum += WEIGHTS[k] * function.applyAsDouble(start + share * (piece + NODES[k]) / pieces);
            }
        }
        return sum * share / pieces;
    }

    /** The mean of an angle within its turn, where {@code offset + scale * polynomial} counts its turns. */
    public double meanPhase(double offset, double scale) {
        DoubleUnaryOperator turns = fraction -> offset + scale * polynomial(fraction);
        double mean = mean(turns, false, 0);
        int pieces = mayTurn() ? SWINGING_PIECES : 1;
        for (int piece = 0; piece < pieces; piece++) {
            Arc part = piece(piece, pieces);
            double first = Math.floor(offset + scale * part.polynomial(0));
            double last = Math.floor(offset + scale * part.polynomial(1));
            double whole = Math.min(first, last);
            for (int k = 1; k <= Math.abs(last - first); k++) {
                double wrap = Math.min(first, last) + k;
                double at = root(fraction -> offset + scale * part.polynomial(fraction) - wrap);
                whole += last > first ? 1 - at : at;
            }
            mean -= whole / pieces;
        }
        return mean;
    }

    /** False only if its slope surely keeps one sign. */
    public boolean mayTurn() {
        double rest = 0;
        for (int k = c.length - 1; k > 1; k--) {
            rest = (rest + k * Math.abs(c[k])) * (from + width);
        }
        return c.length > 1 && !(Math.abs(c[1]) > rest);
    }

    /** Where it turns, if its slope changes sign in the step. */
    public double turn() {
        return root(this::slope);
    }

    /** Where it passes a value that lies between its ends. */
    public double passes(double value) {
        return root(fraction -> at(fraction) - value);
    }

    /** The same for a mantissa under that exponent. */
    public double passes(double value, double exponent) {
        double level =
                origin == 0 ? Powers.scale(value, -exponent) : FastMath.log(value / origin) - exponent * Elementary.LN2;
        return root(fraction -> polynomial(fraction) - level);
    }

    /** By false position. An end that stays twice running counts for half, so that both close in. */
    private static double root(DoubleUnaryOperator function) {
        double[] ends = {0, 1};
        double[] values = {function.applyAsDouble(0), function.applyAsDouble(1)};
        boolean endsPositive = values[1] >= 0;
        if (values[0] >= 0 == endsPositive) {
            return LOCATED;
        }
        double last = Double.NaN;
        int moved = -1;
        for (int cuts = 0; cuts < MOST_CUTS; cuts++) {
            double cut = ends[0] - values[0] * (ends[1] - ends[0]) / (values[1] - values[0]);
            cut = cut >= ends[0] && cut <= ends[1] ? cut : (ends[0] + ends[1]) / 2;
            if (Math.abs(cut - last) < LOCATED) {
                return Math.max(LOCATED, cut);
            }
            double value = function.applyAsDouble(cut);
            int side = value >= 0 == endsPositive ? 1 : 0;
            values[1 - side] /= side == moved ? 2 : 1;
            ends[side] = cut;
            values[side] = value;
            moved = side;
            last = cut;
        }
        return last;
    }
}
