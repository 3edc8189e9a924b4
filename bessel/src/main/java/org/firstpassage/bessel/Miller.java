package org.firstpassage.bessel;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;

/** Backward recurrence, normalised by Gegenbauer's sums (DLMF 10.23.15). */
final class Miller {
    private Miller() {}

    /** Fills out with J or scaled I of orders nu + k and returns the logarithm of the magnitude of the first. */
    static double fill(double nu, double x, double[] out, boolean modified) {
        if (!(nu >= 0)) {
            throw new IllegalArgumentException("order must be at least 0: " + nu);
        }
        Arrays.fill(out, Double.isNaN(x) ? x : 0);
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            out[0] = x == 0 && nu == 0 ? 1 : out[0];
            return Math.log(out[0]);
        }
        int whole = (int) nu;
        double mu = nu - whole;
        int top = (int) (Math.max(whole + out.length, modified ? 0 : x) + 30 + 10 * Math.sqrt(x));
        double above = 0;
        double here = 1;
        double sum = 0;
        double logFirst = 0;
        for (int k = top; k >= 0; k--) {
            if (k >= whole && k - whole < out.length) {
                out[k - whole] = here;
            }
            logFirst = k == whole ? Math.log(Math.abs(here)) : logFirst;
            if (k == 0) {
                break;
            }
            if (modified) {
                sum = 2 * (mu + k) * here + sum * (2 * mu + k) / (k + 1);
            } else if (k % 2 == 0) {
                sum = (mu + k) * here + sum * (2 * mu + k) / (k + 2);
            }
            double below = 2 * (mu + k) / x * here + (modified ? above : -above);
            above = here;
            here = below;
            if (Math.abs(here) > 1e50) {
                double shrink = Math.scalb(1.0, -Math.getExponent(here));
                here *= shrink;
                above *= shrink;
                sum *= shrink;
                logFirst += Math.log(shrink);
                for (int i = Math.max(0, k - whole); i < out.length; i++) {
                    out[i] *= shrink;
                }
            }
        }
        double total = here + sum;
        double logLead = mu * Math.log(x / 2) - LogGamma.value(mu + 1);
        double factor = Math.exp(logLead) / total;
        for (int i = 0; i < out.length; i++) {
            out[i] *= factor;
        }
        return logFirst + logLead - Math.log(Math.abs(total));
    }
}
