package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Workspace;

/** Takes a {@link Flight} through its {@link FlightCode}. */
final class ExplicitFlight implements FlightMethod {
    private final Flight flight;
    private final FlightCode code;
    private final FlightRows rows;
    private final boolean series;
    private final FlightCode.Desk desk;
    private final Workspace workspace;
    private final int n;
    private final double[] velocity;
    private final Arc[] courses;
    private long turn = -1;

    ExplicitFlight(Flight flight, Scheme scheme) {
        this.flight = flight;
        code = flight.field.evaluator.flightCode(flight.chart, flight.load, scheme);
        rows = code.rows;
        series = scheme == Scheme.SERIES;
        desk = code.desk();
        workspace = desk.workspace;
        n = flight.n;
        velocity = new double[n];
        courses = new Arc[n];
    }

    @Override
    public void restart() {
        if (desk.turns != turn) {
            turn = ++desk.turns;
            for (int lane = 0; lane < rows.lanes; lane++) {
                workspace.load(lane, flight.field.evaluator.parameters());
            }
            set(rows.tolerance, flight.tolerance);
            for (int i = 0; i < n; i++) {
                double unit = flight.chart.isRelative(i)
                        ? flight.base.exponent()[i]
                        : flight.chart.units()[i];
                set(rows.lane.mantissa + i, flight.base.scaled(i, unit));
                set(rows.lane.exponent + i, unit);
            }
        }
        for (int c = 0; c < Math.min(2 * n, rows.size); c++) {
            set(rows.now + c, flight.now[c]);
        }
        for (int j = 0; j < rows.columns * rows.lanes; j++) {
            for (int i = 0; i < n; i++) {
                workspace.set(rows.now + rows.entry(i, j), j % rows.lanes, j < n ? flight.now[(2 + i) * n + j] : 0);
            }
        }
        set(rows.lane.moment, flight.field.evaluator.moment());
        run(code.restart, 0);
        readJacobian();
        read(rows.velocity, velocity, n);
    }

    @Override
    public double step(boolean exactly) {
        if (desk.turns != turn) {
            restart();
        }
        run(code.prepare, flight.length);
        set(rows.cut, exactly ? Double.NEGATIVE_INFINITY : largest(rows.cut));
        workspace.run(code.step);
        double fraction = workspace.get(rows.fraction, 0);
        flight.length *= fraction;
        read(rows.next, flight.next, Math.min(2 * n, rows.size));
        for (int j = 0; j < n && rows.columns > 0; j++) {
            int first = rows.next + rows.entry(0, j);
            int lane = j % rows.lanes;
            for (int i = 0; i < n; i++) {
                flight.next[(2 + i) * n + j] = workspace.get(first + i, lane);
            }
        }
        if (rows.columns > 0) {
            readJacobian();
        }
        for (int i = 0; i < n; i++) {
            double[] terms = new double[rows.order + 1];
            read(rows.courses + rows.order * i - 1, terms, terms.length);
            terms[0] = flight.now[i];
            courses[i] = new Arc(terms, 0, 0, fraction);
        }
        return largest(rows.error);
    }

    @Override
    public double factor(double error) {
        return !series ? FlightMethod.super.factor(error) : error < 1 ? Taylor.GROWTH : Taylor.RETREAT;
    }

    private void run(Routine routine, double length) {
        set(rows.lane.time, flight.time);
        set(rows.length, length);
        workspace.run(routine);
    }

    private void set(int row, double value) {
        for (int lane = 0; lane < rows.lanes; lane++) {
            workspace.set(row, lane, value);
        }
    }

    private double largest(int row) {
        double largest = workspace.get(row, 0);
        for (int lane = 1; lane < rows.lanes; lane++) {
            largest = Math.max(largest, workspace.get(row, lane));
        }
        return largest;
    }

    private void readJacobian() {
        for (int i = 0; i < n; i++) {
            read(rows.jacobian + i * n, flight.field.jacobian[i], n);
        }
    }

    private void read(int first, double[] values, int count) {
        for (int k = 0; k < count; k++) {
            values[k] = workspace.get(first + k, 0);
        }
    }

    @Override
    public void finish() {
        read(rows.velocity, velocity, n);
        workspace.run(code.commit);
    }

    @Override
    public Arc course(int i) {
        return courses[i];
    }

    @Override
    public double[] velocity() {
        return velocity.clone();
    }
}
