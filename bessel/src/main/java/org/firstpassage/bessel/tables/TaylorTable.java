package org.firstpassage.bessel.tables;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.firstpassage.bessel.stored.StoredTables;

/** The Taylor coefficients of J_0 and J_1, worked out in double-double precision. */
final class TaylorTable {
    private TaylorTable() {}

    static double[] ofOrder(int order) {
        double[] table = new double[(2 * StoredTables.TAYLOR_END + 1) * StoredTables.TAYLOR_TERMS];
        for (int node = 0; node <= 2 * StoredTables.TAYLOR_END; node++) {
            DD[] coefficients = wholeOrders(node / 2.0, order + StoredTables.TAYLOR_TERMS + 1);
            for (int power = 0; power < StoredTables.TAYLOR_TERMS; power++) {
                table[node * StoredTables.TAYLOR_TERMS + power] = coefficients[order].doubleValue();
                coefficients = nextCoefficients(coefficients, power + 1);
            }
        }
        return table;
    }

    /** Differentiates every order by J_n' = (J_(n-1) - J_(n+1)) / 2, and divides by the new power. */
    private static DD[] nextCoefficients(DD[] coefficients, int power) {
        DD[] next = new DD[coefficients.length - 1];
        for (int n = 0; n < next.length; n++) {
            DD below = n == 0 ? coefficients[1].negate() : coefficients[n - 1];
            next[n] = below.subtract(coefficients[n + 1]).divide(2.0 * power);
        }
        return next;
    }

    /** Returns J_0(x), J_1(x), ... by Miller's recurrence and J_0 + 2 J_2 + 2 J_4 + ... = 1. */
    static DD[] wholeOrders(double x, int count) {
        // J is below 1e-38 at this order, for every x of the table.
        int top = x == 0 ? 0 : (int) (1.6 * x) + 50;
        DD[] y = new DD[Math.max(count, top + 2)];
        Arrays.fill(y, DD.ZERO);
        y[top] = DD.ONE;
        DD sum = DD.ZERO;
        for (int n = top; n > 0; n--) {
            y[n - 1] = y[n].multiply(2.0 * n).divide(x).subtract(y[n + 1]);
            if (n % 2 == 0) {
                sum = sum.add(y[n]);
            }
        }
        DD total = sum.multiply(2.0).add(y[0]);
        return Arrays.stream(y, 0, count).map(value -> value.divide(total)).toArray(DD[]::new);
    }
}
