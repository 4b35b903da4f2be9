package org.ecosweep.dynamics.stepping;

/**
 * Chooses between the explicit and the implicit method for one orbit, from its own state alone. An orbit is stiff where
 * its fastest rate is far above the speed at which it actually moves.
 */
public final class Stiffness {
    public enum Policy {
        AUTOMATIC,
        EXPLICIT,
        IMPLICIT
    }

    /**
     * @param separation the fastest rate over the orbit's speed, above which the implicit method is tried
     * @param held the step times that rate, above which the rate is what holds an explicit step back
     * @param worthwhile the same, below which an implicit step is not worth its cost
     */
    private record Thresholds(double separation, double held, double worthwhile) {}

    /** An implicit step costs about two explicit ones, which are stable up to 3.3. */
    private static final Thresholds ADVANCING = new Thresholds(300, 0.7, 4);
    /** Its tangent vectors cost far more, while those of an explicit step need it under 0.3. */
    private static final Thresholds MEASURING = new Thresholds(2000, 0.15, 30);

    /** The steps between looks. A look costs about as much as 50 steps. */
    private static final int INTERVAL = 256;

    /** An orbit with no sign of stiffness waits this share of its steps so far, up to a limit. */
    private static final double CALM_SHARE = 1.0 / 4;

    private static final double CALM_SEPARATION = 100;
    private static final int LONGEST_INTERVAL = 16 * INTERVAL;

    /** How many looks in a row must agree. An orbit that merely comes to rest is solved before that. */
    private static final int AGREEING = 4;
    /** Each try that did not pay makes the next wait this many times longer. */
    private static final int RELUCTANCE = 4;

    private static final int MOST_AGREEING = 1 << 12;
    /** A population below this level takes no part in the motion, and its fall costs the implicit method nothing. */
    private static final double OUT_OF_SIGHT = -0x1p12;

    private Policy policy = Policy.EXPLICIT;
    private boolean implicit;
    private boolean paid;
    private boolean everPaid;
    private int needed = AGREEING;
    private int streak;
    private double nextLook = INTERVAL;
    private double ageAtLook;
    private double stepsAtLook;

    void set(Policy chosen) {
        policy = chosen;
        implicit = chosen == Policy.IMPLICIT;
        everPaid = implicit;
    }

    void copyFrom(Stiffness other) {
        policy = other.policy;
        implicit = other.implicit;
        paid = other.paid;
        everPaid = other.everPaid;
        needed = other.needed;
        streak = other.streak;
        nextLook = other.nextLook;
        ageAtLook = other.ageAtLook;
        stepsAtLook = other.stepsAtLook;
    }

    boolean implicit() {
        return implicit;
    }

    /** Whether the orbit is stiff now, or has been for a while. */
    public boolean known() {
        return everPaid;
    }

    boolean automatic() {
        return policy == Policy.AUTOMATIC;
    }

    boolean due(double steps) {
        return automatic() && steps >= nextLook;
    }

    /** Returns whether the lane is to change its method. */
    boolean review(Lane lane) {
        Layout rows = lane.equations.layout;
        State now = lane.state();
        Linearisation.Local local = lane.kernel.linearisation().at(lane).evaluate(now);
        double[][] jacobian = local.jacobian();
        double fastest = 0;
        double speed = 0;
        double sinking = 0;
        for (int i = 0; i < rows.n; i++) {
            // These products are the same in any units.
            for (int j = 0; j <= i; j++) {
                double rate = Math.sqrt(Math.abs(jacobian[i][j] * jacobian[j][i]));
                fastest = rate > fastest ? rate : fastest;
            }
            double pace =
                    now.mantissa()[i] == 0 || lane.equations.isCounter(i) ? 0 : Math.abs(now.pace(i, local.image()));
            boolean unseen = lane.equations.factors(i) && now.exponent()[i] < OUT_OF_SIGHT;
            speed = Math.max(speed, unseen ? 0 : pace);
            sinking = Math.max(sinking, unseen ? pace : 0);
        }
        Thresholds limits = lane.leg().purpose() == Leg.Purpose.MEASURE ? MEASURING : ADVANCING;
        double reach = Math.min(lane.data[rows.wishedStep], lane.data[rows.longestStep]) * fastest;
        // Most implicit steps resolve the jumps, so every look may fall on a short one.
        double age = lane.age + lane.data[rows.clock];
        double meanReach = (age - ageAtLook) / (lane.steps() - stepsAtLook) * fastest;
        ageAtLook = age;
        stepsAtLook = lane.steps();
        boolean stiff = implicit
                ? Math.max(reach, meanReach) > limits.worthwhile
                : fastest > limits.separation * speed && (reach > limits.held || sinking > limits.separation * speed);
        boolean calm = !stiff && !implicit && !everPaid && fastest < CALM_SEPARATION * speed;
        nextLook = lane.steps() + Math.max(INTERVAL, calm ? Math.min(LONGEST_INTERVAL, CALM_SHARE * lane.steps()) : 0);
        return vote(stiff);
    }

    private boolean vote(boolean stiff) {
        paid |= implicit && stiff;
        everPaid |= paid;
        streak = stiff == implicit ? 0 : streak + 1;
        if (streak < (implicit ? AGREEING : needed)) {
            return false;
        }
        if (implicit) {
            needed = paid ? 1 : Math.min(MOST_AGREEING, needed * RELUCTANCE);
        }
        implicit = !implicit;
        paid = false;
        streak = 0;
        return true;
    }
}
