package org.firstpassage.bessel.tables;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.firstpassage.bessel.stored.StoredTables;

/** Sines, logarithms and the gamma function, worked out in double-double precision. */
final class ElementaryTables {
    /** Enough terms for 1e-34 in each series here; the slowest falls by 9 a term. */
    private static final int TERMS = 36;

    /** Euler-Maclaurin summation takes over at this term of a zeta sum, and leaves 1e-22. */
    private static final int ZETA_TERMS = 256;

    /** B_2j / (2j)! is the inverse of these. */
    private static final int[] BERNOULLI_DIVISORS = {12, -720, 30_240, -1_209_600};

    private ElementaryTables() {}

    /** Returns pi by Machin's formula. */
    static DD pi() {
        return oddPowers(DD.fromQuotient(1, 5), -1)
                .multiply(16.0)
                .subtract(oddPowers(DD.fromQuotient(1, 239), -1).multiply(4.0));
    }

    /** The logarithmic derivative of 1 / Gamma(1 + z) is the sum of zeta(k) (-z)^(k-1) (DLMF 5.7.3). */
    static double[] inverseGamma() {
        DD[] c = new DD[StoredTables.INVERSE_GAMMA_TERMS];
        DD[] zetas = new DD[c.length];
        c[0] = DD.ONE;
        for (int n = 1; n < c.length; n++) {
            zetas[n] = zeta(n);
            DD sum = DD.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.add(zetas[k].multiply(c[n - k]).multiply(k % 2 == 0 ? -1.0 : 1.0));
            }
            c[n] = sum.divide((double) n);
        }
        return Arrays.stream(c).mapToDouble(DD::doubleValue).toArray();
    }

    /** Returns zeta(s), and Euler's constant for s = 1. */
    private static DD zeta(int s) {
        DD last = DD.of(ZETA_TERMS).pow(-s);
        DD sum = s == 1
                ? oddPowers(DD.fromQuotient(1, 3), 1).multiply(-2.0 * Math.getExponent((double) ZETA_TERMS))
                : last.multiply((double) ZETA_TERMS).divide(s - 1.0);
        DD derivative = last.multiply((double) s / ZETA_TERMS);
        for (int j = 0; j < BERNOULLI_DIVISORS.length; j++) {
            sum = sum.add(derivative.divide((double) BERNOULLI_DIVISORS[j]));
            derivative = derivative.multiply((s + 2.0 * j + 1) * (s + 2 * j + 2) / (ZETA_TERMS * ZETA_TERMS));
        }
        for (int n = ZETA_TERMS - 1; n > 0; n--) {
            sum = sum.add(DD.of(n).pow(-s));
        }
        return sum.add(last.multiply(0.5));
    }

    static double[] sines() {
        int quarter = StoredTables.QUARTER_TURN;
        DD pi = pi();
        double[] table = new double[2 * 5 * quarter];
        for (int i = 0; i < 5 * quarter; i++) {
            int inHalfTurn = i % (2 * quarter);
            int folded = Math.min(inHalfTurn, 2 * quarter - inHalfTurn);
            DD size = folded == quarter ? DD.ONE : sine(pi.multiply(folded / (2.0 * quarter)));
            DD sine = i / (2 * quarter) == 1 ? size.negate() : size;
            table[2 * i] = sine.hi();
            table[2 * i + 1] = sine.lo();
        }
        return table;
    }

    static double[] logarithms() {
        double[] table = new double[2 * (StoredTables.LOGARITHM_STEPS + 1)];
        for (int i = 0; i <= StoredTables.LOGARITHM_STEPS; i++) {
            // ln(1 + t) = 2 atanh(t / (2 + t))
            DD log = oddPowers(DD.fromQuotient(i, 2.0 * StoredTables.LOGARITHM_STEPS + i), 1)
                    .multiply(2.0);
            table[2 * i] = Math.rint(log.hi() * 0x1p40) * 0x1p-40;
            table[2 * i + 1] = log.subtract(table[2 * i]).doubleValue();
        }
        return table;
    }

    private static DD sine(DD x) {
        DD sum = DD.ONE;
        for (int k = TERMS; k > 0; k--) {
            sum = DD.ONE.subtract(sum.multiply(x.square()).divide(2.0 * k * (2 * k + 1)));
        }
        return sum.multiply(x);
    }

    /** Returns atanh(x) for sign 1, and atan(x) for sign -1. */
    private static DD oddPowers(DD x, double sign) {
        DD sum = DD.ZERO;
        for (int k = TERMS; k >= 0; k--) {
            sum = DD.fromQuotient(1, 2 * k + 1).add(sum.multiply(x.square()).multiply(sign));
        }
        return sum.multiply(x);
    }
}
