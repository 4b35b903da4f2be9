package org.ecosweep.dynamics.attractor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.State;

/** Finds the equilibrium or cycle that an orbit is bound for, from a guess at its period. */
public final class Solver {
    /** A cycle that comes this near its start on the way may be a shorter one that Newton's method has not resolved. */
    private static final double NEARLY_CLOSED = 1e-3;
    /** One that comes this near is a shorter one, stable or not, in errors of a lap. */
    private static final double CLOSED = 1e4;
    /** A lap of an ODE is this many times as accurate as the orbit. */
    private static final double FINER = 10;
    /** The limits on the local error of a lap: what the exponents need, and what doubles allow. */
    private static final double COARSEST = 1e-8;

    private static final double FINEST = 1e-14;
    /** A lap may take this many times the steps of the kernel, since it resolves the fast directions too. */
    private static final double LAP_STEPS = 64;

    private final Kernel kernel;
    private final Sighting sighting;
    private final int factoring;
    private final int populations;
    /** A doubled cycle has the one that it came from among its divisors. */
    private final Map<Recurrence, Optional<Attempt.Candidate>> closed = new HashMap<>();

    public Solver(Kernel kernel, Sighting sighting) {
        this.kernel = kernel;
        this.sighting = sighting;
        factoring = kernel.equations().variables(kernel.equations()::factors);
        populations = kernel.equations().variables(kernel.equations()::isPopulation);
    }

    /** A map's cycle of about that many steps: a divisor of them, or a power of two times them. */
    public Optional<Solution> cycle(int period, int maxPeriod) {
        State now = placed(sighting.lane().state());
        // A variable that is exactly zero at some step has no relative size there.
        Linearisation.Evaluator map = kernel.linearisation().at(sighting.lane());
        int stride = sighting.lane().timetable().repeats()
                ? (int) sighting.lane().timetable().period()
                : 1;
        int zeros = 0;
        State state = now;
        for (int step = 0; step <= period; step++) {
            zeros |= zeros(state);
            state = step < period ? map.image(state) : state;
        }
        return solve(now, zeros, chart -> new MapCycle(evaluator(chart), chart, stride, period, stride * maxPeriod));
    }

    /** An ODE's equilibrium. */
    public Optional<Solution> rest() {
        State now = placed(sighting.lane().state());
        int present = (1 << now.mantissa().length) - 1
                & ~sighting.lane().zeros()
                & ~kernel.equations().counters();
        return solve(
                now,
                zeros(now),
                chart -> Rest.near(
                        evaluator(chart),
                        chart,
                        now,
                        present,
                        sighting.lane().scheme(sighting.lane().stiffness().known())));
    }

    /** An ODE's cycle. */
    public Optional<Solution> cycle(Loop loop, double tolerance, double mostSteps, int maxPeriod) {
        State start = placed(loop.start());
        Lane lane = sighting.lane();
        // The implicit method's estimate of its error is one order short, and so far on the safe side.
        double wanted =
                Math.min(COARSEST, tolerance / FINER) * (lane.stiffness().known() ? FINER : 1);
        double fine = Math.max(FINEST, wanted * loop.swing());
        int zeros = zeros(start);
        for (int pulse = 0; pulse < kernel.pulses(); pulse++) {
            zeros |= zeros(kernel.pulse(pulse).at(lane).evaluate(start).image());
        }
        double steps = Math.min(mostSteps, LAP_STEPS * (loop.steps() + LAP_STEPS));
        return solve(
                start,
                zeros,
                chart -> new FlowCycle(lane, evaluator(chart), pulses(chart), chart, loop, fine, steps, maxPeriod));
    }

    private State placed(State state) {
        State placed = Depths.withAbsent(state, sighting.lane().zeros() & factoring);
        // A counter starts from nothing, so that its gain loses no digits.
        for (int i : Matrices.indices(kernel.equations().counters())) {
            placed.set(i, 0, 0);
        }
        return Depths.withAbsent(placed, sighting.lane().absorbed());
    }

    private List<Linearisation.Evaluator> pulses(Chart chart) {
        return IntStream.range(0, kernel.pulses())
                .mapToObj(pulse -> kernel.pulse(pulse).at(sighting.lane(), chart))
                .toList();
    }

    private int zeros(State state) {
        return kernel.equations().variables(state::isZero);
    }

    private Linearisation.Evaluator evaluator(Chart chart) {
        return kernel.linearisation().at(sighting.lane(), chart);
    }

    /** A variable that has merely kept its sign so far may yet cross zero, or end there, so that is tried second. */
    private Optional<Solution> solve(State now, int zeros, Function<Chart, Recurrence> recurrence) {
        int held = sighting.lane().absorbed() | sighting.lane().zeros() & factoring;
        Chart hopeful = new Chart(
                sighting.chart().relative() & ~zeros | held & ~zeros,
                sighting.chart().units(),
                sighting.chart().turns());
        Optional<Attempt> attempt = attempt(recurrence.apply(hopeful), now);
        Optional<Attempt.Candidate> candidate = attempt.flatMap(Attempt::close);
        int doubtful = hopeful.relative() & ~populations & ~held;
        if (candidate.isEmpty()
                && doubtful != 0
                && attempt.filter(Attempt::tooFar).isEmpty()) {
            attempt = attempt(recurrence.apply(hopeful.without(doubtful)), now);
            candidate = attempt.flatMap(Attempt::close);
        }
        if (candidate.isEmpty()) {
            return Optional.empty();
        }
        Recurrence found = attempt.orElseThrow().recurrence;
        closed.clear();
        closed.put(found, candidate);
        return least(found, candidate.get(), now);
    }

    private Optional<Attempt.Candidate> closed(Recurrence recurrence, State now) {
        return closed.computeIfAbsent(recurrence, own -> attempt(own, now).flatMap(Attempt::close));
    }

    private Optional<Attempt> attempt(Recurrence recurrence, State now) {
        return recurrence.lap(now).map(first -> new Attempt(recurrence, sighting, kernel.equations(), first));
    }

    /** Settles on the least period, or on the doubled one that has taken over from it. */
    private Optional<Solution> least(Recurrence recurrence, Attempt.Candidate candidate, State now) {
        Recurrence.Resolution resolution = recurrence.resolution();
        int same = recurrence
                .divisors(candidate.lap, candidate.free, CLOSED * resolution.noise())
                .size();
        for (Recurrence divisor :
                recurrence.divisors(candidate.lap, candidate.free, NEARLY_CLOSED * resolution.scale())) {
            Optional<Attempt.Candidate> shorter = closed(divisor, now);
            Optional<Solution> solution = shorter.flatMap(Attempt.Candidate::ifBoundFor);
            if (solution.isPresent()) {
                return solution;
            } else if (shorter.filter(c -> !c.repels()).isPresent() && (same == 0 || !resolution.cheap())) {
                return Optional.empty();
            }
        }
        Optional<Solution> solution = same > 0 && !resolution.cheap() ? Optional.empty() : candidate.ifBoundFor();
        // An ODE shows the doubled cycle by itself soon enough, and its laps are dear.
        if (solution.isPresent() || same > 0 || !resolution.cheap() && !sighting.careful() || !candidate.flipped()) {
            return solution;
        }
        return recurrence.doubled().flatMap(twice -> closed(twice, now).flatMap(c -> least(twice, c, now)));
    }
}
