package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.debye.Form;
import org.firstpassage.bessel.expansion.PowerSeries;
import org.firstpassage.bessel.precision.Kind;

/** Chooses the method for I, at nu >= 0 and x >= 0. */
public final class FunctionI {
    private FunctionI() {}

    /** Returns exp(-x) I_nu(x). */
    public static double scaled(double nu, double x) {
        if (x == 0) {
            return nu == 0 ? 1 : 0;
        }
        if (!Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        return Debye.coversModified(nu, x)
                ? Debye.modified(Kind.FIRST, nu, x, 1, Form.DAMPED)
                : PowerSeries.scaledI(nu, x);
    }

    /** Returns I_nu(x). */
    public static double value(double nu, double x) {
        if (x == 0) {
            return nu == 0 ? 1 : 0;
        }
        if (!Double.isFinite(x)) {
            return x;
        }
        return Debye.coversModified(nu, x) ? Debye.modified(Kind.FIRST, nu, x, 1, Form.PLAIN) : PowerSeries.i(nu, x);
    }

    /** Returns ln I_nu(x). */
    public static double log(double nu, double x) {
        if (x == 0) {
            return nu == 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        if (!Double.isFinite(x)) {
            return x;
        }
        return Debye.coversModified(nu, x)
                ? Debye.modified(Kind.FIRST, nu, x, 1, Form.LOGARITHM)
                : PowerSeries.logI(nu, x);
    }
}
