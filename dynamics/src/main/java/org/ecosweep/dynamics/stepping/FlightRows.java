package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;

/**
 * The rows of a {@link Flight} whose steps are compiled, and its equations in the coordinates of its chart. Every lane has
 * the same position, and its own columns of the transition matrix.
 */
final class FlightRows {
    /** The local error of the transition matrix. It limits only the fast directions, whose exponents need few digits. */
    static final double TRANSITION_TOLERANCE = 1e-7;

    /** Integrals of the Jacobian may be this much rougher than the position, which a kink would otherwise hold up. */
    static final double ROUGHER = 100;

    /**
     * @param relative the bits of the variables whose coordinate is a logarithm
     * @param absorbed those of the variables that take no part
     */
    record Kind(int relative, int absorbed, Flight.Load load, Scheme scheme) {}

    /** The mantissa and exponent rows hold the state at which the position is 0. */
    final Layout lane;

    final Compilation code;
    final Flight.Load load;
    final int n;

    /** The lanes in use, and the columns in each. */
    final int lanes;

    final int columns;

    /** The components in a lane. */
    final int size;

    final int now;
    final int next;
    final int length;
    final int tolerance;
    final int error;

    /** The bits by which a step's length must be cut, and the share of it that is then left. */
    final int cut;

    final int fraction;

    /** At the end of the step. The Jacobian is row-major, and may be left out after a step that carries no tangents. */
    final int velocity;

    final int jacobian;

    /** The dense output of each position, from the term of order 1 on. */
    final int courses;

    final int order;

    private final Equations equations;
    private final Kind kind;

    FlightRows(Equations equations, Kind kind, int order) {
        this.equations = equations;
        this.kind = kind;
        this.order = order;
        lane = equations.layout;
        load = kind.load;
        n = lane.n;
        int wanted = load == Flight.Load.TANGENTS ? n : 0;
        Machine machine = Machine.forFew(wanted);
        lanes = Math.max(1, Math.min(wanted, machine.lanes()));
        columns = (wanted + lanes - 1) / lanes;
        size = load.size(n) + (columns - wanted) * n;
        code = new Compilation(machine, lane.size());
        now = code.take(size);
        next = code.take(size);
        length = code.take(1);
        tolerance = code.take(1);
        error = code.take(1);
        fraction = code.take(1);
        cut = code.take(1);
        velocity = code.take(n);
        jacobian = code.take(n * n);
        courses = code.take(order * n);
    }

    /** Of an entry of the transition matrix, from the first component on. Its lane is the column's remainder. */
    int entry(int row, int column) {
        return (2 + column / lanes) * n + row;
    }

    /** The rates of the position and their Jacobian. */
    record Field(Value[] rates, Value[] jacobian) {}

    Field field(IntFunction<Value> position, Value time) {
        return field(position, time, i -> Value.ZERO);
    }

    /** @param change how far each position is about to move. One that is zero now must still count in a series */
    Field field(IntFunction<Value> position, Value time, IntFunction<Value> change) {
        Wide[] state = new Wide[n];
        Arrays.setAll(state, i -> variable(i, position.apply(i), change.apply(i)));
        Equations.Bound bound =
                equations.new Bound(i -> state[i].mantissa().value(), i -> state[i].exponent(), time, true);
        Field field = new Field(new Value[n], new Value[n * n]);
        Arrays.setAll(field.rates, i -> isAbsorbed(i) ? Value.ZERO : bound.chartRate(kind.relative, i));
        Arrays.setAll(
                field.jacobian,
                k -> isAbsorbed(k / n) || isAbsorbed(k % n)
                        ? Value.ZERO
                        : bound.chartSlope(kind.relative, k / n, k % n));
        return field;
    }

    Program store(Field field, boolean withJacobian, Program program) {
        for (int i = 0; i < n; i++) {
            program.set(velocity + i, field.rates[i]);
        }
        for (int k = 0; k < n * n && withJacobian; k++) {
            program.set(jacobian + k, field.jacobian[k]);
        }
        return program;
    }

    private boolean isAbsorbed(int i) {
        return (kind.absorbed >> i & 1) != 0;
    }

    private Wide variable(int i, Value position, Value change) {
        Wide start = Wide.of(Value.steady(lane.mantissa + i), Value.steady(lane.exponent + i));
        if ((kind.relative >> i & 1) != 0) {
            return start.times(Elementary.wideExp(position));
        }
        Value value = start.mantissa().value().plus(position);
        return Wide.of(value, start.exponent())
                .normalisedBy(change.is(0) ? value.abs() : value.abs().max(change.abs()));
    }

    /** Sets as many components as there are variables, from offset A on. */
    Program each(Function<Row, Value> ofComponent, int to, Program program) {
        for (int i = 0; i < n; i++) {
            program.set(Row.plusA(to + i), ofComponent.apply(Row.plusA(i)));
        }
        return program;
    }

    /** Runs such a program on all components from that one on. */
    Script inParts(Script script, Program program, int from) {
        Routine routine = code.compile(program);
        for (int offset = from; offset < size; offset += n) {
            script.then(routine, offset, 0);
        }
        return script;
    }
}
