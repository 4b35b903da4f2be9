package org.ecosweep.dynamics.stepping;

/** A method of integration in plain doubles, for one {@link Flight}. */
interface FlightMethod {
    /** Evaluates the equations anew where the flight stands. */
    void restart();

    /**
     * Tries a step of the flight's present length, and returns its error over the tolerance.
     *
     * @param exactly if not, the method may cut that length
     */
    double step(boolean exactly);

    /** The length to try next, over that of a step with this error. */
    default double factor(double error) {
        return StepSize.factor(error * error);
    }

    /** Completes the step that was tried, which the flight then takes. */
    void finish();

    Arc course(int variable);

    double[] velocity();
}
