package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Expansion;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Workspace;

/** A step of {@link Taylor} in every lane. As in {@link PairCode}, mantissas are integrated while exponents are held. */
final class SeriesCode implements FlowMethod {
    /** A lane that finishes its leg waits for the end of the run. */
    private static final int STEPS_IN_A_RUN = 6;

    /** A step is planned for this share of the angle that would have it refused. */
    private static final double SAFE_TURN = 0.7 * StepControl.MOST_OF_A_TURN;

    private final Equations equations;
    private final Layout rows;
    private final StepControl control;
    private final Compilation code;
    private final Program before = new Program();
    private final boolean measuring;
    private final Ledger ledger;
    private final Unknowns state;
    private final Pieces pieces;

    /** Of a frame that integrates the trace of the Jacobian; else empty. */
    private final int[] volumeRows;

    private final Unknowns volume;

    private final int span;
    private final int cut;
    private final int fraction;
    private final int accepted;

    /** For each variable, its absolute tolerance and its slope at the end of the step. */
    private final int floors;

    private final int lastSlopes;

    private final Routines routines;

    /** @param vectors how many tangent vectors are moved; 0 if it does not measure */
    SeriesCode(Equations equations, Machine machine, int vectors) {
        this.equations = equations;
        measuring = vectors > 0;
        rows = equations.layout;
        control = new StepControl(equations);
        code = new Compilation(machine, rows.size());
        Frame frame = equations.frame(vectors);
        ledger = new Ledger(equations, code, before, measuring ? Ledger.Detail.WHOLE : Ledger.Detail.ENDS);
        state = new Unknowns(Unknowns.loads(Row.at(rows.mantissa), rows.n), Row.at(code.take(rows.n * Taylor.ORDER)));
        span = code.take(1);
        cut = code.take(1);
        fraction = code.take(1);
        accepted = code.take(1);
        floors = code.take(rows.n);
        lastSlopes = code.take(rows.n);
        pieces = new Pieces(code, rows.n);

        Equations.Bound bound = at(i -> Value.load(rows.mantissa + i), Value.load(rows.time));
        Expansion expansion = new Expansion();
        Program orbit = new Program();
        Value length = control.length(Value.load(rows.wishedStep).times(Taylor.GROWTH), Value.load(rows.remaining));
        Value needed = expand(bound, expansion, length, orbit);
        Variations variations = new Variations(code, rows.n, expansion, orbit, before);
        Script tangents = new Script();
        Value[] jacobian = measuring
                ? equations.withoutCounters(bound.relativeJacobian(i -> Value.steady(rows.exponent + i)))
                : new Value[0];
        for (Bundle bundle : measuring ? frame.bundles(jacobian) : List.<Bundle>of()) {
            tangents.then(variations.expand(bundle, Value.load(span), cut, control.tangentTolerance()));
        }
        volumeRows = frame.volume().stream().toArray();
        volume = new Unknowns(
                Arrays.stream(volumeRows).mapToObj(Value::load).toList(),
                Row.at(code.take(volumeRows.length * Taylor.ORDER)));
        volume.solve(expansion, length, i -> Frame.trace(jacobian, rows.n), orbit);
        if (volumeRows.length > 0) {
            needed = needed.max(
                    Taylor.unlessUndefined(volume.in(expansion), Value.ONE.over(control.tangentTolerance())));
        }
        Script trying = new Script()
                .then(compile(orbit.set(span, length).set(cut, needed)))
                .then(tangents)
                .then(compile(judge()));
        Script normalise = measuring ? frame.normalise(code) : new Script();
        Script taking = new Script()
                .then(compile(commit()))
                .then(variations.move(Value.load(fraction), 0))
                .then(frame.orthogonalises() ? normalise : new Script());
        routines = new Routines(
                code,
                STEPS_IN_A_RUN,
                accepted,
                code.compile(new Script().then(trying).then(code.compile(pieces.values(state, Value.load(fraction))))),
                code.compile(pieces.slopes(state, Value.load(fraction))),
                code.compile(taking),
                code.compile(trying.then(taking)),
                code.compile(new Script()
                        .then(code.compile(ledger.fold(false, frame)))
                        .then(normalise)),
                code.compile(before));
    }

    private Routine compile(Program program) {
        return code.compile(program.hoistInto(before, code));
    }

    private Equations.Bound at(IntFunction<Value> mantissa, Value time) {
        return equations.new Bound(mantissa, i -> Value.steady(rows.exponent + i), time, true);
    }

    /** Returns the cut that the state needs. */
    private Value expand(Equations.Bound bound, Expansion expansion, Value length, Program program) {
        expansion.define(Value.load(rows.time), k -> k == 1 ? length : Value.ZERO);
        state.solve(expansion, length, i -> bound.held(i).value(), program);
        List<Value[]> series = state.in(expansion);
        Value haste = expansion.haste();
        Value[] weights = new Value[rows.n];
        for (int i = 0; i < rows.n; i++) {
            Value size = series.get(i)[0].abs();
            Value floor = Value.ZERO;
            if (!equations.factors(i)) {
                floor = absoluteTolerance(i, bound);
                program.set(floors + i, floor);
                // One that passes through zero is soon as large as its change.
                size = size.max(series.get(i)[1].abs().times(1 / (Taylor.GROWTH * Taylor.GROWTH)));
            }
            if (equations.isAngle(i)) {
                size = control.turn(i);
                haste = haste.max(series.get(i)[1].abs().over(size.times(SAFE_TURN)));
            }
            weights[i] = Value.ONE.over(size.fma(Value.steady(rows.relativeTolerance), floor));
        }
        Value needed = Taylor.cut(series, i -> weights[i]);
        return haste.is(0) ? needed : needed.max(Powers.level(haste));
    }

    /** As in {@link PairCode}, but from where the step starts, since a variable falls much further in a run of these. */
    private Value absoluteTolerance(int i, Equations.Bound bound) {
        Value size = Value.load(rows.mantissa + i).abs();
        Value time = Value.load(rows.wishedStep).times(1.0 / Taylor.WORTH);
        return Value.ZERO
                .max(bound.terms(i))
                .fma(time, size.ifPositive(size, Value.ONE))
                .times(Value.steady(rows.absoluteTolerance));
    }

    private Program judge() {
        Value share = Taylor.fraction(Value.load(cut));
        Value h = share.times(Value.load(span));
        Value[] after = new Value[rows.n];
        Arrays.setAll(after, i -> Polynomials.at(state.series(i), share));
        Equations.Bound there = at(i -> after[i], h.plus(Value.load(rows.time)));
        Program program = new Program();
        List<StepControl.Trial> trials = new ArrayList<>();
        for (int i = 0; i < rows.n; i++) {
            program.set(pieces.last(i), after[i]);
            if (measuring) {
                program.set(lastSlopes + i, there.held(i).value().times(Value.load(span)));
            }
            trials.add(new StepControl.Trial(
                    Value.load(rows.mantissa + i),
                    after[i],
                    Taylor.error(
                            state.series(i),
                            share,
                            Value.load(span),
                            there.held(i).value()),
                    equations.factors(i) ? Value.ZERO : Value.load(floors + i)));
        }
        Value error = control.error(trials, Value.ZERO);
        Value factor = error.ifLess(1, Value.ONE, Value.of(Taylor.RETREAT / Taylor.GROWTH));
        control.decide(program, error, h, accepted, factor, Taylor.WORTH);
        return program.set(fraction, error.ifLess(1, share, Value.ZERO));
    }

    private Program commit() {
        Program program = new Program();
        Value taken = Value.load(accepted);
        Value share = Value.load(fraction);
        for (int i = 0; i < rows.n; i++) {
            Value[] series = state.series(i);
            Value after = taken.ifPositive(Value.load(pieces.last(i)), series[0]);
            Value kept = equations.isAngle(i) ? taken.ifPositive(control.wrapped(i, after), series[0]) : after;
            program.set(rows.mantissa + i, kept);
            if (measuring) {
                Value turn = taken.ifPositive(
                        Polynomials.turningValue(series, share, after, Value.load(lastSlopes + i)), series[0]);
                ledger.measure(
                        program,
                        i,
                        taken,
                        after,
                        turn,
                        Polynomials.mean(series, share),
                        Polynomials.passing(series, share, after));
            } else {
                ledger.note(program, i, kept, kept);
            }
        }
        for (int k = 0; k < volumeRows.length; k++) {
            Value[] series = volume.series(k);
            program.set(volumeRows[k], taken.ifPositive(Polynomials.at(series, share), series[0]));
        }
        return program;
    }

    @Override
    public Routines routines() {
        return routines;
    }

    @Override
    public int pieces() {
        return Taylor.PIECES;
    }

    @Override
    public double end(Workspace workspace, int slot, int i, int piece) {
        return pieces.end(workspace, slot, i, piece);
    }

    @Override
    public boolean passes(Workspace workspace, int slot, int i, double mark, boolean below) {
        return pieces.passes(workspace, slot, i, mark, below);
    }

    @Override
    public boolean rises(Workspace workspace, int slot, int i, int piece) {
        return pieces.rises(workspace, slot, i, piece);
    }

    @Override
    public Arc course(Workspace workspace, int slot, int i) {
        double[] terms = new double[Taylor.ORDER + 1];
        terms[0] = workspace.get(rows.mantissa + i, slot);
        int first = state.row(i, 1).index();
        for (int k = 1; k < terms.length; k++) {
            terms[k] = workspace.get(first + k - 1, slot);
        }
        return new Arc(terms, 0, 0, workspace.get(fraction, slot));
    }
}
