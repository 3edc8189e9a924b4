package org.firstpassage.bessel.debye;

/** The forms in which a function f(x) that may overflow is returned. */
public enum Form {
    /** f itself. */
    PLAIN,
    /** exp(-x) f. */
    DAMPED,
    /** exp(x) f. */
    RAISED,
    /** ln f. */
    LOGARITHM;

    /** Returns the power of exp(x) that multiplies f. */
    public double powerOfExp() {
        return this == DAMPED ? -1 : this == RAISED ? 1 : 0;
    }
}
