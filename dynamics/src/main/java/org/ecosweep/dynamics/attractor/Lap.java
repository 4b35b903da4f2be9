package org.ecosweep.dynamics.attractor;

import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.stepping.State;

/** Once round a {@link Recurrence}, with its linearisation. Vectors are offsets from the start, in the chart. */
interface Lap {
    /**
     * What the orbit looks like.
     *
     * @param period forcing periods, or else steps of a map or loops of an ODE; 1 at rest
     * @param cycleTime the duration of an ODE's cycle, else NaN
     * @param samples for each variable, iterates or maxima
     */
    record Shape(boolean atRest, int period, double cycleTime, Tally[] tallies, float[][] samples) {}

    State start();

    double time();

    /** Where the lap ends. */
    double[] residual();

    /** The derivative of the end by the start. */
    double[][] matrix();

    /** The growth rate of a relative variable: a natural logarithm for each step or unit of time. */
    double pace(int variable);

    /** Whether these variables come back as closely as the arithmetic can tell. */
    boolean closes(int variables);

    /** Whether they still drift, though too slowly to show in the residual. */
    default boolean creeps(int variables) {
        return false;
    }

    /**
     * Whether it is only a small turn of a spiral, about an equilibrium that lies on its section.
     *
     * @param contraction the share of their offset that neighbours lose in a lap, at least
     */
    default boolean spirals(int variables, double contraction) {
        return false;
    }

    /** The bits of the variables that are zero, or in the {@link Depths}, all the way round. */
    int gone();

    /** The Lyapunov exponents of these variables, which those outside must either not feed or not feel. */
    double[] exponents(int variables);

    /** The exponents that say nothing of stability: the zero along an ODE's cycle. */
    default int trivialExponents() {
        return 0;
    }

    /** @param living the bits of the variables that decide its period */
    Shape shape(int living);

    /** Growth over the lap, in nats, that only shows how deep a variable was put. */
    default double leap() {
        return Depths.LEAP_OF_A_FLOW;
    }

    /** An exponent, or its limit if it is such a leap. */
    default double limit(double exponent) {
        return Math.abs(exponent) * time() > leap() ? exponent * Double.POSITIVE_INFINITY : exponent;
    }

    default double gap(int variables) {
        double gap = 0;
        for (int i : Matrices.indices(variables)) {
            gap = Math.max(gap, Math.abs(residual()[i]));
        }
        return gap;
    }

    default double largestExponent(int variables) {
        return Matrices.max(exponents(variables));
    }
}
