package org.firstpassage.bessel;

import java.util.function.IntToDoubleFunction;

/**
 * Each function of this package as a value, with forms over whole arrays for callers in other languages, who pay for each
 * call into Java. Results and refusals are those of the scalar methods.
 *
 * @since 1.1
 */
public enum BesselFunction {
    /** J<sub>ν</sub>(x), as {@link BesselJ#value}. */
    J,
    /** J<sub>ν</sub>′(x), as {@link BesselJ#derivative}. */
    J_DERIVATIVE,
    /** Y<sub>ν</sub>(x), as {@link BesselY#value}. */
    Y,
    /** Y<sub>ν</sub>′(x), as {@link BesselY#derivative}. */
    Y_DERIVATIVE,
    /** I<sub>ν</sub>(x), as {@link BesselI#value}. */
    I,
    /** e<sup>−|x|</sup> I<sub>ν</sub>(x), as {@link BesselI#scaled}. */
    I_SCALED,
    /** ln I<sub>ν</sub>(x), as {@link BesselI#log}. */
    I_LOG,
    /** K<sub>ν</sub>(x), as {@link BesselK#value}. */
    K,
    /** e<sup>x</sup> K<sub>ν</sub>(x), as {@link BesselK#scaled}. */
    K_SCALED,
    /** ln K<sub>ν</sub>(x), as {@link BesselK#log}. */
    K_LOG,
    /** j<sub>n</sub>(x), as {@link SphericalBesselJ#value}. */
    SPHERICAL_J,
    /** j<sub>n</sub>′(x), as {@link SphericalBesselJ#derivative}. */
    SPHERICAL_J_DERIVATIVE,
    /** y<sub>n</sub>(x), as {@link SphericalBesselY#value}. */
    SPHERICAL_Y,
    /** y<sub>n</sub>′(x), as {@link SphericalBesselY#derivative}. */
    SPHERICAL_Y_DERIVATIVE;

    /**
     * Returns the function at one point.
     *
     * @param order the order; a whole number for the spherical functions
     * @param x the argument
     * @return the value
     * @throws IllegalArgumentException if the order or the argument is out of range
     */
    public double value(double order, double x) {
        return switch (this) {
            case J -> BesselJ.value(order, x);
            case J_DERIVATIVE -> BesselJ.derivative(order, x);
            case Y -> BesselY.value(order, x);
            case Y_DERIVATIVE -> BesselY.derivative(order, x);
            case I -> BesselI.value(order, x);
            case I_SCALED -> BesselI.scaled(order, x);
            case I_LOG -> BesselI.log(order, x);
            case K -> BesselK.value(order, x);
            case K_SCALED -> BesselK.scaled(order, x);
            case K_LOG -> BesselK.log(order, x);
            case SPHERICAL_J -> SphericalBesselJ.value(whole(order), x);
            case SPHERICAL_J_DERIVATIVE -> SphericalBesselJ.derivative(whole(order), x);
            case SPHERICAL_Y -> SphericalBesselY.value(whole(order), x);
            case SPHERICAL_Y_DERIVATIVE -> SphericalBesselY.derivative(whole(order), x);
        };
    }

    /**
     * Returns the function of one order at each argument.
     *
     * @param order the order
     * @param x the arguments
     * @return a new array
     * @throws IllegalArgumentException as {@link #value} does, with the index of the element at fault
     */
    public double[] values(double order, double[] x) {
        return fill(x.length, i -> value(order, x[i]));
    }

    /**
     * Returns the function at each pair of an order and an argument.
     *
     * @param orders the orders
     * @param x as many arguments
     * @return a new array
     * @throws IllegalArgumentException if the lengths differ, or as {@link #value} does, with the index at fault
     */
    public double[] values(double[] orders, double[] x) {
        if (orders.length != x.length) {
            throw new IllegalArgumentException(
                    "orders and x must have one length, but have " + orders.length + " and " + x.length);
        }
        return fill(x.length, i -> value(orders[i], x[i]));
    }

    private static int whole(double order) {
        if (order != (int) order) {
            throw new IllegalArgumentException("order n must be a whole number from 0 to 1000000: " + order);
        }
        return (int) order;
    }

    private static double[] fill(int count, IntToDoubleFunction element) {
        double[] values = new double[count];
        int i = 0;
        try {
            for (; i < count; i++) {
                values[i] = element.applyAsDouble(i);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("at index " + i + ": " + e.getMessage(), e);
        }
        return values;
    }
}
