package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Expansion;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;

/** Writes the {@link FlightCode} of {@link Taylor}. The flight's length is the span. */
final class SeriesFlight {
    private final FlightRows rows;
    private final Compilation code;
    private final int n;
    private final Program before = new Program();
    private final Value span;
    private final Value time;
    private final Unknowns position;

    /** The integrals of the Jacobian's diagonal; none without a load. */
    private final Unknowns stretching;

    private final int integrals;

    SeriesFlight(FlightRows rows) {
        this.rows = rows;
        code = rows.code;
        n = rows.n;
        span = Value.load(rows.length);
        time = Value.load(rows.lane.time);
        position = new Unknowns(Unknowns.loads(Row.at(rows.now), n), Row.at(rows.courses));
        integrals = rows.load == Flight.Load.NONE ? 0 : n;
        stretching = new Unknowns(
                Unknowns.loads(Row.at(rows.now + n), integrals), Row.at(code.take(integrals * Taylor.ORDER)));
    }

    FlightCode compile() {
        FlightRows.Field field = rows.field(
                i -> Value.load(rows.now + i),
                time,
                i -> Value.load(rows.velocity + i).times(span));
        Expansion expansion = new Expansion();
        Program orbit = expand(field, expansion);
        Variations variations = new Variations(code, n, expansion, orbit, before);
        Script tangents = rows.load != Flight.Load.TANGENTS
                ? new Script()
                : variations.expand(
                        new Bundle(field.jacobian(), rows.now + 2 * n, rows.columns),
                        span,
                        rows.cut,
                        Value.of(FlightRows.TRANSITION_TOLERANCE));
        Script prepare = new Script().then(compile(orbit)).then(tangents);
        Script step = new Script()
                .then(compile(judge()))
                .then(variations.move(Value.load(rows.fraction), rows.next - rows.now));
        Routine standing = compile(rows.store(rows.field(i -> Value.load(rows.now + i), time), true, new Program()));
        return new FlightCode(
                rows,
                new Script().then(code.compile(before)).then(standing),
                prepare,
                step,
                rows.inParts(new Script(), rows.each(c -> Value.load(c.next(rows.next)), rows.now, new Program()), 0));
    }

    private Routine compile(Program program) {
        return code.compile(program.hoistInto(before, code));
    }

    private Program expand(FlightRows.Field field, Expansion expansion) {
        Program program = new Program();
        expansion.define(time, k -> k == 1 ? span : Value.ZERO);
        position.solve(expansion, span, i -> field.rates()[i], program);
        Value weight = Value.ONE.over(Value.load(rows.tolerance));
        Value needed = Taylor.cut(position.in(expansion), i -> weight).max(Powers.level(expansion.haste()));
        stretching.solve(expansion, span, i -> field.jacobian()[i * n + i], program);
        if (integrals > 0) {
            needed = needed.max(Taylor.cut(stretching.in(expansion), i -> weight.times(1 / FlightRows.ROUGHER)));
        }
        return program.set(rows.cut, needed);
    }

    /** The largest error over what is allowed. NaN counts as the largest, in the load too. */
    private Program judge() {
        Value share = Taylor.fraction(Value.load(rows.cut));
        Value[] after = new Value[n];
        Arrays.setAll(after, i -> Polynomials.at(position.series(i), share));
        FlightRows.Field there = rows.field(i -> after[i], share.fma(span, time));
        Program program = rows.store(there, rows.load == Flight.Load.TANGENTS, new Program());
        Value worst = Value.ZERO;
        for (int i = 0; i < n; i++) {
            program.set(rows.next + i, after[i]);
            worst = Taylor.larger(
                    worst,
                    Taylor.error(position.series(i), share, span, there.rates()[i])
                            .abs());
        }
        for (int i = 0; i < integrals; i++) {
            Value integral = Polynomials.at(stretching.series(i), share);
            program.set(rows.next + n + i, integral);
            worst = Taylor.larger(worst, integral.minus(integral).abs());
        }
        return program.set(rows.fraction, share).set(rows.error, worst.over(Value.load(rows.tolerance)));
    }
}
