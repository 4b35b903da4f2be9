package org.ecosweep.dynamics.orbit;

import java.util.Arrays;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.model.Totals;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.State;
import org.jspecify.annotations.Nullable;

/** The totals that one orbit's equations conserve. Most orbits never ask, so they are found late. */
final class Conservation {
    /** No slip of the integrator changes a variable by more than this share. */
    private static final double LARGEST_SLIP = 1e-2;

    private final Totals totals;
    private final Start start;
    private final int angles;
    private double @Nullable [][] weights;

    /** @param angles their bits. A total with an angle in it wraps, and confines no orbit */
    Conservation(Totals totals, Start start, int angles) {
        this.angles = angles;
        this.totals = totals;
        this.start = start;
    }

    int count() {
        return weights().length;
    }

    private double[][] weights() {
        if (weights == null) {
            weights = Arrays.stream(totals.at(start.parameters()))
                    .filter(total -> Arrays.stream(Matrices.indices(angles)).allMatch(i -> total[i] == 0))
                    .toArray(double[][]::new);
        }
        return weights;
    }

    /**
     * Implicit steps in logarithms keep a total only to the tolerance, and nothing in the equations brings it back. This
     * does, by the smallest relative changes.
     */
    void restore(Lane lane) {
        if (!lane.stiffness().known() || count() == 0) {
            return;
        }
        State state = lane.state();
        int n = state.mantissa().length;
        double[][] terms = Matrices.zeros(count(), n);
        double[] missing = new double[count()];
        for (int k = 0; k < missing.length; k++) {
            missing[k] = Matrices.dot(weights()[k], start.initial());
            for (int i = 0; i < n; i++) {
                terms[k][i] = weights()[k][i] * state.value(i);
                missing[k] -= terms[k][i];
            }
        }
        double[] changes = Matrices.leastNorm(terms, missing);
        if (Matrices.largest(changes) < LARGEST_SLIP) {
            for (int i = 0; i < n; i++) {
                if (changes[i] != 0) {
                    state.set(i, Math.fma(state.mantissa()[i], changes[i], state.mantissa()[i]), state.exponent()[i]);
                }
            }
            lane.moveTo(state);
        }
    }
}
