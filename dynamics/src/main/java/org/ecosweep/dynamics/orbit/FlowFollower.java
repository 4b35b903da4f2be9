package org.ecosweep.dynamics.orbit;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ecosweep.dynamics.attractor.Loop;
import org.ecosweep.dynamics.attractor.Sighting;
import org.ecosweep.dynamics.attractor.Solution;
import org.ecosweep.dynamics.attractor.Solver;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Leg;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Step;
import org.ecosweep.dynamics.stepping.Stretch;
import org.ecosweep.dynamics.stepping.Timetable;
import org.ecosweep.dynamics.stepping.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Follows an ODE. Where the settings leave a length open, it is counted in the orbit's own loops and in the steps that the
 * integrator chose. Neither depends on the unit of time.
 */
final class FlowFollower implements Follower {
    /** An automatic transient lasts for both this many loops and this many steps. A window is twice that. */
    static final int TRANSIENT_LOOPS = 256;

    private static final double TRANSIENT_STEPS = 50_000;
    /** But they take at most these shares of the budget of steps. */
    private static final double TRANSIENT_SHARE = 1.0 / 2;

    private static final double WINDOW_SHARE = 1.0 / 32;
    private static final double LAP_SHARE = 1.0 / 4;
    /** The first leg, in steps. Each later one adds this share to the steps so far. */
    private static final double FIRST_LEG = 192;

    private static final double LEG_SHARE = 1.0 / 2;
    /** A time that only an orbit reaches whose steps keep growing. */
    private static final double FOR_EVER = 1e200;

    /** A leg that lasts this many times the orbit's age shows an approach slower than any exponential. */
    private static final double SLOWING = 16;

    private static final int BLOCKS = 16;
    /** An orbit that is still drifting gets a side trip of a window over this. */
    private static final int DRIFTING_TRIPS = 4;
    /** The tangent vectors get at most this share of a given transient. */
    private static final double ALIGNING_SHARE = 1.0 / 8;
    /** A return this close, against the swing, is worth solving for. Each failure tightens that, down to a limit. */
    private static final double PROMISING = 0.02;

    private static final double TIGHTENING = 0.2;
    private static final double CLOSED = 1e-4;
    /** Neither chaos nor a torus comes back this closely twice running. */
    private static final double ON_A_CYCLE = 2e-6;
    /** A careful look tries one this close too. */
    private static final double ROUGH = 0.3;
    /** The crossings remembered while looking out for a short cycle. */
    private static final int GLANCE_CROSSINGS = 48;
    /** A side trip covers the longest cycle twice, whose section may be crossed twice in a loop. */
    private static final int CROSSINGS_A_PERIOD = 4;
    /** The relative error of a computed value, in tolerances. */
    private static final double NOISE = 30;
    /** A variable that swings by fewer errors than this has no maxima to show. */
    private static final double STILL = 30;

    private final Kernel kernel;
    private final OrbitSettings settings;
    private final Envelope envelope;
    private final Timetable timetable;
    private final double noise;
    private Returns returns;
    private @Nullable SideTrip trip;
    private double promising = PROMISING;
    private int counted;
    private int loops;
    private double steps;

    /** The longest leg over the orbit's age. A slow approach must be looked at before rounding hides where it leads. */
    private double stride;

    private double window = Double.NaN;

    private double windowSteps;
    private boolean cutShort;

    FlowFollower(Kernel kernel, OrbitSettings settings, Envelope envelope, Lane lane) {
        timetable = lane.timetable();
        this.kernel = kernel;
        this.settings = settings;
        this.envelope = envelope;
        noise = NOISE * settings.relativeTolerance();
        returns = new Returns(kernel.equations(), envelope, lane, GLANCE_CROSSINGS);
    }

    @Override
    public Optional<Leg> transientLeg(double elapsed, Leg previous) {
        int lastLoops = returns.count() - counted;
        counted = returns.count();
        loops += lastLoops;
        steps += elapsed > 0 ? envelope.last().steps() : 0;
        double most = Math.max(FIRST_LEG, Math.floor(LEG_SHARE * steps));
        double left = settings.automaticTransient() ? 0 : settings.transientLength() - alignment(0) - elapsed;
        if (left > Orbit.SLIVER * elapsed) {
            return Optional.of(new Leg(Leg.Purpose.ADVANCE, left, most));
        }
        boolean scaled = loops >= TRANSIENT_LOOPS && steps >= TRANSIENT_STEPS
                || steps + most > TRANSIENT_SHARE * (double) settings.maxSteps() && steps > 0
                || elapsed >= FOR_EVER
                || cutShort;
        if ((settings.automaticTransient() || settings.automaticDuration()) && !scaled) {
            // After a given transient, all counts towards the statistics.
            Leg.Purpose purpose = settings.automaticTransient() ? Leg.Purpose.ADVANCE : Leg.Purpose.MEASURE;
            stride = isSlowing() ? 2 * SLOWING * stride : 2 * SLOWING;
            return Optional.of(new Leg(purpose, elapsed > 0 ? Math.min(FOR_EVER, stride * elapsed) : FOR_EVER, most));
        }
        double own = cutShort ? elapsed : ownWindow(lastLoops);
        window = settings.automaticDuration() ? own : settings.duration();
        return Optional.empty();
    }

    private double ownWindow(int lastLoops) {
        Stretch last = envelope.last();
        double loopSteps = lastLoops > 0 ? last.steps() / lastLoops : 0;
        windowSteps = Math.min(
                WINDOW_SHARE * (double) settings.maxSteps(),
                2 * Math.max(TRANSIENT_STEPS, TRANSIENT_LOOPS * loopSteps));
        double length = Math.min(FOR_EVER, last.length() * windowSteps / last.steps());
        // Blocks of whole periods end at one phase, where tangent vectors can be compared.
        double least = BLOCKS * timetable.period();
        return timetable.repeats() ? least * Math.ceil(length / least) : length;
    }

    @Override
    public void cutShort() {
        cutShort = true;
    }

    @Override
    public boolean exhausted(Lane lane) {
        // Measuring a stiff orbit takes more steps than following it did.
        windowSteps = Math.max(windowSteps, BLOCKS * envelope.last().steps());
        return settings.automaticDuration() && lane.steps() + 2 * windowSteps > (double) settings.maxSteps();
    }

    @Override
    public double alignment(double elapsed) {
        if (settings.automaticTransient() || settings.automaticDuration()) {
            return elapsed > 0 ? window / BLOCKS : 0;
        }
        return Math.min(ALIGNING_SHARE * settings.transientLength(), settings.duration() / BLOCKS);
    }

    @Override
    public double[] blocks() {
        double[] blocks = new double[BLOCKS];
        Arrays.fill(blocks, window / BLOCKS);
        return blocks;
    }

    @Override
    public Leg sideTrip(Evidence seen) {
        double length = seen.drifting() ? window / DRIFTING_TRIPS : seen.length();
        // However short the window, a forced orbit needs a few periods to come back.
        return new Leg(Leg.Purpose.ADVANCE, Math.max(length, timetable.repeats() ? BLOCKS * timetable.period() : 0));
    }

    @Override
    public void prepare(Lane lane, Leg leg, @Nullable Evidence seen, boolean searching) {
        if (seen == null) {
            if (searching && !returns.suits(envelope)) {
                returns = new Returns(kernel.equations(), envelope, lane, GLANCE_CROSSINGS);
                counted = 0;
            }
            lane.plan(leg, searching ? returns : null);
            return;
        }
        int wanted = seen.chaotic() || seen.drifting() ? GLANCE_CROSSINGS : mostCrossings(settings);
        int moving =
                kernel.equations().variables(i -> seen.survives(i) && seen.swing(i) > STILL * noise * seen.size(i));
        returns = new Returns(kernel.equations(), envelope, lane, wanted);

        trip = new SideTrip(
                returns,
                moving != 0 || timetable.repeats() ? wanted : 0,
                new Samples(kernel.equations(), lane, moving, settings.samples()),
                new Jumps(kernel, lane));
        lane.plan(leg, trip);
    }

    static int mostCrossings(OrbitSettings settings) {
        return Math.max(Verdict.FEWEST_LOOPS, CROSSINGS_A_PERIOD * settings.maxPeriod());
    }

    /** Goes on until it has that many crossings, and all its samples. */
    private record SideTrip(Returns returns, int wanted, Samples samples, Jumps jumps) implements Watcher {
        @Override
        public boolean see(Step step) {
            returns.see(step);
            jumps.see(step);
            return samples.see(step) || returns.count() < wanted;
        }

        @Override
        public Gate gate() {
            return returns.count() < wanted && !samples.needsSteps() && !jumps.possible()
                    ? returns.gate()
                    : Gate.EVERY_STEP;
        }

        @Override
        public boolean strobe(State state) {
            returns.strobe(state);
            return samples.strobe(state);
        }
    }

    @Override
    public Optional<Solution> glance(Lane lane, boolean careful) {
        boolean late = careful || (isSlowing() || steps > 2 * TRANSIENT_STEPS) && Double.isNaN(window);
        if (!timetable.repeats() && !timetable.timeless(lane.time())) {
            return Optional.empty();
        }
        Optional<Solution> rest = late || !envelope.swings() ? rest(solver(lane, late, 0)) : Optional.empty();
        if (rest.isPresent() || !Double.isNaN(window) && !careful) {
            return rest;
        }
        Optional<Loop> loop = returns.loop(envelope, promising, settings.relativeTolerance(), !late);
        promising = loop.isEmpty() ? promising : Math.max(CLOSED, TIGHTENING * promising);
        return loop.flatMap(found -> cycle(solver(lane, late, 0), found));
    }

    private boolean isSlowing() {
        double last = envelope.last().length();
        return steps > 0 && last > SLOWING * (envelope.elapsed() - last);
    }

    private Solver solver(Lane lane, boolean careful, int declining) {
        return new Solver(
                kernel, new Sighting(lane, envelope.chart(), envelope.faded(), envelope.last(), careful, declining));
    }

    /** A forced orbit that stands still is solved as a cycle of one period. */
    private Optional<Solution> rest(Solver solver) {
        return timetable.repeats() ? Optional.empty() : solver.rest();
    }

    private Optional<Solution> cycle(Solver solver, Loop loop) {
        return solver.cycle(
                        loop,
                        settings.relativeTolerance(),
                        LAP_SHARE * (double) settings.maxSteps(),
                        settings.maxPeriod())
                .filter(solution -> solution.period() <= settings.maxPeriod());
    }

    @Override
    public Look look(Evidence seen, Lane lane, Lane watched, Verdict.Circumstances around) {
        boolean hugs = returns.hugsCycle(envelope);
        SideTrip taken = Objects.requireNonNull(trip);
        Verdict verdict = timetable.repeats()
                ? Verdict.ofMap(
                        seen, around.with(hugs, noise), seen.length() < Verdict.FEWEST_LOOPS * timetable.period())
                : Verdict.ofFlow(
                        seen,
                        around.with(hugs, noise),
                        returns.count(),
                        Integer.bitCount(kernel.equations().angles()));
        verdict = verdict.equals(Verdict.TORUS) && returns.cascades(envelope)
                ? Verdict.undecided(Reason.WEAK_EXPONENT)
                : verdict;
        verdict = taken.jumps.seen() ? Verdict.undecided(Reason.DISCONTINUOUS) : verdict;
        // Near returns are no news on a torus or in chaos.
        double affordable = verdict.regime() != Regime.UNDECIDED
                ? 0
                : around.lastChance() || exhausted(lane)
                        ? Double.POSITIVE_INFINITY
                        : lane.steps() / Returns.WORTH_A_TRY;
        boolean solvable = timetable.repeats() || timetable.timeless(lane.time());
        Optional<Solution> solution = solvable ? solve(solver(lane, !seen.chaotic(), 0), affordable) : Optional.empty();
        if (solvable
                && solution.isEmpty()
                && seen.decline().variables() != 0
                && around.lossesLast()
                && !seen.drifting()) {
            solution = solve(solver(lane, false, seen.decline().variables()), 0);
        }
        return new Look(
                solution,
                verdict,
                settings.samples() == 0
                        ? Finding.noSamples(kernel.equations().dimension())
                        : taken.samples.values(watched.state()));
    }

    /** @param affordable the most steps of a loop that is tried although it has not quite closed */
    private Optional<Solution> solve(Solver solver, double affordable) {
        return rest(solver)
                .or(() -> DoubleStream.of(ROUGH, PROMISING, CLOSED, ON_A_CYCLE)
                        .mapToObj(gate -> returns.loop(envelope, gate, settings.relativeTolerance(), false)
                                .filter(loop -> gate == ON_A_CYCLE || loop.steps() < affordable))
                        .flatMap(Optional::stream)
                        .distinct()
                        .filter(loop -> loop.leastPeriod() <= settings.maxPeriod())
                        .flatMap(loop -> cycle(solver, loop).stream())
                        .findFirst());
    }

    @Override
    public double arrived() {
        return settings.relativeTolerance();
    }
}
