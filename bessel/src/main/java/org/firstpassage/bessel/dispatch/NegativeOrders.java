package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Form;
import org.firstpassage.bessel.precision.Trigonometry;

/**
 * The functions at the order -nu from those at nu > 0, for x >= 0 (DLMF 10.4.7, 10.4.8 and 10.27.2). The second kind takes
 * its weight along, as it may overflow where the weighted value does not.
 */
public final class NegativeOrders {
    private NegativeOrders() {}

    /** Returns J_(-nu) = cos(pi nu) J - sin(pi nu) Y, or its derivative. */
    public static double j(double nu, double x, boolean derivative) {
        return mixture(nu, x, Trigonometry.cosPi(nu), -Trigonometry.sinPi(nu), derivative);
    }

    /** Returns Y_(-nu) = sin(pi nu) J + cos(pi nu) Y, or its derivative. */
    public static double y(double nu, double x, boolean derivative) {
        return mixture(nu, x, Trigonometry.sinPi(nu), Trigonometry.cosPi(nu), derivative);
    }

    /** Returns I_(-nu) = I + (2 / pi) sin(pi nu) K, for an order that is not whole. */
    public static double i(double nu, double x) {
        return FunctionI.value(nu, x) + FunctionK.weighted(nu, x, weightOfK(nu), Form.PLAIN);
    }

    /** Returns exp(-x) I_(-nu), for an order that is not whole. */
    public static double scaledI(double nu, double x) {
        return FunctionI.scaled(nu, x) + FunctionK.weighted(nu, x, weightOfK(nu), Form.DAMPED);
    }

    /** Returns ln I_(-nu), for an order that is not whole; NaN where the function is negative. */
    public static double logI(double nu, double x) {
        double weight = weightOfK(nu);
        double first = FunctionI.log(nu, x);
        double second = FunctionK.log(nu, x) + Math.log(Math.abs(weight));
        if (first >= second) {
            return first + Math.log1p(Math.copySign(Math.exp(second - first), weight));
        }
        return weight < 0 ? Double.NaN : second + Math.log1p(Math.exp(first - second));
    }

    private static double weightOfK(double nu) {
        return 2 / Math.PI * Trigonometry.sinPi(nu);
    }

    private static double mixture(double nu, double x, double ofJ, double ofY, boolean derivative) {
        double second = FunctionY.weighted(nu, x, ofY, derivative);
        if (ofJ == 0 || Double.isInfinite(second)) {
            return second;
        }
        return second + ofJ * (derivative ? FunctionJ.derivative(nu, x) : FunctionJ.value(nu, x));
    }
}
