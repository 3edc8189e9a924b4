package org.firstpassage.series.layer.transform;

import org.firstpassage.series.math.Complex;

/**
 * A point s = q² − v²/4 of the Laplace domain, with q in the first quadrant. Near s = 0 the difference q − |v|/2 cannot
 * be had from q, so it is carried beside it as {@code slow}. The sum q + |v|/2 is {@code fast}, and s is their product.
 */
public record Wave(Complex q, Complex slow, Complex fast) {
    /** The point s = −rate on the real axis. */
    static Wave decaying(double rate, double drift) {
        double half = 0.5 * Math.abs(drift);
        double square = half * half - rate;
        Complex q = square >= 0 ? new Complex(Math.sqrt(square), 0) : new Complex(0, Math.sqrt(-square));
        Complex fast = q.plus(half);
        return new Wave(q, rate == 0 ? Complex.ZERO : new Complex(-rate, 0).overAny(fast), fast);
    }

    /** The rate q − drift/2 at which the dominant solution grows, for the drift along the direction of travel. */
    Complex growth(double drift) {
        return drift > 0 ? slow : fast;
    }
}
