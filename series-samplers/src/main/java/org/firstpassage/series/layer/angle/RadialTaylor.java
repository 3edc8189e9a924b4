package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;

/**
 * Carries a solution of r²f″ + r·f′ = (μ² + s·r²)·f by Taylor series. Unlike a difference of Bessel functions, it keeps
 * its relative accuracy however short the way from a wall.
 */
final class RadialTaylor {
    /** A step is at most this share of its radius, which is also the series' radius of convergence. */
    static final double LONGEST_STEP = 0.25;

    /** The solution turns or grows by at most this exponent in a step, so the terms cancel by less than e^this. */
    private static final double LARGEST_PHASE = 3.2;

    private static final double NEGLIGIBLE = 0x1p-54;

    private static final int MOST_TERMS = 60;

    /** 1/((k + 1)(k + 2)). */
    private static final double[] DIVISORS = new double[MOST_TERMS];

    static {
        for (int k = 0; k < MOST_TERMS; k++) {
            DIVISORS[k] = 1.0 / ((k + 1) * (k + 2));
        }
    }

    private RadialTaylor() {}

    /** Carries a solution from the radius {@code from} over a signed length of at most a quarter of that radius. */
    static Solution carry(Solution start, double mu, Complex s, double from, double length) {
        double rate = Math.sqrt(mu * mu / (from * from) + Math.abs(s.re()) + Math.abs(s.im()));
        int steps = 1 + (int) (rate * Math.abs(length) / LARGEST_PHASE);
        double step = length / steps;
        Solution solution = start;
        for (int i = 0; i < steps && length != 0; i++) {
            double r = from + i * step;
            solution = step(solution, mu * mu, s.re() * r * r, s.im() * r * r, step / r);
        }
        return solution;
    }

    /**
     * One step to (1 + t) times the radius, with σ = s·r². The coefficients obey (k + 1)(k + 2)·c_(k+2) =
     * (μ² − k²)·c_k − (k + 1)(2k + 1)·c_(k+1) + σ·(c_k + 2c_(k−1) + c_(k−2)). The loop holds the terms c_k·t^k.
     */
    private static Solution step(Solution start, double muSquared, double sigmaRe, double sigmaIm, double t) {
        double length = Math.abs(t);
        double square = t * t;
        double earliestRe = 0;
        double earliestIm = 0;
        double earlierRe = 0;
        double earlierIm = 0;
        double re = start.value().re();
        double im = start.value().im();
        double nextRe = start.slope().re() * length;
        double nextIm = start.slope().im() * length;
        double valueRe = re + nextRe;
        double valueIm = im + nextIm;
        double slopeRe = nextRe;
        double slopeIm = nextIm;
        for (int k = 0; k < MOST_TERMS; k++) {
            double mixRe = square * (re + 2 * t * earlierRe + square * earliestRe);
            double mixIm = square * (im + 2 * t * earlierIm + square * earliestIm);
            double own = (muSquared - k * k) * square;
            double lead = (k + 1) * (2 * k + 1) * t;
            double newRe = (own * re + sigmaRe * mixRe - sigmaIm * mixIm - lead * nextRe) * DIVISORS[k];
            double newIm = (own * im + sigmaRe * mixIm + sigmaIm * mixRe - lead * nextIm) * DIVISORS[k];
            valueRe += newRe;
            valueIm += newIm;
            slopeRe += (k + 2) * newRe;
            slopeIm += (k + 2) * newIm;
            double last = Math.abs(newRe) + Math.abs(newIm) + Math.abs(nextRe) + Math.abs(nextIm);
            if (k > 1 && last <= NEGLIGIBLE * (Math.abs(slopeRe) + Math.abs(slopeIm))) {
                break;
            }
            earliestRe = earlierRe;
            earliestIm = earlierIm;
            earlierRe = re;
            earlierIm = im;
            re = nextRe;
            im = nextIm;
            nextRe = newRe;
            nextIm = newIm;
        }
        double perLength = (1 + t) / length;
        return new Solution(new Complex(valueRe, valueIm), new Complex(slopeRe * perLength, slopeIm * perLength));
    }
}
