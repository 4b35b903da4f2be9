package org.ecosweep.dynamics.attractor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ecosweep.dynamics.algebra.Eigenvalue;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Flight;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.Scheme;
import org.ecosweep.dynamics.stepping.State;

/**
 * An ODE at rest. Its lap is one step of the linearly implicit midpoint rule, whose fixed points are the equilibria and
 * whose multipliers lie inside the unit circle exactly when the eigenvalues lie left of the axis.
 *
 * @param time the length of that step
 */
record Rest(Linearisation.Evaluator field, Chart chart, double time, Scheme scheme) implements Recurrence {
    /** Rounding, against the terms of an equation. */
    private static final double ROUNDING = 2e-15;
    /** Against the fastest rate. */
    private static final double NEUTRAL = 1e-13;
    /** The local error of a probing orbit, against its distance from the equilibrium. */
    private static final double PROBE_TOLERANCE = 1e-9;
    /** About how many steps a stride takes if it is not stiff. */
    private static final int STEPS_IN_A_STRIDE = 16;

    /** With a step as long as the fastest time scale at that state. */
    static Rest near(Linearisation.Evaluator field, Chart chart, State now, int present, Scheme scheme) {
        double fastest = Squares.norm(Matrices.block(field.evaluate(now).jacobian(), Matrices.indices(present)));
        return new Rest(field, chart, fastest > 0 ? 1 / fastest : 1, scheme);
    }

    @Override
    public Resolution resolution() {
        return new Resolution(1, ROUNDING, NEUTRAL, true);
    }

    @Override
    public Optional<Lap> lap(State start) {
        int n = chart.dimension();
        Linearisation.Local local = field.evaluate(start);
        double[][] jacobian = local.jacobian();
        double[] slopes = new double[n];
        for (int i = 0; i < n; i++) {
            slopes[i] = chart.isRelative(i)
                    ? start.pace(i, local.image())
                    : local.image().scaled(i, chart.units()[i]);
            for (int j = 0; j < n; j++) {
                jacobian[i][j] *= chart.mantissa(start, j) / chart.mantissa(start, i);
            }
        }
        if (!Matrices.finite(slopes) || !Matrices.finite(jacobian)) {
            return Optional.empty();
        }
        double[][] columns = Squares.identity(n);
        for (double[] column : columns) {
            Matrices.solve(Squares.shifted(jacobian, -time / 2, 1), column);
        }
        double[][] inverse = Matrices.transpose(columns);
        double[] residual = Matrices.times(inverse, slopes);
        Arrays.setAll(residual, i -> residual[i] * time);
        return Optional.of(new Moment(this, start, slopes, jacobian, residual, Squares.shifted(inverse, 2, -1)));
    }

    /** A stride is a radian of the slowest mode. */
    @Override
    public Walk walk(Lap solved, int[] variables, double distance) {
        Eigenvalue slowest = Eigenvalue.of(Matrices.block(((Moment) solved).jacobian, variables)).stream()
                .filter(value -> value.modulus() * time > Math.sqrt(NEUTRAL))
                .max(Comparator.comparingDouble(Eigenvalue::re))
                .orElse(new Eigenvalue(-1 / time, 0));
        double length = 1 / slowest.modulus();
        double steps = STEPS_IN_A_STRIDE + (scheme == Scheme.IMPLICIT ? STEPS_IN_A_STRIDE : length / time);
        double tolerance = Math.max(ROUNDING, PROBE_TOLERANCE * distance);
        Function<State, Optional<State>> stride = from -> {
            Flight flight = new Flight(field, chart, from, tolerance, Flight.Load.NONE, scheme);
            double left = length;
            for (int step = 0; left > 0 && step < STEPS_IN_A_STRIDE * steps && flight.attempt(left); step++) {
                flight.commit();
                left -= flight.length();
            }
            return left > 0 ? Optional.empty() : Optional.of(flight.state());
        };
        return new Walk(stride, length, Math.abs(slowest.im()) * length, tolerance, Flight.EVALUATIONS * steps);
    }

    private record Moment(
            Rest rest, State start, double[] slopes, double[][] jacobian, double[] residual, double[][] matrix)
            implements Lap {
        @Override
        public double time() {
            return rest.time;
        }

        @Override
        public double pace(int i) {
            return slopes[i];
        }

        @Override
        public boolean closes(int variables) {
            return balanced(variables, ROUNDING);
        }

        @Override
        public boolean creeps(int variables) {
            return !balanced(variables, Math.sqrt(ROUNDING));
        }

        /** Each equation against its own terms, so that a slow one cannot hide behind a fast one. */
        private boolean balanced(int variables, double within) {
            return Arrays.stream(Matrices.indices(variables))
                    .allMatch(i -> Math.abs(slopes[i]) <= within * Matrices.largest(jacobian[i]));
        }

        @Override
        public int gone() {
            int gone = 0;
            for (int i = 0; i < slopes.length; i++) {
                gone |= Depths.hold(start, i) && (rest.chart.isRelative(i) || slopes[i] == 0) ? 1 << i : 0;
            }
            return gone;
        }

        @Override
        public double[] exponents(int variables) {
            return new Couplings(List.<double[][]>of(jacobian), variables)
                    .groups().stream()
                            .flatMap(group -> Eigenvalue.of(Matrices.block(jacobian, group)).stream())
                            .mapToDouble(value -> limit(value.re()))
                            .toArray();
        }

        @Override
        public Shape shape(int living) {
            Tally[] tallies = new Tally[slopes.length];
            float[][] samples = new float[slopes.length][];
            for (int i = 0; i < tallies.length; i++) {
                double value = rest.chart.wrapped(i, start.value(i));
                tallies[i] = Tally.of(value, value, value, start.log(i));
                samples[i] = new float[] {(float) value};
            }
            return new Shape(true, 1, Double.NaN, tallies, samples);
        }
    }
}
