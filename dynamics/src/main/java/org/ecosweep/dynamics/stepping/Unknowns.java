package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.kernel.Expansion;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Value;

/** Rows that change at given rates, and their {@link Taylor} series, which are kept in rows of their own. */
final class Unknowns {
    private final List<Value> values;
    private final Row first;

    /** @param first of {@link Taylor#ORDER} rows for each value */
    Unknowns(List<Value> values, Row first) {
        this.values = values;
        this.first = first;
    }

    /** The values in that many rows. */
    static List<Value> loads(Row first, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Value.load(first.next(i)))
                .toList();
    }

    /** Has the program store the series. */
    void solve(Expansion expansion, Value span, IntFunction<Value> rates, Program program) {
        for (int i = 0; i < values.size(); i++) {
            Value rate = rates.apply(i);
            expansion.define(values.get(i), k -> expansion.term(rate, k - 1).times(Taylor.step(span, k)));
        }
        for (int k = 1; k <= Taylor.ORDER; k++) {
            for (int i = 0; i < values.size(); i++) {
                program.set(row(i, k), expansion.term(values.get(i), k));
            }
        }
    }

    /** The series in the program that solves for them. */
    List<Value[]> in(Expansion expansion) {
        return values.stream()
                .map(value -> IntStream.rangeClosed(0, Taylor.ORDER)
                        .mapToObj(k -> expansion.term(value, k))
                        .toArray(Value[]::new))
                .toList();
    }

    /** One series in a later program. */
    Value[] series(int i) {
        Value[] terms = new Value[Taylor.ORDER + 1];
        Arrays.setAll(terms, k -> k == 0 ? values.get(i) : Value.load(row(i, k)));
        return terms;
    }

    /** Of a term from order 1 on. */
    Row row(int i, int k) {
        return first.next(i * Taylor.ORDER + k - 1);
    }
}
