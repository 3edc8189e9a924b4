package org.firstpassage.bessel;

import java.util.function.DoubleUnaryOperator;

/** The positive zeros of a Bessel function, counted from 1. */
public final class BesselZeros {
    private final double order;
    private final DoubleUnaryOperator function;

    private BesselZeros(double order, DoubleUnaryOperator function) {
        this.order = order;
        this.function = function;
    }

    /**
     * Returns the zeros of J.
     *
     * @param nu the order
     * @return the result
     */
    public static BesselZeros ofJ(double nu) {
        return new BesselZeros(nu, x -> BesselJ.value(nu, x));
    }

    /**
     * Returns the zeros of the derivative of J.
     *
     * @param nu the order
     * @return the result
     */
    public static BesselZeros ofJDerivative(double nu) {
        return new BesselZeros(nu, x -> BesselJ.derivative(nu, x));
    }

    /**
     * Returns the zeros of j.
     *
     * @param n the order
     * @return the result
     */
    public static BesselZeros ofSphericalJ(int n) {
        return new BesselZeros(n, x -> SphericalBesselJ.value(n, x));
    }

    /**
     * Returns the zeros of the derivative of j.
     *
     * @param n the order
     * @return the result
     */
    public static BesselZeros ofSphericalJDerivative(int n) {
        return new BesselZeros(n, x -> SphericalBesselJ.derivative(n, x));
    }

    /**
     * Returns one zero.
     *
     * @param k the index, from 1
     * @return the result
     */
    public double get(int k) {
        return first(k)[k - 1];
    }

    /**
     * Returns the first zeros.
     *
     * @param count how many
     * @return the result
     */
    public double[] first(int count) {
        double[] zeros = new double[count];
        double x = order == 0 ? 1 : order;
        for (int k = 0; k < count; k++) {
            boolean positive = function.applyAsDouble(x) > 0;
            while ((function.applyAsDouble(x + 1) > 0) == positive) {
                x++;
            }
            double low = x;
            double high = ++x;
            while (Math.nextUp(low) < high) {
                double middle = (low + high) / 2;
                if ((function.applyAsDouble(middle) > 0) == positive) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            zeros[k] = Math.abs(function.applyAsDouble(low)) < Math.abs(function.applyAsDouble(high)) ? low : high;
        }
        return zeros;
    }
}
