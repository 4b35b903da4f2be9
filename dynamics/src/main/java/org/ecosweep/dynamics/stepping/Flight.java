package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.Optional;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.kernel.Elementary;
import org.hipparchus.util.FastMath;

/**
 * One orbit of an ODE, integrated finely and by itself, to solve for a cycle or to probe a basin. Its position starts at
 * 0: the logarithm of a relative variable over its starting value, so that a dip costs few steps, and the offset of any
 * other. A step is first tried and then taken, so that the caller can shorten it to land on a section.
 */
public final class Flight {
    /** What is integrated beside the position. */
    public enum Load {
        NONE,
        /** The integrals of the Jacobian's diagonal. */
        VOLUME,
        /** Those, and the transition matrix. */
        TANGENTS;

        /** With the position. */
        int size(int variables) {
            return switch (this) {
                case NONE -> variables;
                case VOLUME -> 2 * variables;
                case TANGENTS -> (2 + variables) * variables;
            };
        }
    }

    /** Of the equations, in one step. */
    public static final int EVALUATIONS = DormandPrince.SLOPES - 1;

    /** Each shrinks the step by more than half. */
    private static final int MOST_REFUSALS = 100;
    /** The first step, as a share of the time in which the fastest rate changes a value by e. */
    private static final double FIRST_STEP = 1e-3;

    final ChartField field;
    final Chart chart;
    final Load load;
    final double tolerance;
    final int n;
    /** The position, then the integrals of the Jacobian's diagonal, then the transition matrix by rows. */
    double[] now;

    double[] next;
    double length;
    double time;

    final State base;
    private final State probe;
    private final FlightMethod method;
    private final Scheme scheme;
    private double wished;

    /** @param field in the units of the chart */
    public Flight(Linearisation.Evaluator field, Chart chart, State base, double tolerance, Load load, Scheme scheme) {
        this.field = new ChartField(field, chart);
        this.chart = chart;
        this.base = base;
        this.tolerance = tolerance;
        this.load = load;
        this.scheme = scheme;
        n = chart.dimension();
        time = base.time();
        probe = new State(n, time);
        now = new double[load.size(n)];
        next = now.clone();
        method = scheme == Scheme.IMPLICIT ? new ImplicitFlight(this) : new ExplicitFlight(this, scheme);
        restartTransition();
        // A series cuts its own step.
        wished = (scheme == Scheme.SERIES ? Taylor.GROWTH : FIRST_STEP)
                / Math.max(Matrices.largest(velocity()), Squares.norm(jacobian()));
    }

    /** Goes on from that time, with the switches in time read at that moment. */
    public void enter(double newTime, double moment) {
        time = newTime;
        field.evaluator.readSwitchesAt(moment);
        method.restart();
    }

    /** Finds a step of at most that length that is accurate enough; false if there is none. */
    public boolean attempt(double most) {
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            length = Math.min(wished, most);
            double error = method.step(false);
            wished = error < 1 && length == most && most < wished ? wished : length * method.factor(error);
            if (error < 1) {
                return true;
            }
        }
        return false;
    }

    /** Cuts the step that was found to that share of its length. */
    public void shorten(double fraction) {
        length *= fraction;
        method.step(true);
    }

    /** Takes the step that was found. */
    public void commit() {
        method.finish();
        double[] spare = now;
        now = next;
        next = spare;
        time += length;
    }

    /**
     * Applies a pulse, and returns its derivative; nothing if it takes a relative variable to zero or across.
     *
     * @param pulse in the units of the chart
     */
    public Optional<double[][]> jump(Linearisation.Evaluator pulse) {
        State before = state();
        Linearisation.Local local = pulse.evaluate(before);
        State after = local.image();
        double[][] derivative = local.jacobian();
        for (int i = 0; i < n; i++) {
            if (chart.isRelative(i) && !(after.mantissa()[i] * before.mantissa()[i] > 0)) {
                return Optional.empty();
            }
            now[i] += chart.isRelative(i) ? after.logRatio(i, before) : chart.offset(before, after, i);
            for (int j = 0; j < n; j++) {
                derivative[i][j] *= chart.mantissa(before, j) / chart.mantissa(after, i);
            }
        }
        method.restart();
        return Optional.of(derivative);
    }

    /** Moves straight on at that velocity, for a time too short to matter. */
    void slide(double[] velocity, double duration) {
        for (int i = 0; i < n; i++) {
            now[i] += duration * velocity[i];
        }
        time += duration;
        method.restart();
    }

    public double length() {
        return length;
    }

    public double position(int i) {
        return now[i];
    }

    public Scheme scheme() {
        return scheme;
    }

    /** At the end of a piece of the step that was found. */
    public double nextPosition(int i, int piece) {
        return piece == scheme.pieces() - 1 ? next[i] : course(i).at((piece + 1.0) / scheme.pieces());
    }

    /** The position during the step that was found. */
    public Arc course(int i) {
        return method.course(i);
    }

    public double[] velocity() {
        return method.velocity();
    }

    /** At the start, and with tangents also at the end of the last step. */
    public double[][] jacobian() {
        return field.jacobian;
    }

    /** The integral so far of the Jacobian's diagonal entry, which adds up to the change of volume. */
    public double stretching(int i) {
        return now[n + i];
    }

    /** Hands over the transition matrix since the last call, and starts a new one. */
    public double[][] takeTransition() {
        double[][] transition = transition();
        restartTransition();
        return transition;
    }

    double[][] transition() {
        double[][] transition = new double[n][];
        Arrays.setAll(transition, i -> Arrays.copyOfRange(now, 2 * n + i * n, 3 * n + i * n));
        return transition;
    }

    public State stateAt(double[] position, double when) {
        State state = new State(n, when);
        place(position, state);
        for (int i = 0; i < n; i++) {
            state.set(i, state.mantissa()[i], state.exponent()[i]);
        }
        return state;
    }

    /** At that fraction of the step that was found. */
    State stateAt(double fraction) {
        double[] position = new double[n];
        Arrays.setAll(position, i -> course(i).at(fraction));
        return stateAt(position, time + fraction * length);
    }

    public State state() {
        return stateAt(now, time);
    }

    /** Leaves the result in the {@link #field}. */
    void evaluate(double[] position, double when) {
        place(position, probe);
        field.evaluate(probe.at(when));
    }

    private void restartTransition() {
        for (int c = 2 * n; c < now.length; c++) {
            now[c] = (c - 2 * n) % (n + 1) == 0 ? 1 : 0;
        }
        method.restart();
    }

    private void place(double[] position, State state) {
        for (int i = 0; i < n; i++) {
            if (chart.isRelative(i)) {
                double bits = Math.rint(position[i] * (1 / Elementary.LN2));
                state.mantissa()[i] = base.mantissa()[i] * FastMath.exp(Math.fma(bits, -Elementary.LN2, position[i]));
                state.exponent()[i] = base.exponent()[i] + bits;
            } else {
                state.set(i, base.scaled(i, chart.units()[i]) + position[i], chart.units()[i]);
            }
        }
    }
}
