package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Workspace;

/**
 * A step of {@link DormandPrince} in every lane. Mantissas are integrated while exponents
 * are held, and a population's error is judged relative to its size, however small, so it cannot turn negative.
 */
final class PairCode implements FlowMethod {
    private static final int LAST = DormandPrince.SLOPES - 1;

    /** Up to this many tangent components fit one routine that the JIT still inlines. More go a vector at a time. */
    private static final int FEW_COMPONENTS = 9;

    private final Compilation code;
    private final int step;
    private final int accepted;
    private final int quartics;
    private final int trial;
    private final StepControl control;

    private final Equations equations;
    private final Layout rows;
    private final boolean measuring;
    private final boolean absorbing;
    private final int span;
    /** The rows of each slope: one for each component, and for equations with time, the node of its stage. */
    private final int stride;

    private final int tangentsAtOnce;

    private final int slopes;
    private final int tangentError;
    private final int nextStep;
    private final Ledger ledger;

    private final Frame frame;
    private final Routines routines;

    /**
     * @param absorbing whether a variable may have reached zero in finite time, where its equation has no slope
     * @param vectors how many tangent vectors are moved; 0 if it does not measure
     */
    PairCode(Equations equations, Machine machine, boolean absorbing, int vectors) {
        this.absorbing = absorbing;
        this.equations = equations;
        measuring = vectors > 0;
        frame = equations.frame(vectors);
        rows = equations.layout;
        control = new StepControl(equations);
        code = new Compilation(machine, rows.size());
        int components = measuring ? frame.components() : 0;
        span = rows.n + components;
        tangentsAtOnce = components <= FEW_COMPONENTS ? components : rows.n;
        trial = code.take(span);
        stride = span + (equations.timed() ? 1 : 0);
        slopes = code.take(stride * DormandPrince.SLOPES);
        step = code.take(1);
        accepted = code.take(1);
        tangentError = code.take(1);
        nextStep = code.take(1);

        Program before = new Program()
                .set(step, control.length(Value.load(rows.wishedStep), Value.load(rows.remaining)))
                .set(tangentError, Value.ZERO);
        ledger = new Ledger(equations, code, before, measuring ? Ledger.Detail.WHOLE : Ledger.Detail.LAST);
        IntFunction<Value> exponent = i -> Value.steady(rows.exponent + i);
        for (int s = 0; s <= LAST && equations.timed(); s++) {
            before.set(slopes + s * stride + span, Value.of(DormandPrince.NODES[s]));
        }
        Value time = Value.load(Row.plusA(slopes + span)).fma(Value.load(step), Value.load(rows.time));
        Equations.Bound bound = equations.new Bound(i -> Value.load(trial + i), exponent, time, true);
        Program field = new Program();
        for (int i = 0; i < rows.n; i++) {
            field.set(Row.plusA(slopes + i), unlessAbsorbed(i, bound.held(i).value()));
        }
        Value[] jacobian = equations.withoutCounters(bound.relativeJacobian(exponent));
        Arrays.setAll(jacobian, k -> unlessAbsorbed(k / rows.n, unlessAbsorbed(k % rows.n, jacobian[k])));
        IntFunction<Script> tangentSlope = measuring
                ? frame.slope(code, field, jacobian, trial + rows.n, slopes + rows.n)
                : offset -> new Script();
        Routine slope = code.compile(field.hoistInto(before, code));
        IntFunction<Script> evaluation =
                s -> trialOf(s).then(slope, s * stride, 0).then(tangentSlope.apply(s * stride));
        Script stages = new Script();
        for (int s = 1; s <= LAST; s++) {
            stages.then(evaluation.apply(s));
        }
        stages.then(forTangents(judgeTangents())).then(code.compile(judge().hoistInto(before, code)));
        Script taking = new Script()
                .then(code.compile(commit().hoistInto(before, code)))
                .then(forTangents(commit(new Program(), Row.plusA(rows.n), tangentsAtOnce)));
        quartics = code.take(DormandPrince.TERMS * rows.n);
        routines = new Routines(
                code,
                measuring ? Math.min(RUN, frame.patience()) : RUN,
                accepted,
                code.compile(stages),
                code.compile(dense()),
                code.compile(taking),
                code.compile(stages.then(taking)),
                code.compile(new Script()
                        .then(code.compile(ledger.fold(absorbing, frame)))
                        .then(measuring ? frame.normalise(code) : new Script())),
                code.compile(new Script().then(code.compile(before)).then(evaluation.apply(0))));
    }

    /** Sets the state at which that slope is taken. Many tangent components go a vector at a time, like the state. */
    private Script trialOf(int stage) {
        int atOnce = span - rows.n <= FEW_COMPONENTS ? span : rows.n;
        Program program = new Program();
        for (int c = 0; c < atOnce; c++) {
            Value start = Value.load(Row.plusA(rows.mantissa + c));
            program.set(
                    Row.plusA(trial + c), DormandPrince.stage(stage, start, Value.load(step), slopesOf(Row.plusA(c))));
        }
        return inParts(program, atOnce, span);
    }

    private Script forTangents(Program program) {
        return inParts(program, tangentsAtOnce, span - rows.n);
    }

    private Script inParts(Program program, int atOnce, int components) {
        Routine routine = code.compile(program);
        Script script = new Script();
        for (int offset = 0; offset < components; offset += atOnce) {
            script.then(routine, offset, 0);
        }
        return script;
    }

    private Value unlessAbsorbed(int i, Value value) {
        return control.unlessAbsorbed(absorbing, i, value);
    }

    @Override
    public Routines routines() {
        return routines;
    }

    @Override
    public double end(Workspace workspace, int slot, int i, int piece) {
        return workspace.get(trial + i, slot);
    }

    @Override
    public boolean rises(Workspace workspace, int slot, int i, int piece) {
        return workspace.get(slopes + LAST * stride + i, slot) > 0;
    }

    @Override
    public Arc course(Workspace workspace, int slot, int i) {
        double[] coefficients = new double[DormandPrince.TERMS];
        Arrays.setAll(coefficients, c -> workspace.get(quartics + DormandPrince.TERMS * i + c, slot));
        return new Arc(coefficients);
    }

    private IntFunction<Value> slopesOf(Row component) {
        return s -> Value.load(component.next(slopes + s * stride));
    }

    private Program judgeTangents() {
        Value total = Value.load(tangentError);
        for (int c = 0; c < tangentsAtOnce; c++) {
            Value error = DormandPrince.weighted(DormandPrince.ERROR, slopesOf(Row.plusA(rows.n + c)))
                    .times(Value.load(step));
            total = error.fma(error, total);
        }
        return new Program().set(tangentError, total);
    }

    private Program judge() {
        Equations.Bound atStart = equations.atStartOfRun();
        List<StepControl.Trial> trials = IntStream.range(0, rows.n)
                .mapToObj(i -> new StepControl.Trial(
                        Value.load(rows.mantissa + i),
                        Value.load(trial + i),
                        DormandPrince.weighted(DormandPrince.ERROR, slopesOf(Row.at(i)))
                                .times(Value.load(step)),
                        absoluteTolerance(i, atStart)))
                .toList();
        Value loose = control.tangentTolerance();
        // A Jacobian with no value spoils the exponents, but must not stop the orbit.
        Value tangents = !measuring
                ? Value.ZERO
                : Value.ZERO.max(Value.load(tangentError).times(Value.ONE.over(loose.times(loose))));
        Value h = Value.load(step);
        Program program = new Program();
        Value next = control.decide(program, control.error(trials, tangents), h, accepted);
        return program.set(nextStep, next).set(tangentError, Value.ZERO);
    }

    /**
     * In mantissa units, so it has none of the model's. It is a share of the variable's size at the start of the run of
     * steps, and of what the terms of its equation add in one step. So a small compartment with small terms keeps its
     * relative accuracy, and a variable that is small because large terms cancel is not asked for more than they hold.
     */
    private Value absoluteTolerance(int i, Equations.Bound atStart) {
        if (equations.factors(i)) {
            return Value.ZERO;
        }
        Value share = Value.steady(rows.absoluteTolerance);
        // Terms with no value must not spoil the error, which then rests on the size alone.
        return share.times(Value.ZERO.max(atStart.terms(i))).fma(control.noiseTime(Value.load(step)), share);
    }

    private Program commit() {
        Program program = new Program().set(step, Value.load(nextStep));
        Value taken = Value.load(accepted);
        for (int i = 0; i < rows.n && measuring; i++) {
            Value before = Value.load(rows.mantissa + i);
            Value after = taken.ifPositive(Value.load(trial + i), before);
            IntFunction<Value> slope = slopesOf(Row.at(i));
            IntFunction<Value> k = s -> slope.apply(s).times(Value.load(step));
            Value turn = taken.ifPositive(DormandPrince.turningValue(quartic(i), k.apply(LAST)), before);
            Value mean = k.apply(0)
                    .minus(k.apply(LAST))
                    .fma(Value.of(1.0 / 12), before.plus(after).times(0.5));
            ledger.measure(program, i, taken, after, turn, mean, Polynomials.passing(quartic(i), Value.ONE, after));
        }
        commit(program, Row.at(0), rows.n);
        for (int i : Matrices.indices(equations.variables(equations::isAngle))) {
            program.set(
                    rows.mantissa + i,
                    taken.ifPositive(control.wrapped(i, Value.load(trial + i)), Value.load(rows.mantissa + i)));
        }
        return program;
    }

    /** The last slope of an accepted step is the first of the next. */
    private Program commit(Program program, Row first, int count) {
        Value taken = Value.load(accepted);
        for (int c = 0; c < count; c++) {
            Row state = first.next(rows.mantissa + c);
            IntFunction<Value> k = slopesOf(first.next(c));
            program.set(state, taken.ifPositive(Value.load(first.next(trial + c)), Value.load(state)));
            program.set(first.next(slopes + c), taken.ifPositive(k.apply(LAST), k.apply(0)));
        }
        return program;
    }

    private Value[] quartic(int i) {
        return DormandPrince.quartic(
                Value.load(rows.mantissa + i), Value.load(trial + i), Value.load(step), slopesOf(Row.at(i)));
    }

    private Program dense() {
        Program program = new Program();
        for (int c = 0; c < DormandPrince.TERMS * rows.n; c++) {
            program.set(quartics + c, quartic(c / DormandPrince.TERMS)[c % DormandPrince.TERMS]);
        }
        return program;
    }
}
