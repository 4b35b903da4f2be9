package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;

/** Writes the {@link FlightCode} of {@link DormandPrince}. */
final class PairFlight {
    private static final int LAST = DormandPrince.SLOPES - 1;

    private final FlightRows rows;
    private final Compilation code;
    private final int n;
    private final int slopes;

    /** The rows of each slope: one for each component, and the node of its stage. */
    private final int stride;

    PairFlight(FlightRows rows) {
        this.rows = rows;
        code = rows.code;
        n = rows.n;
        stride = rows.size + 1;
        slopes = code.take(stride * DormandPrince.SLOPES);
    }

    FlightCode compile() {
        Program before = new Program().set(rows.fraction, Value.ONE);
        for (int s = 0; s <= LAST; s++) {
            before.set(slopes + s * stride + rows.size, Value.of(DormandPrince.NODES[s]));
        }
        IntFunction<Script> evaluation = evaluation(before);
        Script stages = new Script();
        for (int s = 1; s <= LAST; s++) {
            stages.then(evaluation.apply(s));
        }
        Program moving = rows.each(c -> Value.load(c.next(rows.next)), rows.now, new Program());
        return new FlightCode(
                rows,
                new Script().then(code.compile(before)).then(evaluation.apply(0)),
                stages,
                judge().then(code.compile(dense())),
                rows.inParts(new Script(), rows.each(c -> slopesOf(c).apply(LAST), slopes, moving), 0));
    }

    /** What takes the slope of a stage. */
    private IntFunction<Script> evaluation(Program before) {
        Value time = Value.load(Row.plusA(slopes + rows.size)).fma(Value.load(rows.length), Value.load(rows.lane.time));
        FlightRows.Field field = rows.field(i -> Value.load(rows.next + i), time);
        Program program = rows.store(field, true, new Program());
        for (int i = 0; i < n; i++) {
            program.set(Row.plusA(slopes + i), field.rates()[i]);
            if (rows.load != Flight.Load.NONE) {
                program.set(Row.plusA(slopes + n + i), field.jacobian()[i * n + i]);
            }
        }
        Routine slope = code.compile(program.hoistInto(before, code));
        Value[] stored = new Value[n * n];
        Arrays.setAll(stored, k -> field.jacobian()[k].is(0) ? Value.ZERO : Value.load(rows.jacobian + k));
        Value[] column = new Value[n];
        Arrays.setAll(column, k -> Value.load(Row.plusB(rows.next + 2 * n + k)));
        Program product = new Program();
        for (int i = 0; i < n && rows.load == Flight.Load.TANGENTS; i++) {
            product.set(Row.plusA(slopes + 2 * n + i), Frame.dot(stored, i * n, 1, column));
        }
        Routine tangents = code.compile(product);
        return stage -> {
            Script script = rows.inParts(new Script(), rows.each(c -> trial(c, stage), rows.next, new Program()), 0)
                    .then(slope, stage * stride, 0);
            for (int j = 0; j < rows.columns; j++) {
                script.then(tangents, stage * stride + j * n, j * n);
            }
            return script;
        };
    }

    private Value trial(Row component, int stage) {
        return DormandPrince.stage(
                stage, Value.load(component.next(rows.now)), Value.load(rows.length), slopesOf(component));
    }

    private Value errorRate(Row component) {
        return DormandPrince.weighted(DormandPrince.ERROR, slopesOf(component));
    }

    private IntFunction<Value> slopesOf(Row component) {
        return s -> Value.load(component.next(slopes + s * stride));
    }

    /** The largest error over what is allowed. NaN counts as the largest. */
    private Script judge() {
        Value length = Value.load(rows.length);
        Value own = Value.ZERO;
        Value matrix = Value.load(rows.error);
        for (int i = 0; i < n; i++) {
            own = own.maxUnsigned(errorRate(Row.at(i)).abs());
            if (rows.size > n) {
                own = own.maxUnsigned(
                        errorRate(Row.at(n + i)).times(1 / FlightRows.ROUGHER).abs());
            }
            Value allowed =
                    Value.ONE.max(Value.load(Row.plusA(rows.now + i)).abs()).times(FlightRows.TRANSITION_TOLERANCE);
            matrix = matrix.maxUnsigned(
                    errorRate(Row.plusA(i)).times(length).over(allowed).abs());
        }
        Value scaled = own.times(length).over(Value.load(rows.tolerance)).abs();
        return rows.inParts(
                new Script().then(code.compile(new Program().set(rows.error, scaled))),
                new Program().set(rows.error, matrix),
                2 * n);
    }

    private Program dense() {
        Program program = new Program();
        for (int i = 0; i < n; i++) {
            Value[] quartic = DormandPrince.quartic(
                    Value.load(rows.now + i), Value.load(rows.next + i), Value.load(rows.length), slopesOf(Row.at(i)));
            for (int k = 1; k <= rows.order; k++) {
                program.set(rows.courses + rows.order * i + k - 1, quartic[k]);
            }
        }
        return program;
    }
}
