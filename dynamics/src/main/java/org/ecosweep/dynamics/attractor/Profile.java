package org.ecosweep.dynamics.attractor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.stepping.Arc;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Flight;
import org.ecosweep.dynamics.stepping.State;
import org.hipparchus.util.FastMath;

/** What one variable does during a {@link Flight} round a cycle: its extremes, its mean and its maxima. */
final class Profile {
    /** A rise and fall of fewer errors of the lap than this is no maximum. */
    private static final double RIPPLE = 30;

    private record Piece(Arc course, double length) {}

    private final Chart chart;
    private final int variable;
    private final boolean relative;
    /** The logarithm of a relative variable at the start, and the value of another. */
    private final double origin;
    /** The sign of a relative variable, and the unit of another. */
    private final double factor;

    private final double ripple;
    private final List<Double> turns = new ArrayList<>(List.of(0.0));
    /** They are looked at late, since most laps only lead to the next. */
    private final List<Piece> steps = new ArrayList<>();

    private final int pieces;
    private int seen;
    private double low;
    private double high;

    private double time;
    private double slope;

    /** @param pieces those of the flight. A small wiggle is shorter than a crossing, so each is looked at in halves */
    Profile(Chart chart, State start, int i, double noise, int pieces) {
        this.pieces = 2 * pieces;
        this.chart = chart;
        variable = i;
        relative = chart.isRelative(i);
        origin = relative ? start.log(i) : start.value(i);
        factor = relative ? Math.signum(start.mantissa()[i]) : Powers.scale(1, chart.units()[i]);
        ripple = RIPPLE * noise;
    }

    void follow(Arc course, double length) {
        steps.add(new Piece(course, length));
        time += length;
    }

    private void survey() {
        for (; seen < steps.size(); seen++) {
            Arc course = steps.get(seen).course;
            slope = seen == 0 ? course.slope(0) : slope;
            note(course.c()[0]);
            int count = course.mayTurn() ? pieces : 1;
            for (int piece = 0; piece < count; piece++) {
                double before = slope;
                slope = course.slope((piece + 1.0) / count);
                if (before > 0 != slope > 0) {
                    turnIn(course.piece(piece, count));
                }
            }
            note(course.at(1));
        }
    }

    private void turnIn(Arc course) {
        double turn = course.at(course.turn());
        if (Math.abs(turn - turns.get(turns.size() - 1)) > ripple / 2) {
            turns.add(turn);
        }
        note(turn);
    }

    private void note(double position) {
        low = Math.min(low, position);
        high = Math.max(high, position);
    }

    double value(double position) {
        return relative
                ? factor * FastMath.exp(origin + position)
                : chart.wrapped(variable, origin + factor * position);
    }

    boolean still() {
        return swing() <= ripple;
    }

    double swing() {
        survey();
        return high - low;
    }

    Tally tally() {
        survey();
        double turn = chart.turns()[variable];
        double integral = 0;
        for (Piece step : steps) {
            integral += step.length
                    * (turn > 0
                            ? turn * step.course.meanPhase(origin / turn, factor / turn)
                            : step.course.mean(fraction -> value(step.course.at(fraction)), relative, high));
        }
        if (turn > 0 && Math.floor((origin + factor * low) / turn) != Math.floor((origin + factor * high) / turn)) {
            return Tally.of(0, integral / time, turn, Double.NEGATIVE_INFINITY);
        }
        double least = Math.min(value(low), value(high));
        return Tally.of(
                least,
                integral / time,
                Math.max(value(low), value(high)),
                relative ? origin + low : FastMath.log(Math.abs(least)));
    }

    /** Counted round the cycle from its lowest point, so that none falls on the edge. */
    float[] maxima() {
        survey();
        double sign = Math.signum(factor);
        int lowest = turns.indexOf(sign > 0 ? Collections.min(turns) : Collections.max(turns));
        List<Double> peaks = new ArrayList<>();
        double extreme = sign * turns.get(lowest);
        boolean rising = false;
        for (int k = 1; k <= turns.size(); k++) {
            double turn = sign * turns.get((lowest + k) % turns.size());
            if (Math.abs(turn - extreme) > ripple && turn < extreme == rising) {
                if (rising) {
                    peaks.add(extreme);
                }
                rising = !rising;
                extreme = turn;
            }
            extreme = rising ? Math.max(extreme, turn) : Math.min(extreme, turn);
        }
        float[] maxima = new float[peaks.size()];
        for (int k = 0; k < maxima.length; k++) {
            maxima[k] = (float) value(sign * peaks.get(k));
        }
        return maxima;
    }
}
