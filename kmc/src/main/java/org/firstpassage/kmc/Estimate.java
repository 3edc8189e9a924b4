package org.firstpassage.kmc;

/**
 * A Monte Carlo estimate.
 *
 * @param value the sample mean; NaN if there are no samples
 * @param standardError √(p(1 − p)/n) for a share p, and s/√n for a mean, with the sample standard deviation s; NaN if
 *     there are too few samples
 */
public record Estimate(double value, double standardError) {}
