package org.firstpassage.bessel.debye;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Rounding;

/**
 * Debye's expansions of J and Y on both sides of the turning point x = nu (DLMF 10.19.3 to 10.19.7), and of I and K
 * (10.41.3 and 10.41.4).
 *
 * <p>With w = sqrt|nu^2 - x^2|, term k is about (k - 1)! / (2 xi)^k, where xi is the phase or the exponent counted from
 * the turning point. The tests of coverage ask for xi >= 23, through bounds that need no logarithm.
 */
public final class Debye {
    /** For I, the expansion holds once hypot(nu, x) reaches this. */
    public static final double MODIFIED_FROM = 30;

    /** {@link #coversAbove} holds for orders up to x - TURNING_WIDTH cbrt(x). */
    public static final double TURNING_WIDTH = 10.1;

    private static final double ROOT_TWO_OVER_PI = 0.7978845608028654;
    private static final double INVERSE_ROOT_TWO_PI = ROOT_TWO_OVER_PI / 2;

    /** Below this nu / x, two terms of its series give the exponent of I, and x^2 is never formed. */
    private static final double SMALL_ORDER_RATIO = 0x1p-20;

    private Debye() {}

    /** For x > nu: xi = w - nu atan(w / nu) is at least 0.77 w^3 / (w^2 + 3 nu^2). */
    public static boolean coversAbove(double nu, double x) {
        double ww = (x - nu) * (x + nu);
        return ww * Math.sqrt(ww) >= 30 * (ww + 3 * nu * nu);
    }

    /** For x < nu: xi = nu atanh(w / nu) - w is at least the first three terms of its series. */
    public static boolean coversBelow(double nu, double x) {
        double ww = (nu - x) * (nu + x);
        double t = ww / (nu * nu);
        return Math.sqrt(ww) * t * (1.0 / 3 + t * (1.0 / 5 + t * (1.0 / 7))) >= 25;
    }

    public static boolean coversModified(double nu, double x) {
        return nu * nu + x * x >= MODIFIED_FROM * MODIFIED_FROM;
    }

    /** Returns a J + b J', or a Y + b Y', for x > nu. */
    public static double above(Kind kind, double nu, double x, double a, double b) {
        double w = Math.sqrt((x - nu) * (x + nu));
        double inverseW = 1 / w;
        double q = -(nu * inverseW) * (nu * inverseW);
        double cosWeight = 0;
        double sinWeight = 0;
        if (a != 0) {
            cosWeight = a * DebyePolynomials.U.evenSum(q, inverseW);
            sinWeight = a * DebyePolynomials.U.oddSum(q, inverseW);
        }
        if (b != 0) {
            cosWeight += b * w / x * DebyePolynomials.V.oddSum(q, inverseW);
            sinWeight -= b * w / x * DebyePolynomials.V.evenSum(q, inverseW);
        }
        return ROOT_TWO_OVER_PI * Math.sqrt(inverseW) * DebyePhase.wave(kind, nu, x, w, cosWeight, sinWeight);
    }

    /** Returns a J + b J', or a Y + b Y', for x < nu. */
    public static double below(Kind kind, double nu, double x, double a, double b) {
        double sign = kind.sign();
        double w = Math.sqrt((nu - x) * (nu + x));
        double inverseW = 1 / w;
        double q = (nu * inverseW) * (nu * inverseW);
        double sum = a == 0 ? 0 : a * DebyePolynomials.U.sum(q, sign * inverseW);
        if (b != 0) {
            sum += sign * b * w / x * DebyePolynomials.V.sum(q, sign * inverseW);
        }
        double factor = (kind == Kind.FIRST ? INVERSE_ROOT_TWO_PI : -ROOT_TWO_OVER_PI) * Math.sqrt(inverseW) * sum;
        return DebyeExponent.apply(sign, nu, x, w, Rounding.ofRoot(nu, x, -1, w), factor, Form.PLAIN);
    }

    /** Returns a form of weight I or weight K. */
    public static double modified(Kind kind, double nu, double x, double weight, Form form) {
        double sign = kind.sign();
        double w = hypot(nu, x);
        double p = nu / w;
        double constant = weight * (kind == Kind.FIRST ? INVERSE_ROOT_TWO_PI : Math.PI * INVERSE_ROOT_TWO_PI);
        double factor = constant / Math.sqrt(w) * DebyePolynomials.U.sum(p * p, sign / w);
        if (nu >= SMALL_ORDER_RATIO * x) {
            return DebyeExponent.apply(sign, nu, x, w, Rounding.ofRoot(nu, x, 1, w), factor, form);
        }
        // w - x - nu asinh(t) = -(nu t / 2)(1 - t^2 / 12 + ...), with t = nu / x.
        double t = nu / x;
        double twice = nu * t;
        double low = -twice * t * t / 12;
        if (twice > 1) {
            low += Rounding.ofProduct(nu, t, twice) + nu * Rounding.ofQuotient(nu, x, t);
        }
        if (form == Form.LOGARITHM) {
            return sign * x + (Math.log(factor) - sign * (twice + low) / 2);
        }
        double linear = (sign + form.powerOfExp()) * x;
        return linear == 0
                ? DebyeExponent.timesExp(factor, -sign * twice / 2, -sign * low / 2)
                : DebyeExponent.timesExp(factor, linear, -sign * (twice + low) / 2);
    }

    /** Returns I_(nu-1) / I_nu = I' / I + nu / x, or K_(nu+1) / K_nu = -K' / K + nu / x. */
    public static double modifiedRatio(Kind kind, double nu, double x) {
        double w = hypot(nu, x);
        double q = (nu / w) * (nu / w);
        double inverseW = kind.sign() / w;
        return w / x * (DebyePolynomials.V.sum(q, inverseW) / DebyePolynomials.U.sum(q, inverseW)) + nu / x;
    }

    private static double hypot(double nu, double x) {
        return nu >= SMALL_ORDER_RATIO * x ? Math.sqrt(nu * nu + x * x) : x + nu * (nu / x) / 2;
    }
}
