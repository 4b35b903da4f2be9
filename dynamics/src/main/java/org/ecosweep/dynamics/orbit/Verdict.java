package org.ecosweep.dynamics.orbit;

import java.util.stream.IntStream;

/** What measurement alone says of an orbit for which no equilibrium or cycle could be solved. */
record Verdict(Regime regime, Reason reason) {
    static final Verdict CHAOS = new Verdict(Regime.CHAOTIC, Reason.NONE);
    static final Verdict TORUS = new Verdict(Regime.QUASI_PERIODIC, Reason.NONE);

    /** Fewer steps of a map than this cannot tell a torus from slow change. */
    static final int SHORTEST_TORUS = 1000;
    /** Nor can fewer loops of an ODE, or forcing periods. */
    static final int FEWEST_LOOPS = 100;
    /** A contraction, in nats, that leaves nothing of a transient that a search for a return could see. */
    private static final double CONVERGED = 40;
    /** The growth of an area, in nats, that is only rounding. */
    private static final double KEEPS_AREA = 0.02;
    /** The bound on the growth of a neutral direction, for one window. */
    private static final double NEUTRAL_GROWTH = 2;
    /** It widens by this with each further window judged, so the bound on the exponent narrows. */
    private static final double WIDENING = 1.5;

    /**
     * What the measurement cannot see for itself.
     *
     * @param present how many variables are not zero, which is how many exponents say what the orbit itself does
     * @param conserved how many of those exponents are zero because a total is conserved
     * @param windows how many the evidence covers
     * @param lossesLast whether every decline that the evidence shows will go on
     * @param hugsCycle whether the orbit keeps coming back to a few points, and fills no curve
     * @param noise the relative error of a value
     */
    record Circumstances(
            int present,
            int conserved,
            int windows,
            boolean lossesLast,
            boolean hugsCycle,
            double noise,
            boolean lastChance) {
        Circumstances with(boolean hugs, double valueNoise) {
            return new Circumstances(present, conserved, windows, lossesLast, hugs, valueNoise, lastChance);
        }

        /** The dimension in which the orbit can move. */
        int free() {
            return present - conserved;
        }

        /** The tangent vector that many places after those of the totals, on an orbit that is not chaotic. */
        int leading(int place) {
            return Math.max(0, Math.min(present - 1, conserved + place));
        }

        double neutralGrowth() {
            return NEUTRAL_GROWTH + WIDENING * (windows - 1);
        }
    }

    static Verdict undecided(Reason reason) {
        return new Verdict(Regime.UNDECIDED, reason);
    }

    /**
     * For a map, or for the map that takes a forced ODE from one period to the next.
     *
     * @param brief whether the evidence is too short to show a torus
     */
    static Verdict ofMap(Evidence seen, Circumstances around, boolean brief) {
        int along = around.leading(0);
        int across = around.leading(1);
        if (!seen.enough()) {
            return undecided(Reason.TOO_SHORT);
        } else if (onItsWay(seen, around)) {
            return undecided(Reason.SLOW_TRANSIENT);
        } else if (seen.chaotic() && (seen.separatingAtTheEnd() || !around.hugsCycle)) {
            // Thin chaotic bands come back as closely as a cycle does.
            return CHAOS;
        } else if (Double.isNaN(seen.growth(0))) {
            return undecided(Reason.UNDEFINED);
        } else if (seen.contracting(along)
                && seen.steady(around.noise)
                && (!around.hugsCycle || converged(seen, along))) {
            return undecided(Reason.LONG_PERIOD);
        } else if (around.hugsCycle) {
            return undecided(Reason.SLOW_TRANSIENT);
        } else if (brief) {
            return undecided(Reason.TOO_SHORT);
        } else if (!seen.steady(around.noise) || seen.deepening()) {
            return unsteady(seen, around);
        } else if (!seen.neutral(0, around.neutralGrowth()) || !seen.neutral(along, around.neutralGrowth())) {
            return undecided(Reason.WEAK_EXPONENT);
        } else if (seen.growth(along) < -around.neutralGrowth() && !around.lastChance) {
            // An uneven torus will swing back, and a very long cycle will not.
            return undecided(Reason.WEAK_EXPONENT);
        } else if (around.free() < 2 || seen.contracting(across)) {
            return TORUS;
        }
        // With no contraction across it, a torus looks like a slow spiral, unless areas are kept or the doubt persists.
        boolean keepsArea = Math.abs(IntStream.rangeClosed(0, across)
                        .mapToDouble(seen::growth)
                        .sum())
                < KEEPS_AREA;
        return keepsArea || around.lastChance && seen.neutral(across, around.neutralGrowth())
                ? TORUS
                : undecided(Reason.SLOW_TRANSIENT);
    }

    /**
     * @param loops how many were counted after the window
     * @param angles how many variables are. Two make a torus by themselves
     */
    static Verdict ofFlow(Evidence seen, Circumstances around, int loops, int angles) {
        if (onItsWay(seen, around)) {
            return undecided(Reason.SLOW_TRANSIENT);
        } else if (around.free() < 3 && angles < 2) {
            // In the plane there is neither chaos nor a torus.
            return undecided(loops > 0 && loops < FEWEST_LOOPS ? Reason.TOO_SHORT : Reason.SLOW_TRANSIENT);
        } else if (seen.chaotic()) {
            return CHAOS;
        } else if (Double.isNaN(seen.growth(0))) {
            return undecided(Reason.UNDEFINED);
        } else if (!seen.steady(around.noise) || seen.deepening() || loops == 0) {
            return unsteady(seen, around);
        } else if (loops < FEWEST_LOOPS) {
            return undecided(Reason.TOO_SHORT);
        } else if (seen.contracting(around.leading(1)) && !(seen.growth(0) > around.neutralGrowth())) {
            return undecided(converged(seen, around.leading(1)) ? Reason.LONG_PERIOD : Reason.SLOW_TRANSIENT);
        } else if (around.hugsCycle) {
            return undecided(Reason.SLOW_TRANSIENT);
        }
        return seen.neutral(0, around.neutralGrowth()) && seen.neutral(around.leading(1), around.neutralGrowth())
                ? TORUS
                : undecided(Reason.WEAK_EXPONENT);
    }

    /** For equations that keep changing with time. */
    static Verdict ofDrifting(Evidence seen) {
        return seen.chaotic() && !seen.drifting() ? CHAOS : undecided(Reason.APERIODIC);
    }

    /** Dips may deepen for ever beside lasting chaos, so that holds a verdict up only while there is time to wait. */
    private static boolean onItsWay(Evidence seen, Circumstances around) {
        return seen.drifting() || !around.lossesLast || seen.deepening() && !around.lastChance;
    }

    private static Verdict unsteady(Evidence seen, Circumstances around) {
        boolean separating = seen.growth(0) > around.neutralGrowth() && seen.growth(0) > seen.growthError(0);
        return undecided(separating ? Reason.WEAK_EXPONENT : Reason.SLOW_TRANSIENT);
    }

    private static boolean converged(Evidence seen, int vector) {
        return seen.growth(vector) < -CONVERGED;
    }

    /** Whether the survivors may still be on their way somewhere else. */
    boolean unsettled() {
        return regime == Regime.UNDECIDED && reason != Reason.WEAK_EXPONENT && reason != Reason.LONG_PERIOD;
    }
}
