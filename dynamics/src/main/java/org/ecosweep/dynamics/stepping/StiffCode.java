package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.List;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;
import org.ecosweep.dynamics.kernel.Workspace;
import org.hipparchus.util.FastMath;

/**
 * A step of {@link Rodas} in every lane. A variable that is a factor of its equation is integrated as its logarithm, so
 * that even a fall at the fastest rate costs no steps. The others are mantissas under held exponents. The linear systems
 * are solved without pivoting, which has no branches; a step that this spoils shows it in its error.
 */
final class StiffCode implements FlowMethod {
    private final Equations equations;
    private final Layout rows;
    private final StepControl control;
    private final boolean absorbing;
    private final Compilation code;
    private final int accepted;
    /** For each variable, its coordinate at the end of the step, and the two terms of the dense output. */
    private final int results;

    private final Routines routines;

    StiffCode(Equations equations, Machine machine, boolean absorbing) {
        this.equations = equations;
        this.absorbing = absorbing;
        rows = equations.layout;
        control = new StepControl(equations);
        code = new Compilation(machine, rows.size());
        accepted = code.take(1);
        results = code.take(3 * rows.n);
        Program before = new Program();
        Routine attempt = code.compile(attempt().hoistInto(before, code));
        Routine commit = code.compile(commit().hoistInto(before, code));
        Program after = new Program();
        for (int i = 0; i < rows.n; i++) {
            Fold.of(control.withinTolerance(i, Value.load(rows.mantissa + i)), Value.load(rows.exponent + i))
                    .into(after, equations, i, absorbing || equations.factors(i));
        }
        routines = new Routines(
                code,
                RUN,
                accepted,
                attempt,
                code.compile(new Script()),
                commit,
                code.compile(new Script().then(attempt).then(commit)),
                code.compile(after),
                code.compile(before));
    }

    private Program attempt() {
        int n = rows.n;
        Value h = control.length(Value.load(rows.wishedStep), Value.load(rows.remaining));
        Value[][] k = new Value[Rodas.COUNT][n];
        Equations.Bound start = at(position(k, 0), Value.load(rows.time));
        Value[][] matrix = new Value[n][n];
        Value[] fastest = new Value[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Value entry = control.unlessAbsorbed(
                        absorbing, i, control.unlessAbsorbed(absorbing, j, start.rateSlope(i, j)));
                fastest[i] = i == j ? entry.abs() : fastest[i];
                matrix[i][j] = entry.fma(h.times(-Rodas.GAMMA), Value.of(i == j ? 1 : 0));
            }
        }
        Elimination solver = new Elimination(matrix);
        for (int s = 0; s < Rodas.COUNT; s++) {
            Equations.Bound stage =
                    s == 0 ? start : at(position(k, s), h.fma(Value.of(Rodas.NODES[s]), Value.load(rows.time)));
            for (int i = 0; i < n; i++) {
                Value rate = start.rateDrift(i).fma(h.times(Rodas.DRIFTS[s]), stage.rate(i));
                k[s][i] = control.unlessAbsorbed(absorbing, i, rate)
                        .fma(h, weighted(Rodas.COUPLINGS[s], k, i))
                        .times(Rodas.GAMMA);
            }
            solver.solve(k[s]);
        }
        Value[] end = position(k, Rodas.COUNT);
        Program program = new Program();
        List<StepControl.Trial> trials = new ArrayList<>();
        Value span = control.noiseTime(h);
        Equations.Bound held = equations.atStartOfRun();
        for (int i = 0; i < n; i++) {
            program.set(results + 3 * i, end[i])
                    .set(results + 3 * i + 1, weighted(Rodas.DENSE[0], k, i))
                    .set(results + 3 * i + 2, weighted(Rodas.DENSE[1], k, i));
            // The terms of a fast equation add up only over its own short time, and not over the step.
            Value share = Value.steady(rows.absoluteTolerance);
            Value noise =
                    share.times(Value.ZERO.max(held.terms(i))).fma(span.over(span.fma(fastest[i], Value.ONE)), share);
            trials.add(
                    equations.factors(i)
                            ? new StepControl.Trial(Value.ONE, Value.ONE, k[Rodas.COUNT - 1][i], Value.ZERO)
                            : new StepControl.Trial(
                                    Value.load(rows.mantissa + i), end[i], k[Rodas.COUNT - 1][i], noise));
        }
        control.decide(program, control.error(trials, Value.ZERO), h, accepted);
        return program;
    }

    private Value[] position(Value[][] k, int stage) {
        Value[] position = new Value[rows.n];
        for (int i = 0; i < rows.n; i++) {
            Value start = equations.factors(i) ? Value.ZERO : Value.load(rows.mantissa + i);
            position[i] = start.plus(weighted(Rodas.STAGES[stage], k, i));
        }
        return position;
    }

    private static Value weighted(double[] weights, Value[][] k, int i) {
        return DormandPrince.weighted(weights, s -> k[s][i]);
    }

    private Wide variable(int i, Value coordinate) {
        if (!equations.factors(i)) {
            return Wide.of(coordinate, Value.steady(rows.exponent + i));
        }
        Wide start = Wide.of(Value.load(rows.mantissa + i), Value.load(rows.exponent + i));
        return coordinate.is(0) ? start : start.times(Elementary.wideExp(coordinate));
    }

    private Equations.Bound at(Value[] position, Value time) {
        return equations
        .new Bound(
                i -> variable(i, position[i]).mantissa().value(),
                i -> variable(i, position[i]).exponent(),
                time,
                true);
    }

    private Program commit() {
        Program program = new Program();
        Value taken = Value.load(accepted);
        for (int i = 0; i < rows.n; i++) {
            Value mantissa = Value.load(rows.mantissa + i);
            if (equations.factors(i)) {
                Value exponent = Value.load(rows.exponent + i);
                Value moves = exponent.ifLess(Equations.ABSENT, Value.ZERO, taken);
                Wide end = variable(i, Value.load(results + 3 * i)).normalised();
                program.set(rows.mantissa + i, moves.ifPositive(end.mantissa().value(), mantissa))
                        .set(rows.exponent + i, moves.ifPositive(end.exponent(), exponent));
            } else {
                program.set(
                        rows.mantissa + i, taken.ifPositive(control.wrapped(i, Value.load(results + 3 * i)), mantissa));
            }
        }
        return program;
    }

    @Override
    public Routines routines() {
        return routines;
    }

    @Override
    public double end(Workspace workspace, int slot, int i, int piece) {
        double end = workspace.get(results + 3 * i, slot);
        return equations.factors(i) ? workspace.get(rows.mantissa + i, slot) * FastMath.exp(end) : end;
    }

    @Override
    public Arc course(Workspace workspace, int slot, int i) {
        double start = workspace.get(rows.mantissa + i, slot);
        boolean logarithm = equations.factors(i);
        double[] cubic = Rodas.cubic(
                logarithm ? 0 : start,
                workspace.get(results + 3 * i, slot),
                workspace.get(results + 3 * i + 1, slot),
                workspace.get(results + 3 * i + 2, slot));
        boolean absent = workspace.get(rows.exponent + i, slot) < Equations.ABSENT;
        return absent ? new Arc(new double[] {start}) : new Arc(cubic, logarithm ? start : 0);
    }
}
