package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.kernel.Powers;
import org.hipparchus.util.FastMath;

/**
 * Measures an orbit while it takes implicit steps: its statistics from the dense output, and its tangent vectors by
 * {@link Radau} along it. They go back into the lane when it leaves the kernel.
 */
final class StiffMeter {
    /** A step is cut into parts in which the slow tangent vectors change by at most this many nats. */
    private static final double PART = 0.5;

    private static final int MOST_PARTS = 256;

    private final Lane lane;
    private final Layout rows;
    private final Chart chart;
    private final ChartField field;
    private final Tangents tangents;
    private final double[] sums;
    private final double[] extremes;
    private final double[][][] jacobians = new double[Radau.NODES.length][][];
    private double time;

    StiffMeter(Lane lane) {
        this.lane = lane;
        rows = lane.equations.layout;
        chart = lane.tangentUnits();
        field = new ChartField(lane.kernel.linearisation().at(lane, chart), chart);
        tangents = lane.takeTangents();
        rescale(-1);
        sums = Arrays.copyOfRange(lane.data, rows.sum, rows.sum + rows.n);
        extremes = Arrays.copyOfRange(lane.data, rows.low, rows.highLevel + rows.n);
        time = lane.data[rows.time];
        State start = lane.state();
        for (int i = 0; i < rows.n; i++) {
            note(i, start);
        }
    }

    /** The kernel counts a relative component in units of its exponent, and the chart in units of the whole variable. */
    private void rescale(int power) {
        double[][] scales = Squares.identity(rows.n);
        for (int i : Matrices.indices(chart.relative())) {
            scales[i][i] = FastMath.pow(lane.data[rows.mantissa + i], power);
        }
        tangents.move(scales);
    }

    void see(Step step) {
        double length = step.length();
        State state = new State(rows.n, time);
        Arc[] courses = new Arc[rows.n];
        for (int i = 0; i < rows.n; i++) {
            Arc course = step.course(i);
            courses[i] = course;
            double exponent = step.exponent(i);
            double turn = chart.turns()[i];
            sums[i] += length
                    * (turn > 0
                            ? turn * course.meanPhase(0, Powers.scale(1 / turn, exponent))
                            : course.mean(
                                    fraction -> course.at(fraction, exponent),
                                    course.origin() != 0,
                                    Double.NEGATIVE_INFINITY));
            course.place(course.slope(0) > 0 != course.slope(1) > 0 ? course.turn() : 0, state, i, exponent);
            note(i, state);
            course.place(1, state, i, exponent);
            note(i, state);
        }
        int parts = (int) Math.min(MOST_PARTS, 1 + length * tangents.speed() / PART);
        for (int part = 0; part < parts; part++) {
            for (int node = 0; node < jacobians.length; node++) {
                double fraction = (part + Radau.NODES[node]) / parts;
                for (int i = 0; i < rows.n; i++) {
                    courses[i].place(fraction, state, i, step.exponent(i));
                }
                field.evaluate(state.at(time + fraction * length));
                jacobians[node] = lane.equations.withoutCounters(Squares.shifted(field.jacobian, 1, 0), 0);
            }
            double volume = IntStream.range(0, rows.n)
                    .mapToDouble(i -> Radau.stretching(jacobians, length / parts, i))
                    .sum();
            tangents.moveImplicitly(
                    Radau.transition(jacobians, length / parts),
                    jacobians[jacobians.length - 1],
                    length / parts,
                    volume);
        }
        time += length;
    }

    private void note(int i, State state) {
        // As in the kernel, a population that grows from zero may undershoot a little.
        double value = chart.wrapped(i, state.value(i));
        boolean undershoot = value < 0 && lane.equations.nonnegative();
        extremes[i] = Math.min(extremes[i], undershoot ? 0 : value);
        extremes[rows.high - rows.low + i] = Math.max(extremes[rows.high - rows.low + i], value);
        extremes[rows.lowLevel - rows.low + i] = Math.min(extremes[rows.lowLevel - rows.low + i], state.level(i));
        extremes[rows.highLevel - rows.low + i] = Math.max(extremes[rows.highLevel - rows.low + i], state.level(i));
    }

    void finish() {
        double[] data = lane.data;
        for (int i = 0; i < rows.n; i++) {
            // The kernel's own sum is NaN if the state has been.
            data[rows.sum + i] = Double.isNaN(data[rows.sum + i]) ? Double.NaN : sums[i];
            for (int low : new int[] {rows.low, rows.lowLevel}) {
                data[low + i] = Math.min(data[low + i], extremes[low - rows.low + i]);
            }
            for (int high : new int[] {rows.high, rows.highLevel}) {
                data[high + i] = Math.max(data[high + i], extremes[high - rows.low + i]);
            }
        }
        rescale(1);
        lane.putTangents(tangents);
    }
}
