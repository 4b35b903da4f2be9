package org.ecosweep.dynamics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Rotations;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.stepping.Flight;
import org.ecosweep.dynamics.stepping.Tangents;
import org.jspecify.annotations.Nullable;

/** The factors of the derivative of an ODE's lap, and the multipliers that they give. */
final class Monodromy {
    /** The most that a tangent vector may change, in nats, within one factor. */
    private static final double FACTOR_RANGE = 8;
    /** Exponents this close, against their size, are a complex pair. */
    private static final double PAIRED = 1e-9;

    /**
     * @param velocity before it
     * @param jacobian after it, if it is one implicit step
     * @param stretching the integral of the Jacobian's diagonal over it
     */
    private record Factor(
            double[][] matrix, double[] velocity, double @Nullable [][] jacobian, double length, double[] stretching) {}

    private final Flight flight;
    private final boolean carried;
    private final boolean stiff;
    private final List<Factor> factors = new ArrayList<>();
    private final List<double[][]> jumps = new ArrayList<>();
    private double[] stretching;
    private double[] velocity;
    private double[][] product;
    private double range;

    /** @param carried whether the flight has a transition matrix, and not only its volume */
    Monodromy(Flight flight, boolean carried, boolean stiff) {
        this.flight = flight;
        this.carried = carried;
        this.stiff = stiff;
        velocity = flight.velocity();
        product = Squares.identity(velocity.length);
        stretching = new double[velocity.length];
    }

    /** After each step. */
    void follow() {
        if (!carried) {
            return;
        }
        range += flight.length() * Squares.norm(flight.jacobian());
        if (stiff) {
            add(flight.takeTransition(), Squares.shifted(flight.jacobian(), 1, 0));
        } else if (range > FACTOR_RANGE) {
            cut();
        }
    }

    /** Ends the present factor. */
    void cut() {
        if (range > 0) {
            add(flight.takeTransition(), null);
        }
    }

    /** Directly after a {@link #cut}. */
    void jump(double[][] derivative) {
        jumps.add(derivative);
        if (carried) {
            add(derivative, null);
        }
    }

    private void add(double[][] matrix, double @Nullable [][] jacobian) {
        double[] before = stretching;
        stretching = new double[before.length];
        Arrays.setAll(stretching, flight::stretching);
        double[] gained = new double[before.length];
        Arrays.setAll(gained, i -> stretching[i] - before[i]);
        factors.add(new Factor(matrix, velocity, jacobian, flight.length(), gained));
        product = Squares.product(matrix, product);
        velocity = flight.velocity();
        range = 0;
    }

    double[][] product() {
        return product;
    }

    /** The logarithm of the change of volume in these variables, by Liouville's formula. */
    double volume(int[] variables) {
        return Arrays.stream(variables).mapToDouble(flight::stretching).sum()
                + jumps.stream()
                        .mapToDouble(jump -> Squares.logDeterminant(Matrices.block(jump, variables)))
                        .sum();
    }

    /** The logarithms of the multipliers of these variables, whose units change by the {@code closing} ones. */
    double[] logs(int variables, double[] closing) {
        int[] indices = Matrices.indices(variables);
        double total = volume(indices)
                + Arrays.stream(indices).mapToDouble(i -> closing[i]).sum();
        if (indices.length <= 1) {
            return indices.length == 1 ? new double[] {total} : new double[0];
        }
        return corrected(
                Multipliers.logs(factors.stream().map(Factor::matrix).toList(), closing, variables), indices, total);
    }

    /**
     * Those across a cycle. Each factor takes the velocity before it to the velocity after it, so in bases that start
     * with those it is block triangular, and the multiplier 1 drops out exactly.
     */
    double[] logsAcross(int[] variables) {
        if (variables.length <= 2) {
            return variables.length == 2 ? new double[] {volume(variables)} : new double[0];
        }
        int[] others = IntStream.range(1, variables.length).toArray();
        double[][] first = basis(0, variables);
        double[][] before = first;
        List<double[][]> reduced = new ArrayList<>(factors.size());
        for (int k = 0; k < factors.size(); k++) {
            double[][] after = k + 1 < factors.size() ? basis(k + 1, variables) : first;
            double[][] image = Squares.product(Matrices.block(factors.get(k).matrix, variables), before);
            reduced.add(Matrices.block(Squares.product(Matrices.transpose(after), image), others));
            before = after;
        }
        return corrected(Multipliers.logs(reduced), variables, volume(variables));
    }

    private double[][] basis(int factor, int[] variables) {
        return Rotations.along(Arrays.stream(variables)
                .mapToDouble(i -> factors.get(factor).velocity[i])
                .toArray());
    }

    /** The smallest is the least accurate, and the volume gives it from the others. */
    private double[] corrected(double[] logs, int[] variables, double volume) {
        Arrays.sort(logs);
        if (stiff) {
            double[] corrections = fastModes(variables);
            Arrays.setAll(logs, k -> logs[k] + corrections[k]);
            Arrays.sort(logs);
        }
        int smallest = logs[1] - logs[0] <= PAIRED * Math.abs(logs[0]) ? 2 : 1;
        double rest = Arrays.stream(logs).skip(smallest).sum();
        if (Double.isFinite(volume - rest)) {
            Arrays.fill(logs, 0, smallest, (volume - rest) / smallest);
        }
        return logs;
    }

    /** What implicit steps got wrong of each multiplier, smallest first. The first time round only sorts the vectors. */
    private double[] fastModes(int[] variables) {
        Tangents tangents = Tangents.inGeneralPosition(variables.length);
        carry(tangents, variables);
        double[] growth = tangents.growth();
        double[] correction = tangents.correction();
        carry(tangents, variables);
        return IntStream.range(0, variables.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> tangents.growth()[k] - growth[k]))
                .mapToDouble(k -> tangents.correction()[k] - correction[k])
                .toArray();
    }

    private void carry(Tangents tangents, int[] variables) {
        for (Factor factor : factors) {
            double[][] matrix = Matrices.block(factor.matrix, variables);
            if (factor.jacobian == null) {
                tangents.move(matrix);
            } else {
                double volume = Arrays.stream(variables)
                        .mapToDouble(i -> factor.stretching[i])
                        .sum();
                tangents.moveImplicitly(matrix, Matrices.block(factor.jacobian, variables), factor.length, volume);
            }
        }
    }
}
