package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Rotations;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Elementary;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Row;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;
import org.hipparchus.util.FastMath;

/**
 * The spectrum of any number of variables by Benettin's method: n tangent vectors, kept orthonormal by modified
 * Gram-Schmidt. One routine serves every column, so the code grows with n^2 and not n^3.
 */
final class OrthonormalFrame implements Frame {
    /** Adding this and taking it off again drops what is under 2^-160, before it can turn subnormal and slow. */
    private static final double FLUSHER = 0x1p-107;
    /** A square below this is about to lose digits. */
    private static final double FAINT = 0x1p-800;

    /** A sum of more products than this runs as several chains, so that it waits less for itself. */
    private static final int LONGEST_CHAIN = 4;

    /** The columns in one routine, which then share its loads and fill each other's waits. */
    private static final int TOGETHER = 4;

    private final Layout rows;
    private final boolean map;
    private final int n;
    private final int vectors;

    OrthonormalFrame(Layout rows, boolean map, int vectors) {
        this.rows = rows;
        this.map = map;
        this.vectors = vectors;
        n = rows.n;
    }

    @Override
    public int components() {
        return vectors * n;
    }

    @Override
    public int vectors() {
        return vectors;
    }

    @Override
    public int patience() {
        return Leg.WIDEST_SPACING;
    }

    @Override
    public int deepestDip() {
        return 24;
    }

    @Override
    public Script multiply(Compilation code, Program program, Value[] jacobian) {
        if (vectors == 1) {
            moved(program, jacobian, Row.at(rows.frame), Row.at(rows.frame), 1);
            return new Script();
        }
        return product(code, program, jacobian, Row.plusA(rows.frame), Row.plusA(rows.frame))
                .apply(0);
    }

    @Override
    public IntFunction<Script> slope(Compilation code, Program program, Value[] jacobian, int from, int to) {
        return product(code, program, jacobian, Row.plusB(from), Row.plusA(to));
    }

    @Override
    public List<Bundle> bundles(Value[] jacobian) {
        return List.of(new Bundle(jacobian, rows.frame, vectors));
    }

    @Override
    public OptionalInt volume() {
        return OptionalInt.empty();
    }

    @Override
    public boolean orthogonalises() {
        return true;
    }

    /** Has {@code program} store the Jacobian. Returns what multiplies the columns by it, given an offset for A. */
    private IntFunction<Script> product(Compilation code, Program program, Value[] jacobian, Row from, Row to) {
        Map<Value, Value> homes = new HashMap<>();
        Value[] stored = jacobian.clone();
        for (int k = 0; k < stored.length; k++) {
            if (!jacobian[k].is(0)) {
                stored[k] = homes.computeIfAbsent(jacobian[k], entry -> {
                    int row = code.take(1);
                    program.set(row, entry);
                    return Value.load(row);
                });
            }
        }
        Map<Integer, Routine> routines = new HashMap<>();
        return offset -> {
            Script script = new Script();
            for (int c = 0; c < vectors; c += TOGETHER) {
                Routine routine = routines.computeIfAbsent(
                        Math.min(TOGETHER, vectors - c),
                        count -> code.compile(moved(new Program(), stored, from, to, count)));
                script.then(routine, offset + c * n, c * n);
            }
            return script;
        };
    }

    private Program moved(Program program, Value[] jacobian, Row from, Row to, int columns) {
        for (int i = 0; i < n; i++) {
            for (int c = 0; c < columns; c++) {
                program.set(to.next(c * n + i), Frame.dot(jacobian, i * n, 1, column(from.next(c * n))));
            }
        }
        return program;
    }

    @Override
    public void rescale(Program program, Value[] shifts) {
        for (int c = 0; c < components(); c++) {
            program.set(rows.frame + c, Value.load(rows.frame + c).times(Powers.exact(shifts[c % n])));
        }
    }

    @Override
    public Script normalise(Compilation code) {
        Value[] done = column(Row.plusA(rows.frame));
        Row before = Row.plusB(code.take(vectors));
        Routine measure = code.compile(new Program().set(before, dot(done, done)));
        Routine unit = code.compile(unit(Value.load(before)));
        Map<Integer, Routine> projections = new HashMap<>();
        Script script = new Script();
        for (int c = 0; c < vectors && map; c++) {
            script.then(measure, c * n, c);
        }
        for (int c = 0; c < vectors; c++) {
            script.then(unit, c * n, c);
            for (int other = c + 1; other < vectors; other += TOGETHER) {
                Routine project = projections.computeIfAbsent(
                        Math.min(TOGETHER, vectors - other), count -> code.compile(projection(done, count)));
                script.then(project, c * n, other * n);
            }
        }
        return script;
    }

    /** Takes a finished column out of that many later ones, from offset B on. */
    private Program projection(Value[] done, int columns) {
        Program program = new Program();
        for (int c = 0; c < columns; c++) {
            Row first = Row.plusB(rows.frame + c * n);
            Value[] later = column(first);
            Value overlap = dot(done, later).negate();
            for (int i = 0; i < n; i++) {
                program.set(first.next(i), overlap.fma(done[i], later[i]));
            }
        }
        return program;
    }

    private static Value dot(Value[] a, Value[] b) {
        Value sum = Value.ZERO;
        for (int first = 0; first < a.length; first += LONGEST_CHAIN) {
            Value chain =
                    Frame.dot(a, first, 1, Arrays.copyOfRange(b, first, Math.min(a.length, first + LONGEST_CHAIN)));
            sum = sum.plus(chain);
        }
        return sum;
    }

    /**
     * Scales column A to length 1. Its lengths multiply up in a wide number, so no logarithm is needed.
     *
     * @param squareBefore of a map's column, before the earlier ones were taken out
     */
    private Program unit(Value squareBefore) {
        Program program = new Program();
        Value[] column = column(Row.plusA(rows.frame));
        Value length = dot(column, column).sqrt();
        Value inverse = Value.ONE.over(length);
        if (map) {
            Value blur = squareBefore.plus(FAINT).times(inverse).fma(inverse, Value.load(rows.blur));
            program.set(rows.blur, blur);
        }
        // A vector that a superstable step wiped out starts afresh.
        double[] general = Vectors.basis(n, 0, 0)[0];
        Value scale = length.ifLess(Double.MIN_VALUE, Value.ZERO, inverse);
        Value fresh = length.ifLess(Double.MIN_VALUE, Value.ONE, Value.ZERO);
        for (int i = 0; i < n; i++) {
            Value scaled = column[i].fma(scale, Value.of(FLUSHER)).minus(FLUSHER);
            program.set(Row.plusA(rows.frame + i), fresh.fma(Value.of(general[i]), scaled));
        }
        Row exponent = Row.plusB(rows.growth);
        Wide product = Wide.of(Value.load(exponent.next(n)).times(length), Value.load(exponent))
                .normalised();
        return program.set(exponent, product.exponent())
                .set(exponent.next(n), product.mantissa().value())
                .set(rows.fault, Frame.checked(Value.load(rows.fault), length));
    }

    private Value[] column(Row first) {
        return IntStream.range(0, n).mapToObj(i -> Value.load(first.next(i))).toArray(Value[]::new);
    }

    @Override
    public void seed(double[] lane, double[][] basis) {
        for (int c = 0; c < n; c++) {
            System.arraycopy(basis[c], 0, lane, rows.frame + c * n, n);
        }
        reset(lane);
    }

    @Override
    public double[] takeGrowth(double[] lane) {
        double[] growth = new double[n];
        Arrays.setAll(growth, c -> lane[rows.growth + c] * Elementary.LN2 + FastMath.log(lane[rows.growth + n + c]));
        reset(lane);
        return growth;
    }

    @Override
    public double[] weigh(double[] lane, State sizes) {
        double least = Arrays.stream(sizes.exponent()).min().orElseThrow();
        double[] scales = new double[n];
        Arrays.setAll(scales, i -> 1 / sizes.scaled(i, least));
        double[][] columns = Matrices.zeros(n, n);
        for (int k = 0; k < n * n; k++) {
            columns[k % n][k / n] = lane[rows.frame + k] * scales[k % n];
        }
        Rotations.triangulate(columns);
        double[] gains = new double[n];
        Arrays.setAll(gains, c -> FastMath.log(Math.abs(columns[c][c])) - least * Elementary.LN2);
        return gains;
    }

    @Override
    public double[][] vectors(double[] lane) {
        double[][] vectors = new double[n][];
        Arrays.setAll(vectors, c -> Arrays.copyOfRange(lane, rows.frame + c * n, rows.frame + (c + 1) * n));
        return vectors;
    }

    private void reset(double[] lane) {
        Arrays.fill(lane, rows.growth, rows.growth + n, 0);
        Arrays.fill(lane, rows.growth + n, rows.growth + 2 * n, 1);
    }
}
