package org.ecosweep.sweep.campaign;

import java.util.List;
import org.ecosweep.dynamics.expression.Expr;
import org.ecosweep.dynamics.model.Model;
import org.ecosweep.dynamics.orbit.OrbitSettings;

/** What a point of a campaign costs, before any has been measured. */
public final class Cost {
    // Measured on the built-in models, which have three variables, with AVX-512.
    private static final double MAP_STEP_NANOS = 4;
    private static final double ODE_TIME_UNIT_NANOS = 200;
    /** Automatic lengths count the integrator's steps. Chaos in Duffing's equation, seasonal-seir and hastings-powell is within 3 times these. */
    private static final double ODE_OWN_TRANSIENT_NANOS = 4e6;

    private static final double ODE_OWN_DURATION_NANOS = 8e6;
    /** An unforced orbit in the plane soon settles and is solved. A stiff one takes five times this, and most a quarter. */
    private static final double PLANAR_NANOS = 3e5;

    /** Of cycles or curves, at the upper end of the examples. */
    public static final double FOLLOWING_SECONDS = 10;

    private static final double POINT_NANOS = 3_000;
    private static final double STABILITY_NANOS = 300_000;
    /** A proof that spends its whole budget and is then checked. Most take a tenth of it. */
    private static final double PROOF_NANOS = 3e9;
    /** The kernel steps this many orbits together. */
    private static final int BLOCK = 32;

    private Cost() {}

    /** The fewest points that are worth computing together. Proofs gain nothing from vectors, and each may take seconds. */
    public static int block(Campaign campaign) {
        return campaign.analyses().proof() ? 1 : BLOCK;
    }

    /** The processor time of the campaign's cycles or curves. Their work is bounded, and does not grow with the grid. */
    public static double followingSeconds(Campaign campaign) {
        return Followable.in(campaign).isPresent() ? FOLLOWING_SECONDS : 0;
    }

    /** The processor time of one orbit that never settles, where there can be one. */
    public static double pointNanos(Campaign campaign) {
        OrbitSettings settings = campaign.settings();
        double size = campaign.model().dimension() / 3.0;
        // The equations grow with the dimension, and the tangent vectors with its square until their orthogonalisation
        // shows.
        double vectors = Math.min(campaign.model().dimension(), settings.exponents()) / 3.0;
        double relativeCost = size * (0.7 + 0.27 * vectors + 0.03 * vectors * vectors);
        double orbit = relativeCost
                * switch (campaign.model().kind()) {
                    case MAP -> (settings.transientLength() + settings.duration()) * MAP_STEP_NANOS;
                    case ODE ->
                        (settings.automaticTransient()
                                        ? ODE_OWN_TRANSIENT_NANOS
                                        : settings.transientLength() * ODE_TIME_UNIT_NANOS)
                                + (settings.automaticDuration()
                                        ? ODE_OWN_DURATION_NANOS
                                        : settings.duration() * ODE_TIME_UNIT_NANOS);
                };
        return POINT_NANOS
                + (isPlanar(campaign.model()) ? Math.min(PLANAR_NANOS, orbit) : orbit)
                + (campaign.analyses().stability() ? STABILITY_NANOS * (0.6 * size + 0.4 * size * size * size) : 0)
                + (campaign.analyses().proof() ? PROOF_NANOS : 0);
    }

    private static boolean isPlanar(Model model) {
        return !model.kind().countsSteps()
                && model.dimension() <= 2
                && model.forcing() == null
                && Expr.using(model.equations(), List.of(Model.TIME)).isEmpty();
    }
}
