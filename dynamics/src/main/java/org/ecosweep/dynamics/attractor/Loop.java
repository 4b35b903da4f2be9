package org.ecosweep.dynamics.attractor;

import org.ecosweep.dynamics.stepping.State;

/**
 * Where an ODE's orbit has been seen to come back.
 *
 * @param start a state on the section
 * @param variable the section is where this passes its value at the start; {@link #STROBE} for the end of a forcing period
 * @param direction 1 if it rises there, and -1 if it falls
 * @param crossings of the section, in one cycle
 * @param steps of the kernel in one cycle
 * @param swing the range of that variable, against its size
 */
public record Loop(State start, int variable, int direction, int crossings, double time, double steps, double swing) {
    public static final int STROBE = -1;

    boolean forced() {
        return variable == STROBE;
    }

    /** An unforced orbit may cross its section twice in each loop. */
    public int leastPeriod() {
        return forced() ? crossings : crossings / 2;
    }

    Loop times(double factor) {
        return new Loop(
                start, variable, direction, (int) Math.rint(crossings * factor), time * factor, steps * factor, swing);
    }
}
