package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.hipparchus.util.FastMath;

/**
 * The spectrum of up to three variables by compound matrices. A vector moved by the Jacobian grows at the first exponent,
 * a plane's normal moved by the cofactors at the sum of two, and the determinant at the sum of all. Nothing is
 * orthogonalised, so nothing cancels, and a step needs no division or root.
 */
final class ExteriorFrame implements Frame {
    static final int MOST_VARIABLES = 3;

    private final Layout rows;
    private final boolean map;
    private final int n;
    private final int vectors;

    /** The place of the determinant among the components. An ODE keeps its logarithm, which no stiffness can upset. */
    private final int volume;

    ExteriorFrame(Layout rows, boolean map, int vectors) {
        this.vectors = vectors;
        this.rows = rows;
        this.map = map;
        n = rows.n;
        volume = components(n) - 1;
    }

    static int components(int n) {
        return (n - 1) * n + 1;
    }

    @Override
    public int components() {
        return vectors == n ? volume + 1 : vectors * n;
    }

    @Override
    public int vectors() {
        return vectors;
    }

    @Override
    public int patience() {
        return Integer.MAX_VALUE;
    }

    @Override
    public int deepestDip() {
        return map ? 64 : 32;
    }

    @Override
    public Script multiply(Compilation code, Program program, Value[] j) {
        Value[] cofactors = IntStream.range(0, n * n)
                .mapToObj(k -> cofactor(j, k / n, k % n))
                .toArray(Value[]::new);
        for (int group = 0; group < Math.min(vectors, n - 1); group++) {
            for (int i = 0; i < n; i++) {
                program.set(
                        rows.frame + group * n + i,
                        Frame.dot(group == 0 ? j : cofactors, i * n, 1, group(rows.frame, group)));
            }
        }
        if (vectors == n) {
            Value determinant = Frame.dot(cofactors, 0, 1, Arrays.copyOf(j, n));
            program.set(rows.frame + volume, Value.load(rows.frame + volume).times(determinant));
        }
        return new Script();
    }

    private Value cofactor(Value[] j, int row, int column) {
        if (n < 3) {
            Value minor = n == 1 ? Value.ONE : j[(1 - row) * 2 + 1 - column];
            return row == column ? minor : minor.negate();
        }
        int a = (row + 1) % 3 * 3;
        int b = (row + 2) % 3 * 3;
        return j[a + (column + 1) % 3]
                .times(j[b + (column + 2) % 3])
                .minus(j[a + (column + 2) % 3].times(j[b + (column + 1) % 3]));
    }

    @Override
    public IntFunction<Script> slope(Compilation code, Program program, Value[] j, int from, int to) {
        List<Bundle> bundles = bundles(j);
        for (int c = 0; c < bundles.size() * n; c++) {
            program.set(Row.plusA(to + c), Frame.dot(bundles.get(c / n).matrix(), c % n * n, 1, group(from, c / n)));
        }
        if (vectors == n) {
            program.set(Row.plusA(to + volume), Frame.trace(j, n));
        }
        return offset -> new Script();
    }

    /** A normal moves by the trace less the transposed Jacobian. */
    @Override
    public List<Bundle> bundles(Value[] j) {
        Value[] normal = new Value[n * n];
        for (int k = 0; k < normal.length; k++) {
            int i = k / n;
            normal[k] =
                    i == k % n ? j[(i + 1) % n * (n + 1)].plus(j[(i + 2) % n * (n + 1)]) : j[k % n * n + i].negate();
        }
        return List.of(new Bundle(j, rows.frame, 1), new Bundle(normal, rows.frame + n, 1))
                .subList(0, Math.min(vectors, n - 1));
    }

    @Override
    public OptionalInt volume() {
        return vectors == n ? OptionalInt.of(rows.frame + volume) : OptionalInt.empty();
    }

    @Override
    public boolean orthogonalises() {
        return false;
    }

    @Override
    public void rescale(Program program, Value[] shifts) {
        Value total = Arrays.stream(shifts).reduce(Value.ZERO, Value::plus);
        for (int c = 0; c < Math.min(volume, components()); c++) {
            Value shift = c < n ? shifts[c] : total.minus(shifts[c - n]);
            program.set(rows.frame + c, Value.load(rows.frame + c).times(Powers.exact(shift)));
        }
        program.set(rows.growth + n - 1, Value.load(rows.growth + n - 1).plus(total));
    }

    @Override
    public Script normalise(Compilation code) {
        Program program = new Program();
        Value fault = Value.load(rows.fault);
        for (int group = 0; group < Math.min(vectors, map ? n : n - 1); group++) {
            Value[] parts = group(rows.frame, group);
            Value size = Arrays.stream(parts)
                    .map(Value::abs)
                    .reduce(Value::maxUnsigned)
                    .orElseThrow();
            Value exponent = Powers.exponent(size);
            Value scale = Powers.exact(exponent.negate());
            Value smallest = Value.of(Double.MIN_VALUE);
            for (int i = 0; i < parts.length; i++) {
                Value scaled = parts[i].times(scale);
                // A decaying part is dropped before it turns subnormal. A vector that a superstable step wiped out
                // starts afresh.
                Value kept = parts.length == 1 ? scaled : scaled.abs().ifLess(0x1p-300, Value.ZERO, scaled);
                program.set(rows.frame + group * n + i, size.ifLess(smallest, Value.of(1 + i / 8.0), kept));
            }
            program.set(
                    rows.growth + group,
                    Value.load(rows.growth + group)
                            .plus(size.ifLess(smallest, Value.of(Powers.ZERO_EXPONENT), exponent)));
            fault = Frame.checked(fault, size);
        }
        return new Script().then(code.compile(program.set(rows.fault, fault)));
    }

    private Value[] group(int first, int group) {
        return IntStream.range(0, group == n - 1 ? 1 : n)
                .mapToObj(i -> Value.load(first + group * n + i))
                .toArray(Value[]::new);
    }

    @Override
    public void seed(double[] lane, double[][] basis) {
        for (int c = 0; c < volume; c++) {
            lane[rows.frame + c] = basis[c < n ? 0 : n - 1][c % n];
        }
        lane[rows.frame + volume] = map ? 1 : 0;
        Arrays.fill(lane, rows.growth, rows.growth + n, 0);
    }

    @Override
    public double[][] vectors(double[] lane) {
        double[] v = Arrays.copyOfRange(lane, rows.frame, rows.frame + n);
        if (n < MOST_VARIABLES) {
            return n == 1 ? new double[][] {{1}} : new double[][] {v, {-v[1], v[0]}};
        }
        double[] second = cross(Arrays.copyOfRange(lane, rows.frame + n, rows.frame + 2 * n), v);
        Vectors.toUnit(second, 0, n);
        return new double[][] {v, second, cross(v, second)};
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    @Override
    public double[] weigh(double[] lane, State sizes) {
        double mantissa = 1;
        double exponent = 0;
        for (int i = 0; i < n; i++) {
            mantissa *= sizes.mantissa()[i];
            exponent += sizes.exponent()[i];
        }
        double volume = -(exponent * Elementary.LN2 + FastMath.log(mantissa));
        double line = n > 1 ? Vectors.logLength(lane, rows.frame, sizes, -1) : volume;
        // A normal's component stands for the area in the other two variables.
        double area = n > 2 ? volume + Vectors.logLength(lane, rows.frame + n, sizes, 1) : volume;
        return Arrays.copyOf(new double[] {line, area - line, volume - area}, n);
    }

    @Override
    public double[] takeGrowth(double[] lane) {
        double[] growth = new double[n];
        double before = 0;
        for (int group = 0; group < n; group++) {
            int first = rows.frame + group * n;
            double total = lane[rows.growth + group] * Elementary.LN2;
            if (group == n - 1 && !map) {
                total += lane[first];
                lane[first] = 0;
            } else {
                total += FastMath.log(Vectors.toUnit(lane, first, group == n - 1 ? 1 : n));
            }
            total = total < Equations.ABSENT ? Double.NEGATIVE_INFINITY : total;
            growth[group] = before == Double.NEGATIVE_INFINITY ? before : total - before;
            before = before == Double.NEGATIVE_INFINITY ? before : total;
            lane[rows.growth + group] = 0;
        }
        return growth;
    }
}
