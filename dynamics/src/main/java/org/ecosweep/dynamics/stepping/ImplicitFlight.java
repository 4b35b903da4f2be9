package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;

/** {@link Rodas} for a {@link Flight}, with its load carried along each step by {@link Radau}. */
final class ImplicitFlight implements FlightMethod {
    private final Flight flight;
    private final int n;
    /** By variable, then by stage. */
    private final double[][] k;

    private final double[] slope;
    private final double[] drift;
    private final double[] right;
    private final double[] position;
    private final double[][][] jacobians;
    private double[][] jacobian;

    ImplicitFlight(Flight flight) {
        this.flight = flight;
        n = flight.n;
        k = Matrices.zeros(n, Rodas.COUNT);
        slope = new double[n];
        drift = new double[n];
        right = new double[n];
        position = new double[n];
        jacobians = new double[Radau.NODES.length][][];
        jacobian = Squares.identity(n);
    }

    @Override
    public void restart() {
        standAt(flight.now, flight.time);
    }

    private void standAt(double[] at, double time) {
        flight.evaluate(at, time);
        System.arraycopy(flight.field.slope, 0, slope, 0, n);
        System.arraycopy(flight.field.drift, 0, drift, 0, n);
        jacobian = Squares.shifted(flight.field.jacobian, 1, 0);
    }

    @Override
    public double step(boolean exactly) {
        double h = flight.length;
        double[][] inverse = Squares.identity(n);
        Squares.solve(Squares.shifted(jacobian, -Rodas.GAMMA * h, 1), inverse);
        for (int s = 0; s < Rodas.COUNT; s++) {
            if (s > 0) {
                flight.evaluate(flight.next, flight.time + Rodas.NODES[s] * h);
            }
            for (int i = 0; i < n; i++) {
                double rate = (s == 0 ? slope[i] : flight.field.slope[i]) + Rodas.DRIFTS[s] * h * drift[i];
                right[i] = Rodas.GAMMA * (h * rate + Matrices.dot(Rodas.COUPLINGS[s], k[i]));
            }
            for (int i = 0; i < n; i++) {
                k[i][s] = Matrices.dot(inverse[i], right);
                flight.next[i] = flight.now[i] + Matrices.dot(Rodas.STAGES[s + 1], k[i]);
            }
        }
        double worst = 0;
        for (int i = 0; i < n; i++) {
            worst = Math.max(worst, Math.abs(k[i][Rodas.COUNT - 1]) / flight.tolerance);
        }
        return worst;
    }

    @Override
    public void finish() {
        int last = jacobians.length - 1;
        for (int node = 0; node < last && flight.load != Flight.Load.NONE; node++) {
            for (int i = 0; i < n; i++) {
                position[i] = course(i).at(Radau.NODES[node]);
            }
            flight.evaluate(position, flight.time + Radau.NODES[node] * flight.length);
            jacobians[node] = Squares.shifted(flight.field.jacobian, 1, 0);
        }
        standAt(flight.next, flight.time + flight.length);
        jacobians[last] = jacobian;
        for (int i = 0; i < n && flight.load != Flight.Load.NONE; i++) {
            flight.next[n + i] = flight.now[n + i] + Radau.stretching(jacobians, flight.length, i);
        }
        if (flight.load == Flight.Load.TANGENTS) {
            double[][] transition = Squares.product(Radau.transition(jacobians, flight.length), flight.transition());
            for (int i = 0; i < n; i++) {
                System.arraycopy(transition[i], 0, flight.next, 2 * n + i * n, n);
            }
        }
    }

    @Override
    public Arc course(int i) {
        return new Arc(Rodas.cubic(
                flight.now[i], flight.next[i], Matrices.dot(Rodas.DENSE[0], k[i]), Matrices.dot(Rodas.DENSE[1], k[i])));
    }

    @Override
    public double[] velocity() {
        return slope.clone();
    }
}
