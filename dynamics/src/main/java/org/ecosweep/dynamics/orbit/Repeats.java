package org.ecosweep.dynamics.orbit;

import java.util.ArrayList;
import java.util.List;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.State;

/**
 * Guesses the period of a map's orbit that has not closed yet. Whole stretches are compared, each variable against its
 * usual size, so that neither a dying age class nor one lucky return decides.
 */
final class Repeats {
    /** How many consecutive states must come back. */
    private static final int PHASES = 48;
    /** The shortest period that comes back this well is tried, and then any that is this many times better still. */
    private static final double ROUGH = 0.2;

    private static final double BETTER = 16;
    /** Each costs a solution. */
    private static final int MOST = 4;

    private Repeats() {}

    /** In steps, and in multiples of the stride. */
    static List<Integer> likely(Linearisation.Evaluator map, State now, Envelope envelope, int stride, int maxPeriod) {
        Chart chart = envelope.chart();
        double[] sizes = envelope.sizes();
        double[][] path = Matrices.zeros(maxPeriod + PHASES, sizes.length);
        State state = now;
        for (double[] point : path) {
            for (int i = 0; i < point.length; i++) {
                // An angle is compared by its distance from where it was, which does not jump where it wraps.
                point[i] = chart.turn(i) > 0
                        ? chart.offset(now, state, i)
                        : envelope.isCounter(i) ? 0 : state.scaled(i, Math.floor(sizes[i]));
            }
            for (int step = 0; step < stride; step++) {
                state = map.image(state);
            }
        }
        double swing = 0;
        for (double[] point : path) {
            swing = Math.max(swing, distance(point, path[0]));
        }
        List<Integer> periods = new ArrayList<>();
        double toBeat = ROUGH * swing;
        for (int period = 1; period <= maxPeriod && periods.size() < MOST; period++) {
            double worst = 0;
            for (int k = 0; k < path.length - period && worst < toBeat; k++) {
                worst = Math.max(worst, distance(path[k], path[k + period]));
            }
            if (worst < toBeat) {
                periods.add(stride * period);
                toBeat = worst / BETTER;
            }
        }
        return periods;
    }

    private static double distance(double[] a, double[] b) {
        double distance = 0;
        for (int i = 0; i < a.length; i++) {
            distance = Math.max(distance, Math.abs(a[i] - b[i]));
        }
        return distance;
    }
}
