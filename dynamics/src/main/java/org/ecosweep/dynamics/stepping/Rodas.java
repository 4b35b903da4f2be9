package org.ecosweep.dynamics.stepping;

/**
 * Hairer and Wanner's RODAS: a linearly implicit method of order 4, with an error estimate and a dense output of order 3.
 * It is stiffly accurate, so a fast variable ends each step on its slow manifold. Stage s solves
 * {@code (1 - GAMMA*h*J) k = GAMMA*(h*f(y + STAGES[s].k) + COUPLINGS[s].k + DRIFTS[s]*h^2*df/dt)}. The last is the error.
 */
final class Rodas {
    static final double GAMMA = 0.25;
    static final double[] NODES = {0, 0.386, 0.21, 0.63, 1, 1};
    static final double[] DRIFTS = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
    static final int COUNT = NODES.length;

    /** The last row gives the new state. */
    static final double[][] STAGES = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1, 1}
    };

    static final double[][] COUPLINGS = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };

    static final double[][] DENSE = {
        {10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662},
        {-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872}
    };

    private Rodas() {}

    /** The coefficients of the dense output, from the step's ends and the stages weighted by {@link #DENSE}. */
    static double[] cubic(double before, double after, double bend, double twist) {
        return new double[] {before, after - before + bend, twist - bend, -twist};
    }
}
