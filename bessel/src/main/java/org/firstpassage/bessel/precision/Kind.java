package org.firstpassage.bessel.precision;

/** J and I are of the first kind, Y and K of the second. Where they oscillate, Y lags J by a right angle. */
public enum Kind {
    FIRST,
    SECOND;

    /** Returns what this kind adds to the phase of J, in steps of {@link Trigonometry}. */
    public int phaseSteps() {
        return this == FIRST ? 0 : -Trigonometry.QUARTER;
    }

    /** Returns the sign of Debye's exponent, and of the odd terms of its series. */
    public double sign() {
        return this == FIRST ? 1 : -1;
    }
}
