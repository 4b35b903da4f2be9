package org.ecosweep.dynamics.orbit;

import java.util.Arrays;
import org.ecosweep.dynamics.stepping.Arc;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Equations;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Step;
import org.ecosweep.dynamics.stepping.Watcher;

/** Collects values of the attractor for a diagram: one in each forcing period, or else a map's iterates or an ODE's maxima. */
final class Samples implements Watcher {
    private final float[][] values;
    private final int[] counts;
    private final boolean[] rising;
    private final boolean discrete;
    private final boolean forced;
    private final Chart chart;

    /** @param moving the bits of the variables that have something to show. The others get one value */
    Samples(Equations equations, Lane lane, int moving, int most) {
        discrete = equations.discrete();
        forced = lane.timetable().repeats();
        chart = lane.tangentUnits();
        values = new float[equations.dimension()][];
        Arrays.setAll(values, i -> new float[(moving >> i & 1) != 0 ? most : 0]);
        counts = new int[values.length];
        rising = new boolean[values.length];
    }

    /** Returns whether more are wanted. */
    @Override
    public boolean see(Step step) {
        boolean wanted = false;
        for (int i = 0; i < values.length; i++) {
            wanted |= counts[i] < values[i].length;
            if (counts[i] < values[i].length && !forced) {
                boolean wasRising = rising[i];
                rising[i] = !discrete && step.rises(i);
                if (discrete) {
                    add(i, step.value(i));
                } else if (wasRising && !rising[i]) {
                    Arc course = step.course(i);
                    add(i, course.at(course.turn(), step.exponent(i)));
                }
            }
        }
        return wanted;
    }

    boolean needsSteps() {
        for (int i = 0; i < values.length && !forced; i++) {
            if (counts[i] < values[i].length) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean strobe(State state) {
        for (int i = 0; i < values.length; i++) {
            if (counts[i] < values[i].length) {
                add(i, state.value(i));
            }
        }
        return true;
    }

    private void add(int i, double value) {
        values[i][counts[i]++] = (float) chart.wrapped(i, value);
    }

    /** A variable without any is represented by its value at {@code end}. */
    float[][] values(State end) {
        float[][] result = new float[values.length][];
        Arrays.setAll(
                result, i -> counts[i] > 0 ? Arrays.copyOf(values[i], counts[i]) : new float[] {(float) end.value(i)});
        return result;
    }
}
