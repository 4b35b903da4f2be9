package org.ecosweep.accuracy.checks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ecosweep.accuracy.checks.Subject.Point;
import org.ecosweep.accuracy.reference.Verdict;
import org.ecosweep.dynamics.orbit.OrbitSettings;
import org.ecosweep.dynamics.orbit.Reason;
import org.ecosweep.dynamics.orbit.Regime;
import org.ecosweep.dynamics.orbit.Trajectory;

/** Tells long transients and coexisting attractors from faults, by giving the reference more chances to agree. */
final class Examination {
    private static final double LONG = 10;

    /** About 30,000 steps, the default length of a map's orbit. */
    private static final double SHORT = 0.1;

    /** Ten times ecosweep's tolerance: if this changes the outcome, then so may any two correct programs. */
    private static final double NUDGE = 1e-7;

    /** An attractor that one start in ten reaches is then missed less than once in a hundred. */
    private static final int NEIGHBOURS = 48;

    /** Transient chaos ends at random, so its long spells take more tries to see. */
    private static final int SHORT_NEIGHBOURS = 60;

    private final Subject subject;
    private final Point point;
    private final Verdict claim;
    private final double[] start;

    private Examination(Subject subject, Point point, Verdict claim) {
        this.subject = subject;
        this.point = point;
        this.claim = claim;
        start = subject.reference.coordinatesOf(point.start().initial());
    }

    /** Why ecosweep's claim about this point differs from the reference's first answer. */
    static Cause of(Subject subject, Point point, Verdict claim) {
        return new Examination(subject, point, claim).cause();
    }

    private Cause cause() {
        if (agrees(start, LONG)) {
            return Cause.LONGER_RUN;
        }
        if (IntStream.range(0, NEIGHBOURS).anyMatch(k -> agrees(neighbour(k), 1))) {
            return Cause.COEXISTING;
        }
        if (claim.regime() == Regime.CHAOTIC
                && IntStream.range(0, SHORT_NEIGHBOURS).anyMatch(k -> agrees(neighbour(k), SHORT))) {
            return Cause.TRANSIENT_CHAOS;
        }
        return agreesFromTheEnd() ? Cause.OTHER_ATTRACTOR : Cause.FAULT;
    }

    private boolean agrees(double[] from, double patience) {
        return subject.ask(point, from, patience).verdict().agreesWith(claim);
    }

    private double[] neighbour(int number) {
        SplittableRandom random = new SplittableRandom(number);
        return Arrays.stream(start)
                .map(coordinate -> coordinate + random.nextDouble(-NUDGE, NUDGE))
                .toArray();
    }

    private boolean agreesFromTheEnd() {
        Trajectory orbit = Trajectory.compute(subject.model, OrbitSettings.DEFAULTS, point.start(), 2);
        int last = orbit.time().length - 1;
        if (orbit.stopped() != Reason.NONE || last < 0) {
            return false;
        }
        double[] end = new double[start.length];
        Arrays.setAll(
                end,
                i -> subject.reference.isSigned(i) ? orbit.values()[i][last] : orbit.log10()[i][last] * Math.log(10));
        return Arrays.stream(end).allMatch(Double::isFinite) && agrees(end, 1);
    }
}
