package org.ecosweep.dynamics.orbit;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.ecosweep.dynamics.attractor.Sighting;
import org.ecosweep.dynamics.attractor.Solution;
import org.ecosweep.dynamics.attractor.Solver;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Leg;
import org.ecosweep.dynamics.stepping.MapStepper;
import org.ecosweep.dynamics.stepping.Timetable;
import org.jspecify.annotations.Nullable;

/** Follows a map. Its time has no units, so its lengths are the settings' own. */
final class MapFollower implements Follower {
    /** A return this close is worth solving for. Chaos seldom comes so close, and a stable cycle soon does. */
    private static final double PROMISING = 1e-6;
    /** A return this close, as a share of the swings, is an orbit that hugs a cycle without having reached it. */
    private static final double HUGGING = 1e-5;
    /** Growth, in nats, below which an orbit may be winding onto a cycle. */
    private static final double WINDING_IN = -1;

    private static final int LONGEST_ALIGNMENT = 256;
    private static final int MOST_BLOCKS = 16;
    /** Shorter blocks would be correlated, and understate the error. */
    private static final int SHORTEST_BLOCK = 250;
    /** Searches take this share of the time so far, and the runs between them that share. */
    private static final double SEARCH_SHARE = 1.0 / 8;

    private static final double RUN_SHARE = 1.0 / 2;

    private final Kernel kernel;
    private final OrbitSettings settings;
    private final Envelope envelope;
    private final Timetable timetable;
    /** The steps of a forcing period, or 1. */
    private final int stride;

    private @Nullable Samples samples;

    MapFollower(Kernel kernel, OrbitSettings settings, Envelope envelope, Timetable timetable) {
        this.timetable = timetable;
        stride = timetable.repeats() ? (int) timetable.period() : 1;
        this.kernel = kernel;
        this.settings = settings;
        this.envelope = envelope;
    }

    /** Runs and searches alternate, and both lengthen with time, so that looking costs a fixed share. */
    @Override
    public Optional<Leg> transientLeg(double elapsed, Leg previous) {
        double left = settings.transientLength() - alignment(elapsed) - elapsed;
        if (left <= 0) {
            return Optional.empty();
        } else if (elapsed > 0 && previous.purpose() == Leg.Purpose.ADVANCE) {
            double search =
                    Math.min((double) stride * settings.maxPeriod(), Math.max(stride, chunks(SEARCH_SHARE * elapsed)));
            return Optional.of(new Leg(Leg.Purpose.SEARCH, Math.min(left, search)));
        }
        return Optional.of(new Leg(
                Leg.Purpose.ADVANCE, Math.min(left, Math.max(Leg.LONG_HOLD, chunks(RUN_SHARE * elapsed)))));
    }

    private static double chunks(double steps) {
        return Leg.SHORT_HOLD * Math.ceil(steps / Leg.SHORT_HOLD);
    }

    @Override
    public double alignment(double elapsed) {
        return Math.floor(Math.min(LONGEST_ALIGNMENT, SEARCH_SHARE * settings.transientLength()));
    }

    @Override
    public double[] blocks() {
        double duration = settings.duration();
        double fours = Math.max(1, Math.floor(duration / (4 * SHORTEST_BLOCK)));
        double[] blocks = new double[(int) Math.min(duration, Math.min(MOST_BLOCKS, 4 * fours))];
        Arrays.setAll(blocks, b -> blockStart(b + 1, blocks.length) - blockStart(b, blocks.length));
        return blocks;
    }

    /** Long blocks differ by a few steps, so that they cannot keep time with the rotation of a torus. */
    private double blockStart(int index, int blocks) {
        boolean shifted = blocks == MOST_BLOCKS && index < MOST_BLOCKS;
        return Math.floor(settings.duration() * index / blocks) + (shifted ? index * index * 7 % 19 : 0);
    }

    @Override
    public Leg sideTrip(Evidence seen) {
        return new Leg(Leg.Purpose.SEARCH, (double) stride * Math.max(settings.maxPeriod(), settings.samples()));
    }

    @Override
    public void prepare(Lane lane, Leg leg, @Nullable Evidence seen, boolean searching) {
        samples = seen == null || settings.samples() == 0
                ? null
                : new Samples(
                        kernel.equations(), lane, kernel.equations().variables(seen::survives), settings.samples());
        lane.plan(leg, samples);
        if (leg.purpose() == Leg.Purpose.SEARCH) {
            lane.aimHere(seen == null ? envelope.falling() : seen.extinct(), envelope.floors());
        }
    }

    @Override
    public Optional<Solution> glance(Lane lane, boolean careful) {
        return lane.leg().purpose() == Leg.Purpose.SEARCH && returned(lane)
                ? solve(lane, lane.closestAt(), false, 0)
                : Optional.empty();
    }

    private boolean returned(Lane searched) {
        return searched.closest() < PROMISING && searched.closestAt() <= (long) stride * settings.maxPeriod();
    }

    private Optional<Solution> solve(Lane lane, int period, boolean careful, int declining) {
        if (!timetable.repeats() && !timetable.timeless(lane.time())) {
            return Optional.empty();
        }
        Sighting sighting = new Sighting(lane, envelope.chart(), envelope.faded(), envelope.last(), careful, declining);
        return new Solver(kernel, sighting).cycle(period, settings.maxPeriod());
    }

    @Override
    public Look look(Evidence seen, Lane lane, Lane searched, Verdict.Circumstances around) {
        boolean hugs = searched.closest() <= Math.max(MapStepper.RETURNED, HUGGING * seen.widestSwing());
        Verdict verdict = Verdict.ofMap(
                seen,
                around.with(hugs, MapStepper.RETURNED),
                seen.length() < Math.max(Verdict.SHORTEST_TORUS, stride * (double) Verdict.FEWEST_LOOPS));
        // A torus that draws orbits in from across it is no slow spiral, and needs no second opinion.
        boolean plain = seen.chaotic()
                || verdict.equals(Verdict.TORUS)
                        && seen.growth(0) >= WINDING_IN
                        && around.free() > 1
                        && seen.contracting(around.leading(1));
        Set<Integer> periods = new LinkedHashSet<>();
        if (returned(searched)) {
            periods.add(searched.closestAt());
        }
        if (!plain) {
            periods.add(stride);
        }
        Optional<Solution> solution = firstSolved(lane, periods);
        if (solution.isEmpty()
                && !plain
                && (hugs
                        || !seen.enough()
                        || seen.growth(0) < WINDING_IN
                        || seen.deepening()
                        || !seen.steady(PROMISING))) {
            Set<Integer> guesses = new LinkedHashSet<>(Repeats.likely(
                    kernel.linearisation().at(lane), lane.state(), envelope, stride, settings.maxPeriod()));
            guesses.removeAll(periods);
            solution = firstSolved(lane, guesses);
        }
        if (solution.isEmpty()
                && returned(searched)
                && seen.extinct() != 0
                && around.lossesLast()
                && !seen.drifting()) {
            solution = solve(lane, searched.closestAt(), false, seen.decline().variables());
        }
        return new Look(
                solution,
                verdict,
                samples == null ? Finding.noSamples(kernel.equations().dimension()) : samples.values(searched.state()));
    }

    private Optional<Solution> firstSolved(Lane lane, Set<Integer> periods) {
        Optional<Solution> solution = Optional.empty();
        for (Iterator<Integer> rest = periods.iterator(); solution.isEmpty() && rest.hasNext(); ) {
            solution = solve(lane, rest.next(), true, 0);
        }
        return solution;
    }

    @Override
    public double arrived() {
        return MapStepper.RETURNED;
    }
}
