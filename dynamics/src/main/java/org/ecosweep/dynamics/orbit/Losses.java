package org.ecosweep.dynamics.orbit;

import java.util.Random;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.stepping.Equations;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Timetable;

/** Which of the variables that look extinct in a measurement will stay so. Sets of variables are bits. */
final class Losses {
    /** A decline that would ease by this share in the far future is in doubt. */
    private static final double EASES = 0.1;
    /** The levels, against their peaks, at which the other variables are tried: gone, rare, usual and teeming. */
    private static final double[] LEVELS = {-0x1p12, -8, -2, 0, 2, 20};
    /** Enough to try every pair of levels of two variables many times over. */
    private static final int TRIALS = 256;
    /** Equations that keep changing are tried up to this multiple of the present time. */
    private static final double FAR_FUTURE = 1e6;

    private final Equations equations;
    private final Linearisation.Evaluator evaluator;
    private final boolean pulsed;
    private final Timetable timetable;
    private final State now;
    private final Evidence seen;
    private final Decline decline;

    Losses(Kernel kernel, Lane lane, Evidence seen) {
        this.seen = seen;
        equations = kernel.equations();
        evaluator = kernel.linearisation().at(lane);
        pulsed = kernel.pulses() > 0;
        timetable = lane.timetable();
        now = lane.state();
        decline = seen.decline();
    }

    /** Those whose decline will go on as it is, if the survivors do. */
    int lasting() {
        int lasting = seen.extinct();
        for (int i : Matrices.indices(decline.variables())) {
            // Only a decline that would ease is in doubt, not one that steepens, as under x' = x^2.
            boolean eases =
                    equations.factors(i) && pace(now, i) - pace(decline.far(now), i) < EASES * decline.rates()[i];
            lasting &= eases || seen.mayTurn(i) ? ~(1 << i) : -1;
        }
        return lasting;
    }

    /** Those that are zero, or decline whatever the others do, at any later time. An epidemic that waits for susceptibles is neither. */
    int certain(Envelope envelope) {
        int certain = seen.extinct() & ~decline.variables();
        for (int i : Matrices.indices(lasting() & decline.variables())) {
            certain |= equations.factors(i) && !pulsed && alwaysFalls(i, envelope) ? 1 << i : 0;
        }
        return certain;
    }

    private boolean alwaysFalls(int falling, Envelope envelope) {
        Random fixed = new Random(0);
        for (int trial = 0; trial < TRIALS; trial++) {
            State state = now.copy().at(equations.timed() ? later(fixed.nextDouble()) : now.time());
            for (int i = 0; i < equations.dimension(); i++) {
                double level = Math.floor(envelope.peak(i)) + LEVELS[fixed.nextInt(LEVELS.length)];
                if (i != falling && !now.isZero(i)) {
                    state.set(i, envelope.low(i) < 0 && fixed.nextBoolean() ? -1 : 1, level);
                }
            }
            evaluator.readSwitchesAt(state.time());
            if (!(pace(state, falling) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** @param share from 0 to 1 */
    private double later(double share) {
        double time = timetable.repeats() ? share * timetable.period() : now.time() * StrictMath.pow(FAR_FUTURE, share);
        return equations.discrete() ? Math.floor(time) : time;
    }

    private double pace(State state, int i) {
        State image = evaluator.image(state);
        return equations.discrete() ? image.logRatio(i, state) : state.pace(i, image);
    }
}
