package org.ecosweep.dynamics.bifurcation.periodic;

import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.equilibrium.RestConditions;

/** Chooses the coordinates for a course. */
final class Charting {

    /** A positive variable that is no factor of its equation counts by its logarithm if it dips below this share. */
    private static final double DIP = 0.1;

    /** If it may be negative, only while its top is above this share of its usual size. */
    private static final double FADED = 1e-2;

    private Charting() {}

    /** @param present may have variables that the course lacks, or lack some that it has */
    static Coordinates of(Rules rules, Course course, int present) {
        Coordinates old = course.coordinates();
        double[][] bounds = course.bounds();
        double[] sizes = rules.typical().clone();
        int logs = 0;
        for (int k = 0; k < old.count(); k++) {
            int i = old.variables()[k];
            double low = old.value(k, bounds[0][k]);
            double high = old.value(k, bounds[1][k]);
            // One that may be negative and shrinks as a whole can be on its way through zero.
            boolean population = rules.nonnegative() || (rules.keepingZero() >> i & 1) != 0;
            boolean dips =
                    population ? low < DIP * Math.max(high, sizes[i]) : low < DIP * high && high > FADED * sizes[i];
            sizes[i] = old.isAngle(k)
                    ? rules.turns()[i] / Math.PI
                    : Math.max(Math.max(-low, high), Rules.SMALLEST * sizes[i]);
            if ((old.isLog(k) || low > 0)
                    && !old.isAngle(k)
                    && ((rules.factoring() >> i & 1) != 0 || dips && staysPositive(rules, course, i))) {
                logs |= 1 << i;
            }
        }
        return new Coordinates(Matrices.indices(present), logs & present, sizes, rules.turns());
    }

    /** A logarithm would hold up a variable that is about to cross zero. An ODE's cannot while it has an inflow at zero. */
    private static boolean staysPositive(Rules rules, Course course, int variable) {
        if (rules.discrete() || (rules.keepingZero() >> variable & 1) != 0) {
            return (rules.keepingZero() >> variable & 1) != 0 || rules.nonnegative();
        }
        Coordinates plain = rules.plain(rules.everything());
        for (int cell = 0; cell < course.cells(); cell++) {
            double[] state = course.coordinates().state(course.state(cell));
            state[variable] = 0;
            double time = course.times()[cell];
            double inflow = rules.field(Rules.FLOW, 0)
                    .at(plain, RestConditions.lifted(state, state.length), course.parameters(), time, time)
                    .values()[variable];
            if (inflow < -Rules.STAYS_ZERO) {
                return false;
            }
        }
        return true;
    }
}
