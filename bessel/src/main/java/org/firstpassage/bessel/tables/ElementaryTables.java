package org.firstpassage.bessel.tables;

import org.apache.commons.numbers.core.DD;
import org.firstpassage.bessel.stored.StoredTables;

/** Sines and logarithms in double-double precision, for the phases and exponents of large orders. */
final class ElementaryTables {
    /** Enough terms for 1e-34 in each series here; the slowest falls by 9 a term. */
    private static final int TERMS = 36;

    private ElementaryTables() {}

    static double[] sines() {
        int quarter = StoredTables.QUARTER_TURN;
        // Machin's formula
        DD pi = oddPowers(DD.fromQuotient(1, 5), -1)
                .multiply(16.0)
                .subtract(oddPowers(DD.fromQuotient(1, 239), -1).multiply(4.0));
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
