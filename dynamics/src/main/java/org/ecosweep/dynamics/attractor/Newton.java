package org.ecosweep.dynamics.attractor;

import java.util.Arrays;
import java.util.Optional;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.State;

/**
 * Closes a lap by Newton's method. A relative variable that the steps take towards zero is put in the {@link Depths}, and
 * the rest is solved without it.
 */
final class Newton {
    /** A step that leaves less than a tenth of a variable is aimed at zero. */
    private static final double AIMED_AT_ZERO = -0.9;
    /** At a bifurcation point each step only halves a variable. After a fall by this factor, that has gone on too long. */
    private static final double DWINDLED = 1e-2;
    /** A step that takes this share off a variable is one of those. */
    private static final double DWINDLING = -0.2;
    /** A triple root takes 60 steps. */
    private static final int MOST_CHEAP_STEPS = 64;

    private static final int MOST_STEPS = 10;
    /** A step of this many lap errors is not worth another lap. */
    private static final double NEGLIGIBLE = 4;
    /** Steps that have stopped shrinking below this many lap errors are the noise of a sensitive cycle. */
    private static final double STAGNANT_CHEAP = 1e6;

    private static final double STAGNANT = 1e3;
    /** Below this pivot, against the neutral growth, the solutions form a family. */
    private static final double SINGULAR = 10;
    /** The least damping then. Rounding over it is how far a conserved total may slip. */
    private static final double DAMPING = 1e-6;
    /** A value this small against the terms that make it is their rounding. */
    private static final double ROUNDED = 1e-12;

    /**
     * @param dying the bits of the variables that were put in the depths
     * @param dwindled those of them that got there by halving
     * @param uncertainty how far the lap may be from the true cycle
     */
    record Root(Lap lap, int dying, int dwindled, double uncertainty) {}

    private final Recurrence recurrence;
    private final Recurrence.Resolution resolution;
    private final Chart chart;
    private final State now;
    private final int present;
    private final double reach;
    private int dying;
    private int dwindled;
    private boolean tooFar;

    /** @param reach the longest step that is taken, against the size of the set */
    Newton(Recurrence recurrence, State now, int present, double reach) {
        this.recurrence = recurrence;
        this.now = now;
        this.present = present;
        resolution = recurrence.resolution();
        chart = recurrence.chart();
        this.reach = reach * resolution.scale();
    }

    /** Whether it gave up because the orbit is not near a solution, and not for want of better coordinates. */
    boolean tooFar() {
        return tooFar;
    }

    /** @param sunk the bits of the variables that are in the depths from the start */
    Optional<Root> close(Lap first, int sunk) {
        dying = sunk;
        Optional<Lap> next = Optional.of(first);
        double previous = Double.POSITIVE_INFINITY;
        for (int count = resolution.cheap() ? MOST_CHEAP_STEPS : MOST_STEPS; count > 0 && next.isPresent(); count--) {
            Lap lap = next.get();
            int[] free = Matrices.indices(present & ~dying);
            if (lap.closes(present & ~dying)) {
                return Optional.of(root(lap, resolution.noise()));
            }
            double[] step = step(lap, free);
            double size = Matrices.largest(step);
            double stagnant = (resolution.cheap() ? STAGNANT_CHEAP : STAGNANT) * resolution.noise();
            if (size <= NEGLIGIBLE * resolution.noise() || size < stagnant && size > previous * (1 + DWINDLING)) {
                return Optional.of(root(lap, Math.max(size, resolution.noise())))
                        .filter(root -> !root.lap.creeps(present & ~dying));
            }
            if (sink(lap.start(), free, step)) {
                next = recurrence.lap(Depths.sunk(lap.start(), now, dying));
            } else if (size <= reach) {
                next = recurrence.lap(chart.moved(lap.start(), free, step, 1));
                previous = size;
            } else {
                tooFar = Double.isFinite(size);
                break;
            }
        }
        return Optional.empty();
    }

    private double[] step(Lap lap, int[] free) {
        double[][] slope = Squares.shifted(Matrices.block(lap.matrix(), free), -1, 1);
        double weakest =
                Arrays.stream(slope).mapToDouble(Matrices::largest).min().orElse(1);
        double[] step = Matrices.part(lap.residual(), free);
        double[] damped = step.clone();
        if (Math.min(1, weakest) * Matrices.solve(Squares.shifted(slope, 1, 0), step)
                > SINGULAR * resolution.neutral()) {
            return step;
        }
        // A long implicit Euler step in place of an infinite one, since that keeps conserved totals as they are.
        Matrices.solve(Squares.shifted(slope, 1, Math.max(DAMPING, Math.sqrt(resolution.noise()))), damped);
        return damped;
    }

    private boolean sink(State state, int[] free, double[] step) {
        int before = dying;
        for (int k = 0; k < free.length; k++) {
            int i = free[k];
            if (chart.isRelative(i) && step[k] < DWINDLING) {
                boolean halving = state.scaled(i, now.exponent()[i]) / now.mantissa()[i] < DWINDLED;
                dwindled |= halving ? 1 << i : 0;
                dying |= halving || step[k] < AIMED_AT_ZERO ? 1 << i : 0;
            }
        }
        return dying != before;
    }

    /**
     * Newton's method only approaches a zero, and what it leaves is rounding. So variables that it has all but brought
     * there are put there, and stay unless a further step moves them by more than the rounding of their equations.
     */
    private Root root(Lap lap, double uncertainty) {
        State start = lap.start().copy();
        int small = 0;
        for (int i : Matrices.indices(present & ~chart.relative())) {
            if (!start.isZero(i)
                    && Math.abs(chart.shortest(i, start.scaled(i, chart.units()[i])))
                            < StrictMath.cbrt(resolution.noise()) * resolution.scale()) {
                small |= 1 << i;
                start.set(i, 0, 0);
            }
        }
        int zeros = small;
        Lap exact = small == 0
                ? lap
                : recurrence
                        .lap(start)
                        .flatMap(zeroed -> restored(zeroed, zeros))
                        .orElse(lap);
        boolean asGood =
                exact.gap(present & ~dying) <= NEGLIGIBLE * Math.max(lap.gap(present & ~dying), resolution.noise());
        // On a family of solutions, that further step is magnified noise.
        int[] moved = Matrices.indices(small);
        boolean near = Matrices.largest(chart.offsets(lap.start(), exact.start(), moved))
                <= NEGLIGIBLE * (Matrices.largest(chart.offsets(lap.start(), start, moved)) + resolution.noise());
        return new Root(asGood && near ? exact : lap, dying, dwindled, uncertainty);
    }

    private Optional<Lap> restored(Lap zeroed, int zeros) {
        int[] free = Matrices.indices(present & ~dying);
        double[] step = step(zeroed, free);
        boolean moves = false;
        for (int k = 0; k < free.length; k++) {
            double terms = 0;
            for (int j : free) {
                terms += (zeros >> j & 1) != 0 ? 0 : Math.abs(zeroed.matrix()[free[k]][j]);
            }
            boolean zero = (zeros >> free[k] & 1) != 0;
            step[k] = zero && !(Math.abs(step[k]) > ROUNDED * terms) ? 0 : step[k];
            moves |= zero && step[k] != 0;
        }
        return moves ? recurrence.lap(chart.moved(zeroed.start(), free, step, 1)) : Optional.of(zeroed);
    }
}
