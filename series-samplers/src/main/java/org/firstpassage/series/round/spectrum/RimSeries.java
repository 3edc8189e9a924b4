package org.firstpassage.series.round.spectrum;

import org.firstpassage.series.math.Complex;

/**
 * The Taylor series in the gap of the solution S of S″ + (dimension − 1)S′/r = (q² + L/r²)S with S(1) = 0 and
 * S′(1) = −1. It replaces a difference of Bessel functions that cancels near the rim.
 */
public final class RimSeries {
    /** The recurrence has four terms and contracts, so four small terms in a row bound the whole tail. */
    private static final double NEGLIGIBLE = 0x1p-56;

    private RimSeries() {}

    /** Returns S/gap for the angular mode n, for gap ≤ 1/4 and gap·√|q² + n²| up to a few. */
    public static Complex perGap(int dimension, double n, Complex qSquared, double gap) {
        double centrifugal = n * (n + dimension - 2) * gap * gap;
        double pRe = qSquared.re() * gap * gap;
        double pIm = qSquared.im() * gap * gap;
        double sumRe = 1;
        double sumIm = 0;
        // Terms k + 1, k, k − 1 and k − 2.
        double re3 = 1;
        double im3 = 0;
        double re2 = 0;
        double im2 = 0;
        double re1 = 0;
        double im1 = 0;
        double re0 = 0;
        double im0 = 0;
        double recent = 1;
        for (int k = 0; recent > NEGLIGIBLE; k++) {
            double first = (k + 1.0) * (2 * k + dimension - 1) * gap;
            double second = centrifugal - k * (k + dimension - 2.0) * gap * gap;
            double mixedRe = re2 - gap * (2 * re1 - gap * re0);
            double mixedIm = im2 - gap * (2 * im1 - gap * im0);
            double shrink = 1 / ((k + 1.0) * (k + 2));
            double re = (first * re3 + second * re2 + pRe * mixedRe - pIm * mixedIm) * shrink;
            double im = (first * im3 + second * im2 + pRe * mixedIm + pIm * mixedRe) * shrink;
            re0 = re1;
            im0 = im1;
            re1 = re2;
            im1 = im2;
            re2 = re3;
            im2 = im3;
            re3 = re;
            im3 = im;
            sumRe += re;
            sumIm += im;
            double older = Math.abs(re1) + Math.abs(im1) + gap * (Math.abs(re0) + Math.abs(im0));
            recent = Math.abs(re3) + Math.abs(im3) + Math.abs(re2) + Math.abs(im2) + gap * older;
        }
        return new Complex(sumRe, sumIm);
    }
}
