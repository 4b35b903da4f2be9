package org.ecosweep.dynamics.orbit;

import java.util.Locale;

/** How an ODE is integrated. */
public enum Method {
    /** A power series where the equations have one, else {@link #EXPLICIT}; and {@link #IMPLICIT} while an orbit is stiff. */
    AUTO,
    EXPLICIT,
    IMPLICIT;

    /** The name in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
