package org.ecosweep.dynamics.stepping;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Value;

/** The tangent vectors whose growth gives the Lyapunov spectrum. Jacobians are row-major. */
interface Frame {
    /** The rows that evolve with the orbit. */
    int components();

    /** The most steps that may pass before {@link #normalise} runs. A map may have to take fewer: see {@link Leg}. */
    int patience();

    int deepestDip();

    /** How many tangent vectors it moves. They are the first ones, and the rows of the others stand still. */
    int vectors();

    /** Adds a map's step to {@code program}, and returns what must run after it. */
    Script multiply(Compilation code, Program program, Value[] jacobian);

    /**
     * Adds an ODE's slopes to {@code program}: read from the rows at {@code from}, written to the
     * rows at offset A plus {@code to}. Returns what must run after it, given that offset.
     */
    IntFunction<Script> slope(Compilation code, Program program, Value[] jacobian, int from, int to);

    /** The same equations, apart from the {@link #volume}. */
    List<Bundle> bundles(Value[] jacobian);

    /** The row that integrates the trace of an ODE's Jacobian, if there is one. */
    OptionalInt volume();

    /** Whether the vectors must be kept apart, and not only in range. */
    boolean orthogonalises();

    static Value trace(Value[] matrix, int n) {
        return IntStream.range(0, n).mapToObj(i -> matrix[i * n + i]).reduce(Value.ZERO, Value::plus);
    }

    /** Multiplies component {@code i} of every tangent vector by {@code 2^shifts[i]}. */
    void rescale(Program program, Value[] shifts);

    /** Moves the vectors' size into the growth rows, and raises the fault row if it had left the range of doubles. */
    Script normalise(Compilation code);

    /** @param basis orthonormal columns */
    void seed(double[] lane, double[][] basis);

    /** The natural logarithm of the growth that belongs to each exponent, since the last call. */
    double[] takeGrowth(double[] lane);

    /**
     * What each vector's growth gains, as a natural logarithm, if each component is divided by its size.
     * The vectors have just been brought to length 1.
     */
    double[] weigh(double[] lane, State sizes);

    /** The orthonormal vectors that {@link #seed} would take to go on from here. They have just been brought to length 1. */
    double[][] vectors(double[] lane);

    static Value dot(Value[] matrix, int first, int stride, Value[] vector) {
        Value sum = Value.ZERO;
        for (int i = 0; i < vector.length; i++) {
            sum = matrix[first + i * stride].fma(vector[i], sum);
        }
        return sum;
    }

    /** The fault row, raised unless {@code size} is comfortably inside the range of doubles. */
    static Value checked(Value fault, Value size) {
        return size.ifLess(0x1p900, size.ifLess(0x1p-900, Value.ONE, fault), Value.ONE);
    }
}
