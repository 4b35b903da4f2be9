package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Powers;

/** One step of an orbit. Each variable is a mantissa times two to its exponent, which stands still during the step. */
public interface Step {
    int dimension();

    double length();

    /** The time that the equations see at its end, if they use it. */
    double endTime();

    /** The time that an ODE's orbit has covered at its end. */
    default double age() {
        return Double.NaN;
    }

    /** The steps that it has tried so far. */
    default double count() {
        return Double.NaN;
    }

    double exponent(int i);

    /** The mantissa after the step. */
    double end(int i);

    /** The mantissa during the step, which is slower to get. For a map it is constant: the new state. */
    Arc course(int i);

    /** Whether it rises at the end of the step. */
    default boolean rises(int i) {
        return course(i).slope(1) > 0;
    }

    /** The variable after the step, rounded to a double. */
    default double value(int i) {
        double end = end(i);
        return inRange(end) ? Powers.scale(end, exponent(i)) : at(1).value(i);
    }

    /** About log2 of its size. */
    default double level(int i) {
        double end = end(i);
        return inRange(end) ? Powers.level(end, exponent(i)) : at(1).level(i);
    }

    /** An implicit step can rise or fall further than a double reaches. */
    private static boolean inRange(double mantissa) {
        return Math.abs(mantissa) >= Double.MIN_NORMAL && Double.isFinite(mantissa);
    }

    default State at(double fraction) {
        State state = new State(dimension(), endTime() - (1 - fraction) * length());
        for (int i = 0; i < dimension(); i++) {
            course(i).place(fraction, state, i, exponent(i));
        }
        return state;
    }
}
