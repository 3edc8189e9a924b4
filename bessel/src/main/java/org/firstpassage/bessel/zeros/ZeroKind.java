package org.firstpassage.bessel.zeros;

/**
 * The functions that have zeros here. Each is F or F', where F = x^-s J_(order+s) with s = 0 or 1/2, or Y_order with s =
 * 0, solves F'' + (1 + 2s) F' / x + (1 - order (order + 2s) / x^2) F = 0.
 */
public enum ZeroKind {
    J(0, false),
    J_DERIVATIVE(0, true),
    SPHERICAL_J(0.5, false),
    SPHERICAL_J_DERIVATIVE(0.5, true),
    Y(0, false),
    Y_DERIVATIVE(0, true);

    /** A {@link ZeroEstimate} is within a tenth of the spacing, and each step triples the digits. */
    public static final int MAX_STEPS = 12;

    private final double orderShift;
    private final boolean derivative;

    ZeroKind(double orderShift, boolean derivative) {
        this.orderShift = orderShift;
        this.derivative = derivative;
    }

    /** Returns s. */
    public double orderShift() {
        return orderShift;
    }

    /** Returns the number of this kind. Those of J, from 0 to 3, are their places in the table. */
    public int number() {
        return (isSecondKind() ? 4 : orderShift > 0 ? 2 : 0) + (derivative ? 1 : 0);
    }

    /** Whether F is Y. The table has none of its zeros. */
    public boolean isSecondKind() {
        return this == Y || this == Y_DERIVATIVE;
    }

    boolean isDerivative() {
        return derivative;
    }

    /** Returns the step towards the zero, given F and F' at x up to a common factor. */
    public double halleyStep(double order, double x, double value, double slope) {
        double inverse = 1 / x;
        double drag = (1 + 2 * orderShift) * inverse;
        double barrier = order * (order + 2 * orderShift) * inverse * inverse;
        double second = -drag * slope - (1 - barrier) * value;
        if (!derivative) {
            return halley(value, slope, second);
        }
        double third = -drag * second + (drag * inverse - 1 + barrier) * slope - 2 * barrier * inverse * value;
        return halley(slope, second, third);
    }

    /** Returns the error for a search that has used up its steps. */
    public IllegalStateException unconverged(double order, double x) {
        return new IllegalStateException("no convergence to a zero of " + this + " of order " + order + " near " + x);
    }

    private static double halley(double f, double first, double second) {
        return -f * first / (first * first - f * second / 2);
    }
}
