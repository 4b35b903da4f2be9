package org.ecosweep.dynamics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.State;

/**
 * So many steps of a map.
 *
 * @param stride the steps of a forcing period, or 1. The other lengths are multiples of it
 */
record MapCycle(Linearisation.Evaluator map, Chart chart, int stride, int period, int maxPeriod) implements Recurrence {
    /** The rounding of one step, which is a few operations. */
    private static final double ROUNDING = 1e-15;

    private static final double NEUTRAL = 1e-11;
    /** A variable that changes by more bits than this in a lap is simply falling, or rising. */
    private static final double FARTHEST = 64;

    @Override
    public Resolution resolution() {
        return new Resolution(1, ROUNDING * period, NEUTRAL * period, true);
    }

    @Override
    public Optional<Lap> lap(State start) {
        List<State> states = new ArrayList<>(List.of(start));
        List<double[][]> jacobians = new ArrayList<>();
        double[][] matrix = Squares.identity(chart.dimension());
        for (int step = 0; step < period; step++) {
            Linearisation.Local local = map.evaluate(states.get(step));
            states.add(local.image());
            jacobians.add(local.jacobian());
            matrix = Squares.product(local.jacobian(), matrix);
        }
        State end = states.get(period).copy();
        double[] residual = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double shift = Math.max(-FARTHEST, Math.min(FARTHEST, shift(states, i)));
            end.exponent()[i] += shift - shift(states, i);
            residual[i] = chart.offset(start, end, i);
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = Powers.scale(matrix[i][j], shift) * chart.mantissa(start, j) / chart.mantissa(start, i);
            }
        }
        return Matrices.finite(residual)
                ? Optional.of(new Steps(this, states, jacobians, residual, matrix))
                : Optional.empty();
    }

    /** By how many bits the unit of a variable's tangent component changes over the lap. */
    private double shift(List<State> states, int i) {
        return chart.isRelative(i)
                ? states.get(period).exponent()[i] - states.get(0).exponent()[i]
                : 0;
    }

    @Override
    public Walk walk(Lap solved, int[] variables, double distance) {
        Function<State, Optional<State>> once = from -> {
            State state = from;
            for (int step = 0; step < period; step++) {
                state = map.image(state);
            }
            return Optional.of(state);
        };
        return new Walk(once, period, Recurrence.turn(solved, variables), ROUNDING * period, period);
    }

    @Override
    public List<Recurrence> divisors(Lap solved, int variables, double within) {
        List<Recurrence> divisors = new ArrayList<>();
        for (int steps = stride; steps <= period / 2; steps += stride) {
            if (period % steps == 0 && ((Steps) solved).distance(steps, variables) < within) {
                divisors.add(new MapCycle(map, chart, stride, steps, steps));
            }
        }
        return divisors;
    }

    @Override
    public Optional<Recurrence> doubled() {
        return 2 * period <= maxPeriod
                ? Optional.of(new MapCycle(map, chart, stride, 2 * period, maxPeriod))
                : Optional.empty();
    }

    /** There is one more state than there are steps. */
    private record Steps(
            MapCycle cycle, List<State> states, List<double[][]> jacobians, double[] residual, double[][] matrix)
            implements Lap {
        /** Survivors that are this close are at the same point. */
        private static final double SAME_POINT = 1e-11;

        @Override
        public State start() {
            return states.get(0);
        }

        @Override
        public double time() {
            return cycle.period;
        }

        @Override
        public double pace(int i) {
            return states.get(cycle.period).logRatio(i, start()) / cycle.period;
        }

        @Override
        public boolean closes(int variables) {
            return gap(variables) <= cycle.resolution().noise();
        }

        @Override
        public double leap() {
            return Depths.LEAP_OF_A_MAP;
        }

        double distance(int steps, int variables) {
            return Matrices.largest(cycle.chart.offsets(start(), states.get(steps), Matrices.indices(variables)));
        }

        @Override
        public int gone() {
            int gone = 0;
            for (int i = 0; i < residual.length; i++) {
                int step = 0;
                while (step < states.size() && Depths.hold(states.get(step), i)) {
                    step++;
                }
                gone |= step == states.size() ? 1 << i : 0;
            }
            return gone;
        }

        @Override
        public double[] exponents(int variables) {
            double[] closing = new double[residual.length];
            Arrays.setAll(closing, i -> cycle.shift(states, i) * Elementary.LN2);
            double[] exponents = Multipliers.logs(jacobians, closing, variables);
            Arrays.setAll(exponents, k -> limit(exponents[k] / time()));
            return exponents;
        }

        @Override
        public Shape shape(int living) {
            // Dying variables may take turns about survivors that repeat sooner.
            int period = cycle.stride;
            while (period < cycle.period && (cycle.period % period != 0 || !(distance(period, living) < SAME_POINT))) {
                period += cycle.stride;
            }
            Tally[] tallies = new Tally[residual.length];
            float[][] samples = new float[residual.length][period / cycle.stride];
            for (int i = 0; i < tallies.length; i++) {
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                double sum = 0;
                State lowest = start();
                for (int step = 0; step < period; step++) {
                    State state = states.get(step);
                    double value = cycle.chart.wrapped(i, state.value(i));
                    lowest = state.level(i) < lowest.level(i) ? state : lowest;
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                    sum += value;
                    if (cycle.stride == 1 || state.time() == 0) {
                        samples[i][step / cycle.stride] = (float) value;
                    }
                }
                tallies[i] = Tally.of(
                        low, sum / period, high, Depths.hold(lowest, i) ? Double.NEGATIVE_INFINITY : lowest.log(i));
            }
            boolean still = IntStream.range(1, period).allMatch(step -> distance(step, living) < SAME_POINT);
            return new Shape(still, period / cycle.stride, Double.NaN, tallies, samples);
        }
    }
}
