package ring;

import java.util.function.DoubleBinaryOperator;

/**
 * The rate of A → 0.
 *
 * @param rate k(x, t), which must have the ring's length as a period in x
 * @param bound a number that k never exceeds
 */
record Decay(DoubleBinaryOperator rate, double bound) {
    static final Decay NONE = new Decay((x, t) -> 0, 0);

    double at(double x, double t) {
        return rate.applyAsDouble(x, t);
    }
}
