package org.firstpassage.kmc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.firstpassage.kmc.ensemble.TimeSums;

/**
 * A Monte Carlo estimate.
 *
 * @param value the sample mean; NaN if there are no samples
 * @param standardError √(p(1 − p)/n) for a share p, and s/√n for a mean, with the sample standard deviation s; NaN if
 *     there are too few samples
 */
public record Estimate(double value, double standardError) {
    static Estimate ofShare(long count, long samples) {
        double n = (double) samples;
        return new Estimate(count / n, Math.sqrt(count / n * ((n - count) / n) / n));
    }

    static Estimate ofMean(long count, TimeSums times) {
        if (count == 0) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        MathContext digits = MathContext.DECIMAL128;
        BigInteger n = BigInteger.valueOf(count);
        BigDecimal divisor = new BigDecimal(n.shiftLeft(TimeSums.UNIT_BITS));
        double mean = new BigDecimal(times.sum()).divide(divisor, digits).doubleValue();
        if (count == 1) {
            return new Estimate(mean, Double.NaN);
        }
        // s²/n = (nΣt² − (Σt)²) / (n²(n − 1)), and the difference is exact.
        BigInteger spread = n.multiply(times.squares()).subtract(times.sum().pow(2));
        BigInteger root = spread.divide(n.subtract(BigInteger.ONE)).sqrt();
        return new Estimate(mean, new BigDecimal(root).divide(divisor, digits).doubleValue());
    }
}
