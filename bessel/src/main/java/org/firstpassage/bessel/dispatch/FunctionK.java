package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.debye.Form;
import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.PowerSeries;
import org.firstpassage.bessel.expansion.SecondLowOrders;
import org.firstpassage.bessel.expansion.TemmeRecurrence;
import org.firstpassage.bessel.expansion.TemmeSeries;
import org.firstpassage.bessel.expansion.Upward;
import org.firstpassage.bessel.precision.Kind;

/** Chooses the method for K, at nu >= 0 and x >= 0. */
public final class FunctionK {
    private FunctionK() {}

    /** Returns exp(x) K_nu(x). */
    public static double scaled(double nu, double x) {
        if (nu == 0 || nu == 1) {
            return nu == 0 ? SecondLowOrders.scaledK0(x) : SecondLowOrders.scaledK1(x);
        }
        return weighted(nu, x, 1, Form.RAISED);
    }

    /** Returns K_nu(x). */
    public static double value(double nu, double x) {
        return nu == 0 || nu == 1 ? scaled(nu, x) * Math.exp(-x) : weighted(nu, x, 1, Form.PLAIN);
    }

    /** Returns ln K_nu(x). */
    public static double log(double nu, double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return x == 0 ? Double.POSITIVE_INFINITY : -x;
        }
        if (nu != 0 && nu != 1 && Debye.coversModified(nu, x)) {
            return Debye.modified(Kind.SECOND, nu, x, 1, Form.LOGARITHM);
        }
        double scaled = scaled(nu, x);
        // Overflow needs x < 2e-9 here, where K = 1 / (2 nu I) to 1e-19.
        return scaled < Double.POSITIVE_INFINITY ? Math.log(scaled) - x : -Math.log(2 * nu) - PowerSeries.logI(nu, x);
    }

    /** Returns a form, other than the logarithm, of weight K_nu(x). The weight is not 0. */
    static double weighted(double nu, double x, double weight, Form form) {
        if (x == 0 || !Double.isFinite(x)) {
            return x == 0 ? weight * Double.POSITIVE_INFINITY : FunctionJ.atInfinity(x);
        }
        return Debye.coversModified(nu, x)
                ? Debye.modified(Kind.SECOND, nu, x, weight, form)
                : fromLowOrder(nu, 0, x, weight, form);
    }

    /** Returns exp(x) K_(nu+1)(x), given exp(x) K_nu(x) at a finite x > 0. The order nu + 1 is not rounded. */
    static double nextScaled(double nu, double x, double scaled) {
        return Debye.coversModified(nu, x)
                ? scaled * Debye.modifiedRatio(Kind.SECOND, nu, x)
                : fromLowOrder(nu, 1, x, 1, Form.RAISED);
    }

    private static double fromLowOrder(double nu, int further, double x, double weight, Form form) {
        double whole = Math.rint(nu);
        double mu = nu - whole;
        int steps = (int) whole + further;
        double scaled;
        if (mu == 0) {
            scaled = Upward.k(
                    0, steps, x, weight * SecondLowOrders.scaledK0(x), weight * SecondLowOrders.xTimesScaledK1(x));
        } else if (Math.abs(mu) == 0.5) {
            // K_(-1/2) = K_(1/2) = sqrt(pi / 2x) exp(-x)
            double root = Math.sqrt(x);
            double constant = weight * Hankel.ROOT_HALF_PI;
            scaled = Upward.k(-0.5, (int) nu + 1 + further, x, constant / root, constant * root);
        } else if (x < TemmeSeries.K_BELOW) {
            return timesExp(TemmeSeries.k(mu, steps, x, weight), form.powerOfExp() * x);
        } else {
            scaled = TemmeRecurrence.scaledK(mu, steps, x, weight);
        }
        return timesExp(scaled, (form.powerOfExp() - 1) * x);
    }

    private static double timesExp(double value, double exponent) {
        return exponent == 0 ? value : value * Math.exp(exponent);
    }
}
