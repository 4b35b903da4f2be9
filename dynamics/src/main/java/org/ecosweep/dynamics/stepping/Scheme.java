package org.ecosweep.dynamics.stepping;

/** How an ODE's steps are taken. */
public enum Scheme {
    /** {@link Taylor}, for equations that are {@link Analytic}. */
    SERIES,
    /** {@link DormandPrince}. */
    PAIR,
    /** {@link Rodas}. */
    IMPLICIT;

    /** How many steps one counts as, in lengths and budgets. */
    public int worth() {
        return this == SERIES ? Taylor.WORTH : 1;
    }

    /** In how many pieces a step must be looked at, for none to turn twice or to cross a section twice. */
    public int pieces() {
        return this == SERIES ? Taylor.PIECES : 1;
    }
}
