package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;
import org.ecosweep.dynamics.kernel.Workspace;

/** The equations and their Jacobian at one state, with unbounded range. */
public final class Linearisation {
    /**
     * @param image the next state of a map, or the rates of change of an ODE
     * @param jacobian rows by equation; components that are marked relative are in units of their variable's exponent
     */
    public record Local(State image, double[][] jacobian) {}

    /** A large model has many charts, of which a sweep meets few. */
    private static final int MOST_FLIGHT_CODES = 64;

    private final Equations equations;
    private final Layout rows;
    private final Compilation code;
    private final int out;
    private final Routine setup;
    private final Routine routine;
    private final Routine imageAlone;
    private final Map<FlightRows.Kind, FlightCode> flights = new ConcurrentHashMap<>();

    Linearisation(Equations equations) {
        this.equations = equations;
        rows = equations.layout;
        int n = rows.n;
        code = new Compilation(Machine.SINGLE, rows.size());
        out = code.take(3 * n + n * n);
        Equations.Bound bound = equations
        .new Bound(i -> Value.load(rows.mantissa + i), i -> Value.load(rows.exponent + i), Value.load(rows.time), true);
        Program program = new Program();
        Program bare = new Program();
        Wide[] image = new Wide[n];
        for (int i = 0; i < n; i++) {
            image[i] = bound.wide(i).normalised();
            program.set(out + i, image[i].mantissa().value()).set(out + n + i, image[i].exponent());
            bare.set(out + i, image[i].mantissa().value()).set(out + n + i, image[i].exponent());
            if (equations.timed() && !equations.discrete()) {
                program.set(out + 2 * n + n * n + i, bound.drift(i));
            }
        }
        Value[] jacobian =
                bound.relativeJacobian(i -> equations.discrete() ? image[i].exponent() : Value.load(rows.exponent + i));
        for (int k = 0; k < n * n; k++) {
            program.set(out + 2 * n + k, jacobian[k]);
        }
        Program before = new Program();
        routine = code.compile(program.hoistInto(before, code));
        imageAlone = code.compile(bare.hoistInto(before, code));
        setup = code.compile(before);
    }

    /** In the model's own variables. */
    public Evaluator at(Lane lane) {
        return at(lane, new Chart(0, new double[rows.n], new double[rows.n]));
    }

    /** With tangent components in the units of the chart, but for the mantissas of its relative variables. */
    public Evaluator at(Lane lane, Chart chart) {
        Timetable timetable = lane.timetable();
        Evaluator evaluator =
                new Evaluator(lane.data, equations == lane.equations ? lane.absorbed() : 0, timetable.period(), chart);
        evaluator.readSwitchesAt(equations.timed() && !equations.discrete() ? timetable.moment(lane.time()) : 0);
        return evaluator;
    }

    /** The linearisation for one lane's parameters. A variable that the lane has absorbed takes no part. */
    public final class Evaluator {
        private final Workspace workspace = code.workspace();
        private final double[] parameters;
        private final int absorbed;
        private final double period;

        private Evaluator(double[] lane, int absorbed, double period, Chart chart) {
            this.absorbed = absorbed;
            this.period = period;
            parameters = Arrays.copyOf(lane, rows.time);
            workspace.load(0, parameters);
            for (int i = 0; i < rows.n; i++) {
                workspace.set(rows.relative + i, 0, chart.isRelative(i) ? 1 : 0);
                workspace.set(rows.unit + i, 0, chart.isRelative(i) ? 0 : chart.units()[i]);
            }
        }

        /** Sets the moment at which an ODE's switches in time are read. */
        public void readSwitchesAt(double moment) {
            workspace.set(rows.moment, 0, moment);
            workspace.run(setup);
        }

        double[] parameters() {
            return parameters;
        }

        FlightCode flightCode(Chart chart, Flight.Load load, Scheme scheme) {
            if (flights.size() > MOST_FLIGHT_CODES) {
                flights.clear();
            }
            return flights.computeIfAbsent(
                    new FlightRows.Kind(chart.relative(), absorbed, load, scheme),
                    kind -> FlightCode.of(equations, kind));
        }

        double moment() {
            return workspace.get(rows.moment, 0);
        }

        /** The derivative by time of an ODE's equation, at the state that was last evaluated. */
        double drift(int i) {
            return (absorbed >> i & 1) != 0 ? 0 : workspace.get(out + 2 * rows.n + rows.n * rows.n + i, 0);
        }

        public Local evaluate(State state) {
            Local local = new Local(blankAfter(state), Matrices.zeros(rows.n, rows.n));
            evaluate(state, local);
            return local;
        }

        /** That of {@link #evaluate}, at under half the cost. */
        public State image(State state) {
            State image = blankAfter(state);
            run(imageAlone, state, image);
            return image;
        }

        private State blankAfter(State state) {
            double later = state.time() + 1 < period ? state.time() + 1 : 0;
            return new State(rows.n, equations.discrete() ? later : state.time());
        }

        /** Writes over an earlier result. */
        void evaluate(State state, Local local) {
            int n = rows.n;
            run(routine, state, local.image);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    boolean gone = (absorbed & (1 << i | 1 << j)) != 0;
                    local.jacobian[i][j] = gone ? 0 : workspace.get(out + 2 * n + i * n + j, 0);
                }
            }
        }

        private void run(Routine which, State state, State image) {
            int n = rows.n;
            for (int i = 0; i < n; i++) {
                workspace.set(rows.mantissa + i, 0, state.mantissa()[i]);
                workspace.set(rows.exponent + i, 0, state.exponent()[i]);
            }
            workspace.set(rows.time, 0, state.time());
            workspace.run(which);
            for (int i = 0; i < n; i++) {
                boolean held = state.isZero(i) && equations.discrete() && equations.factors(i);
                boolean gone = (absorbed >> i & 1) != 0;
                image.mantissa()[i] = held ? state.mantissa()[i] : gone ? 0 : workspace.get(out + i, 0);
                image.exponent()[i] = held ? state.exponent()[i] : workspace.get(out + n + i, 0);
            }
        }
    }
}
