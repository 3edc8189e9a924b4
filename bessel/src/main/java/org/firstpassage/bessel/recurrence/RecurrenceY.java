package org.firstpassage.bessel.recurrence;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.SecondLowOrders;
import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Trigonometry;

/**
 * Carries Y across orders, in the form of {@link RecurrenceJ}. For any solution y, y' Y - y Y' is the same at every order,
 * so the solution with y' = a and y = -b at nu gives the weights at the anchor. Y grows with the order, so this is stable
 * on both sides of the turning point.
 */
public final class RecurrenceY {
    private RecurrenceY() {}

    /** Returns a Y + b Y', for an x that is past Temme's series and a value that is far from overflow. */
    public static double combination(double nu, double x, double a, double b) {
        int whole = (int) nu;
        double part = nu - whole;
        if (part > 0.5 && x < Hankel.FROM) {
            whole++;
            part--;
        }
        int anchor = RecurrenceJ.anchor(x);
        double high = RecurrenceJ.twoOverHigh(x);
        double low = RecurrenceJ.twoOverLow(x, high);
        double inverse = 1 / x;
        double offset = 2 * part * inverse;
        double y = -b;
        double difference = a + (whole - x + part) * inverse * b;
        for (double k = whole; k > anchor; k--) {
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
        }
        return atAnchor(anchor + part, x, (anchor - x + part) * inverse * y + difference, -y);
    }

    private static double atAnchor(double order, double x, double a, double b) {
        if (order == 0) {
            return a * SecondLowOrders.y0(x) - b * SecondLowOrders.y1(x);
        }
        if (order == 0.5) {
            // Y_(1/2) = -sqrt(2 / pi x) cos x
            return Hankel.ROOT_TWO_OVER_PI
                    / Math.sqrt(x)
                    * Trigonometry.wave(x, Trigonometry.QUARTER / 2, 0.5 * b / x - a, b);
        }
        if (x < Hankel.FROM) {
            return SteedY.combination(order, x, a, b);
        }
        return order < 1 ? Hankel.combination(Kind.SECOND, order, x, a, b) : Debye.above(Kind.SECOND, order, x, a, b);
    }
}
