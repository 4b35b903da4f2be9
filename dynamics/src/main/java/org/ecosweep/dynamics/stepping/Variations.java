package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Expansion;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Term;
import org.ecosweep.dynamics.kernel.Value;

/** Takes tangent vectors through a step of {@link Taylor}. One routine serves all the vectors of a {@link Bundle}. */
final class Variations {
    private static final int ORDER = Taylor.ORDER;

    private final Compilation code;
    private final int n;
    private final Expansion orbit;
    private final Program along;
    private final Program before;
    private final List<Bundle> bundles = new ArrayList<>();
    private final List<Unknowns> solved = new ArrayList<>();

    /** For each part of a matrix, the series as later programs find it. */
    private final Map<Value, Value[]> carried = new HashMap<>();

    /**
     * @param along the program that expands the orbit, and is given the series of the matrices to store
     * @param before the one for what is steady
     */
    Variations(Compilation code, int n, Expansion orbit, Program along, Program before) {
        this.code = code;
        this.n = n;
        this.orbit = orbit;
        this.along = along;
        this.before = before;
    }

    /**
     * What expands the vectors, after the orbit.
     *
     * @param cut a row that is raised to the {@link Taylor#cut} that they need
     * @param tolerance against each vector's largest component
     */
    Script expand(Bundle bundle, Value span, int cut, Value tolerance) {
        List<Value> vector = Unknowns.loads(Row.plusA(bundle.first()), n);
        Unknowns unknowns = new Unknowns(vector, Row.plusB(code.take(bundle.count() * n * ORDER)));
        bundles.add(bundle);
        solved.add(unknowns);
        Expansion expansion = new Expansion();
        Program program = new Program();
        unknowns.solve(expansion, span, i -> rate(bundle.matrix(), i, vector, expansion), program);
        Value size = vector.stream().map(Value::abs).reduce(Value.ZERO, Taylor::larger);
        Value weight = Value.ONE.over(size.times(tolerance));
        program.set(cut, Value.load(cut).max(Taylor.unlessUndefined(unknowns.in(expansion), weight)));
        return forEach(bundle, code.compile(program.hoistInto(before, code)));
    }

    /** Entries that differ only by a flat factor share one product of series. */
    private Value rate(Value[] matrix, int i, List<Value> vector, Expansion expansion) {
        Map<Value, List<Term>> byCore = new LinkedHashMap<>();
        for (int j = 0; j < n; j++) {
            Term entry = orbit.factored(matrix[i * n + j]);
            if (!entry.coefficient().is(0)) {
                byCore.computeIfAbsent(entry.core(), core -> new ArrayList<>())
                        .add(new Term(carry(entry.coefficient(), expansion), vector.get(j)));
            }
        }
        Value sum = Value.ZERO;
        for (Map.Entry<Value, List<Term>> group : byCore.entrySet()) {
            Value core = carry(group.getKey(), expansion);
            List<Term> terms = group.getValue();
            Value joint = terms.stream().map(Term::value).reduce(Value.ZERO, Value::plus);
            // A lone product may be one that another row has too.
            sum = terms.size() == 1
                    ? terms.get(0).coefficient().fma(core.times(terms.get(0).core()), sum)
                    : core.fma(joint, sum);
        }
        return sum;
    }

    private Value carry(Value value, Expansion expansion) {
        if (value.isSteady()) {
            return value;
        }
        Value[] terms = carried.computeIfAbsent(value, this::store);
        expansion.define(terms[0], k -> terms[k]);
        return terms[0];
    }

    private Value[] store(Value value) {
        Value[] terms = new Value[ORDER];
        for (int k = 0; k < ORDER; k++) {
            Value term = orbit.term(value, k);
            terms[k] = term.is(0) ? term : along.home(term, code);
        }
        return terms;
    }

    /**
     * What moves all vectors by that fraction of the span.
     *
     * @param shift the rows from a vector to where it is written
     */
    Script move(Value fraction, int shift) {
        Script script = new Script();
        for (int b = 0; b < bundles.size(); b++) {
            Bundle bundle = bundles.get(b);
            Program program = new Program();
            for (int i = 0; i < n; i++) {
                Value[] series = solved.get(b).series(i);
                program.set(
                        Row.plusA(bundle.first() + i + shift),
                        fraction.ifPositive(Polynomials.at(series, fraction), series[0]));
            }
            script.then(forEach(bundle, code.compile(program)));
        }
        return script;
    }

    private Script forEach(Bundle bundle, Routine routine) {
        Script script = new Script();
        for (int c = 0; c < bundle.count(); c++) {
            script.then(routine, c * n, c * n * ORDER);
        }
        return script;
    }
}
