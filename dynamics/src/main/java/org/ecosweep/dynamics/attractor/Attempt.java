package org.ecosweep.dynamics.attractor;

import java.util.Arrays;
import java.util.Optional;
import org.ecosweep.dynamics.algebra.Eigenvalue;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.stepping.Equations;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Stretch;
import org.hipparchus.util.FastMath;

/** One try at solving for an attractor: one recurrence in one chart, from the orbit's present state. */
final class Attempt {
    /** The longest step of Newton's method, against the size of the set: at a glance, and on a careful look. */
    private static final double GLANCE_REACH = 0.1;

    private static final double CAREFUL_REACH = 1.5;
    /** A cycle that changes its size by more than this share in one step is shrinking onto the equilibrium inside it. */
    private static final double CYCLE_REACH = 0.3;
    /** How far the dying variables may still hold the survivors from the cycle, against the size of the set. */
    private static final double PUSHED = 0.01;
    /** Along a family of equilibria their push adds up, and all that is to come must be below this. */
    private static final double PUSHED_ALONG = 1e-10;
    /** Growth, in nats, after which an orbit would have left an unstable set if it could. */
    private static final double WOULD_HAVE_LEFT = 40;
    /** An orbit that stays on an unstable set is this near it, and has kept its range for this many steps. */
    private static final double STAYS = 1e-5;

    private static final int STAYED_STEPS = 1000;
    /** This near it, rounding can undo a weak repulsion for ever. */
    private static final double HELD = 1e-10;
    /** A multiplier this large belongs to a cycle that chaos only passes by. */
    private static final double WILD = 1.5;
    /** The error of a multiplier, against that of the state. */
    private static final double SENSITIVITY = 100;
    /** Two exponents this close over a lap may be a double root, whose error is the square root of the usual one. */
    private static final double DOUBLE_ROOT = 1e-6;
    /** The relative error of an exponent that comes from an ODE's transition matrices. */
    private static final double ROUGH_MULTIPLIER = 1e-5;

    final Recurrence recurrence;
    private final Sighting sighting;
    private final Recurrence.Resolution resolution;
    private final Equations equations;
    private final int factoring;
    private final State now;
    private final Lap first;
    private final int present;
    private final Newton newton;

    Attempt(Recurrence recurrence, Sighting sighting, Equations equations, Lap first) {
        this.equations = equations;
        this.recurrence = recurrence;
        this.sighting = sighting;
        factoring = equations.variables(equations::factors);
        this.first = first;
        resolution = recurrence.resolution();
        now = first.start();
        // Zeros of a signed variable count only where the orbit has never left them.
        present = (1 << recurrence.chart().dimension()) - 1
                & ~(first.gone() & sighting.lane().zeros())
                & ~equations.counters();
        double reach = !resolution.cheap() ? CYCLE_REACH : sighting.careful() ? CAREFUL_REACH : GLANCE_REACH;
        newton = new Newton(recurrence, now, present, reach);
    }

    boolean tooFar() {
        return newton.tooFar();
    }

    /** Closes the lap; empty also if that would need a variable to vanish that others feed. */
    Optional<Candidate> close() {
        if (!resolution.cheap() && first.gap(present) > STAYS * resolution.scale() && isWild(first)) {
            return Optional.empty();
        }
        int declining = sighting.declining() & present & recurrence.chart().relative();
        return sunk(declining)
                .flatMap(lap -> newton.close(lap, declining))
                .flatMap(root -> sunk(root.dying()).map(lap -> new Extinction(recurrence, root, first, lap, factoring)))
                .filter(Extinction::unfed)
                .map(Candidate::new);
    }

    private boolean isWild(Lap lap) {
        return Eigenvalue.of(Matrices.block(lap.matrix(), Matrices.indices(present))).stream()
                .anyMatch(value -> value.modulus() > WILD);
    }

    private Optional<Lap> sunk(int dying) {
        return dying == 0 ? Optional.of(first) : recurrence.lap(Depths.sunk(now, now, dying));
    }

    /** A closed lap, which the orbit may or may not be bound for. */
    final class Candidate {
        final Lap lap;
        /** The variables that were solved for. */
        final int free;

        private final Extinction extinction;
        private final int living;
        private final double[] exponents;
        private final double largest;

        private Candidate(Extinction extinction) {
            this.extinction = extinction;
            lap = extinction.root().lap();
            free = present & ~extinction.root().dying();
            living = present & ~extinction.lost();
            exponents = exponents(living);
            largest = Matrices.max(exponents);
        }

        /** Those that cannot be told from zero are zero. */
        private double[] exponents(int variables) {
            return Arrays.stream(lap.exponents(variables))
                    .map(exponent -> Math.abs(exponent) * lap.time() <= resolution.neutral() ? 0 : exponent)
                    .toArray();
        }

        boolean repels() {
            return !(largest <= 0);
        }

        /** Whether it has just lost its stability to a cycle of twice the length. */
        boolean flipped() {
            return repels()
                    && Eigenvalue.of(Matrices.block(lap.matrix(), Matrices.indices(free))).stream()
                            .anyMatch(value -> value.im() == 0 && value.re() < -1 && value.re() > -WILD);
        }

        Optional<Solution> ifBoundFor() {
            int dying = extinction.root().dying();
            boolean measured = dying != 0 && dying == sighting.declining();
            double decline = dying == 0 || measured ? Double.NEGATIVE_INFINITY : extinction.rate();
            if (dying != 0 && !measured && !extinction.underWay(decline, sighting.careful(), sighting.faded())) {
                return Optional.empty();
            }
            double damping = Arrays.stream(exponents).filter(e -> e < 0).max().orElse(Double.NEGATIVE_INFINITY);
            double contraction = -FastMath.expm1(damping * lap.time());
            if (lap.spirals(free, contraction)) {
                return Optional.empty();
            }
            double pushed = extinction.push(free) / contraction;
            boolean pushedAlong = largest == 0
                    && decline < 0
                    && extinction.push(free) > resolution.noise() - PUSHED_ALONG * FastMath.expm1(decline * lap.time());
            Basin basin = new Basin(recurrence, lap, free);
            double distance = Matrices.largest(basin.offsets(now));
            if (!(pushed <= PUSHED * resolution.scale()) || pushedAlong || !attracted(basin, distance)) {
                return Optional.empty();
            } else if (!measured && !extinction.lasts(decline)) {
                return Optional.empty();
            }
            double drag = Arrays.stream(Matrices.indices(measured ? 0 : dying))
                    .mapToDouble(
                            i -> Math.abs((first.pace(i) - extinction.sunk().pace(i)) / decline))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            double approach = largest == 0 && !basin.holds(extinction.sunk()) ? 0 : -Math.max(damping, decline);
            return Optional.of(solution(
                    measured, Math.max(Math.max(distance, pushed), drag + owed(approach)), Math.max(0, approach)));
        }

        /** How much the counters have still to gain before their rates are the cycle's, against their units. */
        private double owed(double approach) {
            return Arrays.stream(Matrices.indices(equations.counters()))
                    .mapToDouble(i -> Math.abs(first.residual()[i] - lap.residual()[i]) / (approach * lap.time()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }

        private boolean attracted(Basin basin, double distance) {
            if (repels()) {
                return extinction.sunk().gap(free) == 0 || distance < STAYS * resolution.scale() && hasStayed();
            }
            return basin.holds(extinction.sunk())
                    || sighting.careful()
                            && Descent.reaches(basin, extinction.sunk().start(), largest);
        }

        /** A symmetric start keeps an orbit on a set that any other would leave. */
        private boolean hasStayed() {
            Stretch recent = sighting.recent();
            Tally[] tallies = lap.shape(living).tallies();
            double near = largest * recent.length() > WOULD_HAVE_LEFT ? STAYS : HELD;
            return recent.steps() >= STAYED_STEPS
                    && Arrays.stream(Matrices.indices(living))
                            .allMatch(i -> Math.abs(recent.low(i) - tallies[i].min())
                                            + Math.abs(recent.high(i) - tallies[i].max())
                                    <= near * tallies[i].size());
        }

        private Solution solution(boolean measured, double distance, double approach) {
            int n = recurrence.chart().dimension();
            int absorbed = sighting.lane().absorbed();
            int extinct = lap.gone() & ~equations.immortal() & ~equations.variables(this::isBalanced);
            int counted = equations.exponents();
            double[] spectrum = new double[n];
            Arrays.fill(spectrum, Double.NEGATIVE_INFINITY);
            double[] outside = exponents((1 << n) - 1 & ~living & ~absorbed & ~equations.counters());
            System.arraycopy(exponents, 0, spectrum, 0, exponents.length);
            System.arraycopy(outside, 0, spectrum, exponents.length, outside.length);
            Arrays.fill(spectrum, counted - lap.trivialExponents(), counted, 0);
            Arrays.fill(spectrum, counted, n, Double.NaN);
            double[] rates = extinction.rates();
            for (int i : Matrices.indices(equations.counters())) {
                rates[i] = Powers.scale(lap.residual()[i], recurrence.chart().units()[i]) / lap.time();
            }
            Lap.Shape shape = lap.shape(living & ~extinct);
            for (int i : Matrices.indices(extinct)) {
                shape.tallies()[i] = Tally.ZERO;
                shape.samples()[i] = new float[1];
            }
            return new Solution(
                    shape.atRest(),
                    shape.period(),
                    shape.cycleTime(),
                    extinct,
                    extinction.lost(),
                    rates,
                    measured ? new double[0] : spectrum,
                    error(Arrays.copyOf(spectrum, counted)),
                    shape.tallies(),
                    shape.samples(),
                    distance,
                    approach,
                    largest,
                    lap.start());
        }

        /** Whether it is no population, and is zero only because what the others do to it cancels, like a velocity at rest. */
        private boolean isBalanced(int i) {
            return !equations.isPopulation(i)
                    && !recurrence.chart().isRelative(i)
                    && Arrays.stream(Matrices.indices(living & ~lap.gone() | equations.immortal()))
                            .anyMatch(j -> Math.abs(lap.matrix()[i][j]) > resolution.neutral());
        }

        /** The change of the largest exponent over the uncertainty of the state, and no less than rounding allows. */
        private double error(double[] spectrum) {
            double[] sorted = Arrays.stream(spectrum).sorted().toArray();
            double top = sorted[sorted.length - 1];
            double uncertainty = SENSITIVITY * extinction.root().uncertainty();
            if (!resolution.cheap()) {
                double rough = Double.isFinite(top) ? ROUGH_MULTIPLIER * Math.abs(top) : 0;
                return Math.max(uncertainty, resolution.neutral()) / lap.time() + rough;
            }
            boolean tied = sorted.length > 1 && (top - sorted[sorted.length - 2]) * lap.time() < DOUBLE_ROOT;
            double apart = tied && top != 0 ? Recurrence.turn(lap, Matrices.indices(present)) : 1;
            double floor = resolution.neutral() + resolution.noise() / Math.max(apart, Math.sqrt(resolution.noise()));
            double[] nudge = new double[Integer.bitCount(free)];
            Arrays.setAll(nudge, k -> k % 2 == 0 ? uncertainty : -uncertainty / 3);
            double change = largest < top || nudge.length == 0
                    ? 0
                    : recurrence
                            .lap(recurrence.chart().moved(lap.start(), Matrices.indices(free), nudge, 1))
                            .map(near -> Math.abs(near.largestExponent(living) - top))
                            .orElse(0.0);
            // Beside a multiplier of exactly zero, the exponent is minus infinity and has no error to speak of.
            return floor / lap.time() + (Double.isFinite(change) ? change : 0);
        }
    }
}
