package org.ecosweep.benchmarks.kernel;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.orbit.OrbitSummary;
import org.ecosweep.dynamics.orbit.Regime;
import org.ecosweep.dynamics.orbit.Start;

/**
 * How many of a baseline's spectra are ecosweep's. Where chaos ends at a random time, rounding decides the spectrum. So one
 * that differs is tried again from nearby starts, and must lie among the baseline's answers to those.
 *
 * @param nearby those that agree only in that way
 */
record Agreement(int compared, int direct, int nearby) {
    /** An outcome that the nearby starts seldom have. */
    private static final double MOST_DISAGREEMENT = 0.02;

    /** The share of a large exponent that is in doubt. */
    private static final double FAST_DIRECTIONS = 1e-3;

    private static final int NEIGHBOURS = 12;
    private static final double NUDGE = 1e-9;

    interface Program {
        List<double[]> spectra(List<Start> starts) throws IOException, InterruptedException;
    }

    static Agreement of(
            List<Start> starts, List<OrbitSummary> ours, List<double[]> theirs, Program program, double duration)
            throws IOException, InterruptedException {
        int compared = 0;
        int direct = 0;
        int nearby = 0;
        for (int i = 0; i < ours.size(); i++) {
            OrbitSummary orbit = ours.get(i);
            int exponents = comparable(orbit, theirs.get(i).length);
            if (exponents > 0) {
                compared++;
                if (isAmong(orbit, List.of(theirs.get(i)), exponents, duration)) {
                    direct++;
                } else if (isAmong(orbit, program.spectra(around(starts.get(i))), exponents, duration)) {
                    nearby++;
                }
            }
        }
        return new Agreement(compared, direct, nearby);
    }

    /**
     * Plain doubles fail if a survivor dips so low that its square underflows. Once two populations have been flushed to
     * zero, they keep only a positive exponent of the third.
     */
    private static int comparable(OrbitSummary orbit, int variables) {
        boolean inRange = IntStream.range(0, variables).allMatch(v -> orbit.isExtinct(v) || orbit.log10Min()[v] > -150);
        if (!inRange || orbit.regime() == Regime.UNDECIDED) {
            return 0;
        }
        return Integer.bitCount(orbit.extinct()) < 2 ? variables : orbit.regime() == Regime.CHAOTIC ? 1 : 0;
    }

    private static boolean isAmong(OrbitSummary orbit, List<double[]> spectra, int exponents, double duration) {
        double tolerance = (orbit.regime() == Regime.CHAOTIC ? 0.03 : 0.002) * Math.sqrt(20_000 / duration);
        return IntStream.range(0, exponents).allMatch(k -> {
            double own = orbit.lyapunov()[k];
            double allowed = tolerance + FAST_DIRECTIONS * Math.abs(spectra.get(0)[k]);
            return spectra.stream().anyMatch(other -> other[k] <= own + allowed)
                    && spectra.stream().anyMatch(other -> other[k] >= own - allowed);
        });
    }

    private static List<Start> around(Start start) {
        return IntStream.range(0, NEIGHBOURS)
                .mapToObj(k -> {
                    double[] initial = start.initial().clone();
                    initial[0] *= 1 + k * NUDGE;
                    return new Start(start.parameters(), initial);
                })
                .toList();
    }

    boolean isEnough() {
        return compared > 0 && compared - direct - nearby <= Math.round(MOST_DISAGREEMENT * compared);
    }

    @Override
    public String toString() {
        return direct + " of " + compared + (nearby > 0 ? ", and " + nearby + " nearby" : "")
                + (isEnough() ? "" : ": TOO FEW");
    }
}
