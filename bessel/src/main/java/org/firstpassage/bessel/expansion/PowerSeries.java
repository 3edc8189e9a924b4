package org.firstpassage.bessel.expansion;

import org.apache.commons.numbers.gamma.Gamma;
import org.firstpassage.bessel.precision.Rounding;

/**
 * The ascending series (DLMF 10.2.2, 10.25.2 and 10.53.1), for orders below 40 or so: a leading power times the sum of
 * t_k = z^k / (k! (nu + 1)_k), with z = -x^2 / 4 for J and x^2 / 4 for I.
 */
public final class PowerSeries {
    /** The ratio of successive terms only falls, so the tail after so small a term is smaller still. */
    private static final double NEGLIGIBLE = 0x1p-56;

    /** Halving x, and products with it, may round below this. */
    private static final double NEAR_UNDERFLOW = 0x1p-960;

    /** For x <= 1, so many terms leave 1e-33 of the first. */
    private static final int PRECISE_TERMS = 15;

    /** Below this, two terms of its series give ln Gamma(1 + nu) to 3e-17. */
    private static final double TINY_ORDER = 0x1p-18;

    private static final double EULER = 0.5772156649015329;

    private PowerSeries() {}

    /** The terms of J fall from the first, and cancel by a factor of about exp(x^2 / (2 nu + 2)) at most. */
    public static boolean covers(double nu, double x) {
        return x * x <= 3 * (nu + 1);
    }

    public static double j(double nu, double x) {
        return leading(nu, x) * weightedSum(nu, x, 1, 0);
    }

    public static double jDerivative(double nu, double x) {
        double sum = weightedSum(nu, x, nu, 2);
        if (Math.abs(sum) < nu / 4 && x <= 1) {
            sum = sumNearFirstMaximum(nu, x);
        }
        if (nu >= 0.5) {
            return leading(nu - 1, x) * (sum / (2 * nu));
        }
        // nu - 1 would round, and with a tiny order x^2 may underflow while it still counts.
        double leading = leading(nu, x);
        return x * x < NEAR_UNDERFLOW ? leading * nu / x - leading * x / 2 : leading * sum / x;
    }

    public static double spherical(int n, double x) {
        return risingQuotient(0.5, n, x / 2) * weightedSum(n + 0.5, x, 1, 0);
    }

    /** For n >= 1. */
    public static double sphericalDerivative(int n, double x) {
        return risingQuotient(0.5, n - 1, x / 2) * weightedSum(n + 0.5, x, n, 2) / (2 * n + 1);
    }

    public static double i(double nu, double x) {
        return leading(nu, x) * (1 + modifiedTail(nu, x));
    }

    public static double scaledI(double nu, double x) {
        return leading(nu, x) * ((1 + modifiedTail(nu, x)) * Math.exp(-x));
    }

    public static double logI(double nu, double x) {
        double logSum = Math.log1p(modifiedTail(nu, x));
        double leading = nu < 1 ? 0 : leading(nu, x);
        if (leading > NEAR_UNDERFLOW) {
            return Math.log(leading) + logSum;
        }
        // LogGamma of Commons Numbers allocates, and 1 + nu would lose a tiny order.
        double logGamma = nu < TINY_ORDER ? nu * (Math.PI * Math.PI / 12 * nu - EULER) : Math.log(Gamma.value(1 + nu));
        double logHalf = x < NEAR_UNDERFLOW ? Math.log(x) - Math.log(2) : Math.log(x / 2);
        return nu * logHalf - logGamma + logSum;
    }

    /** Returns (x / 2)^nu / Gamma(nu + 1), for nu >= -1/2. */
    public static double leading(double nu, double x) {
        int whole = (int) nu;
        double part = nu - whole;
        double quotient = risingQuotient(part, whole, x / 2);
        if (part == 0) {
            return quotient;
        }
        double power = x < NEAR_UNDERFLOW ? Math.pow(x, part) / Math.pow(2, part) : Math.pow(x / 2, part);
        return quotient * (power / Gamma.value(1 + part));
    }

    /** Returns h^n / ((part + 1) ... (part + n)). */
    private static double risingQuotient(double part, int n, double h) {
        double power = 1;
        double product = 1;
        double factor = part;
        for (int k = 0; k < n; k++) {
            power *= h;
            product *= ++factor;
        }
        return power / product;
    }

    /** Returns the sum of (a + b k) t_k for J. */
    private static double weightedSum(double nu, double x, double a, double b) {
        return a + tail(nu, -x * x / 4, a, b);
    }

    /** Returns the sum of t_k from k = 1 for I. The weights undo the rounding of z, which t_k feels k-fold. */
    private static double modifiedTail(double nu, double x) {
        double square = x * x;
        return tail(nu, square / 4, 1, x > 1 ? Rounding.ofProduct(x, x, square) / square : 0);
    }

    private static double tail(double nu, double z, double a, double b) {
        double term = z / (nu + 1);
        double sum = term * (a + b);
        double size = Math.abs(term);
        for (double k = 2; Math.abs(term) > NEGLIGIBLE * size; k++) {
            term *= z / (k * nu + k * k);
            sum += term * (a + b * k);
            size += Math.abs(term);
        }
        return sum;
    }

    /** Returns the sum of (nu + 2k) t_k in double-double precision: it vanishes at about x = sqrt(2 nu). */
    private static double sumNearFirstMaximum(double nu, double x) {
        double z = -x * x / 4;
        double zLow = -Rounding.ofProduct(x, x, x * x) / 4;
        double sum = 0;
        double sumLow = 0;
        for (int k = PRECISE_TERMS; k > 0; k--) {
            // sum = nu + 2 (k - 1) + sum z / (k (nu + k))
            double order = nu + k;
            double divisor = k * order;
            double divisorLow = Rounding.ofProduct(k, order, divisor) + k * Rounding.ofSum(nu, k, order);
            double product = sum * z;
            double productLow = Rounding.ofProduct(sum, z, product) + sum * zLow + sumLow * z;
            double quotient = product / divisor;
            double quotientLow =
                    Rounding.ofQuotient(product, divisor, quotient) + (productLow - quotient * divisorLow) / divisor;
            double weight = nu + 2 * (k - 1);
            sum = weight + quotient;
            sumLow = Rounding.ofSum(weight, quotient, sum) + Rounding.ofSum(nu, 2 * (k - 1), weight) + quotientLow;
        }
        return sum + sumLow;
    }
}
