package org.firstpassage.kmc.walk;

/** The true rate, as a walk reads it at a candidate. */
public interface Reaction {
    /** Whether the majorant is the rate itself, so that every candidate is accepted. */
    boolean isExact();

    /** Returns k(r, t), and refuses a value that is no rate or is above the bound. */
    double checked(double[] position, double t, double bound);
}
