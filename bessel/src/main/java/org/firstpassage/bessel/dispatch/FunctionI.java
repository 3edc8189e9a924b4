package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.expansion.PowerSeries;

/** Chooses the method for I. */
public final class FunctionI {
    private FunctionI() {}

    /** Returns exp(-x) I_nu(x), for nu >= 0 and x >= 0. */
    public static double scaled(double nu, double x) {
        if (x == 0) {
            return nu == 0 ? 1 : 0;
        }
        if (!Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        return Debye.coversModified(nu, x) ? Debye.modified(nu, x, false) : PowerSeries.scaledI(nu, x);
    }
}
