package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;
import org.firstpassage.series.math.ComplexBessel.Orders;
import org.firstpassage.series.round.spectrum.RadiusPair;

/** Every whole angular order, by the recurrences for the ratios of neighbouring I and K. */
final class AngularRecurrence implements AngularOrders {
    /** Between orders m and n an error in the ratio of I falls by exp(−(m² − n²)·Re(1/z)). */
    private static final double FORGOTTEN = 38;

    private final int dimension;
    private final RadiusPair pair;
    private final int size;

    AngularRecurrence(int dimension, RadiusPair pair, int size) {
        this.dimension = dimension;
        this.pair = pair;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double order(int j) {
        return j;
    }

    @Override
    public RadialSolutions[] at(Complex q, boolean withOuter) {
        Sequence rimRegular = regular(q);
        Sequence inner = regular(q.times(pair.inner().r())).over(rimRegular);
        Sequence rimSingular = withOuter ? singular(q) : rimRegular;
        Sequence regular = withOuter ? regular(q.times(pair.outer().r())).over(rimRegular) : inner;
        Sequence singular = withOuter ? singular(q.times(pair.outer().r())).over(rimSingular) : inner;
        RadialSolutions[] solutions = new RadialSolutions[size];
        for (int n = 0; n < size; n++) {
            solutions[n] = new RadialSolutions(
                    inner.get(n),
                    regular.get(n),
                    singular.get(n),
                    q.times(rimRegular.get(n + 1)).plus(n),
                    q.times(rimSingular.get(n + 1)).plus(-n));
        }
        return solutions;
    }

    private Sequence regular(Complex z) {
        Orders lowest = ComplexBessel.regular(dimension, z);
        if ((double) size * size * z.re() < z.norm() && z.re() > size) {
            return upwards(z, lowest.value(), lowest.ratio().times(z), -1);
        }
        Sequence sequence = new Sequence(size, lowest.value());
        double depth = z.norm() < 1 ? 0 : FORGOTTEN * z.norm() / z.re();
        double re = 0;
        double im = 0;
        for (int n = 8 + (int) Math.sqrt((double) size * size + depth); n > 0; n--) {
            // I_μ/I_(μ−1) = z/(2μ + z·I_(μ+1)/I_μ)
            double belowRe = 2 * n + dimension - 2 + z.re() * re - z.im() * im;
            double belowIm = z.re() * im + z.im() * re;
            double scale = 1 / (belowRe * belowRe + belowIm * belowIm);
            re = (z.re() * belowRe + z.im() * belowIm) * scale;
            im = (z.im() * belowRe - z.re() * belowIm) * scale;
            if (n <= size) {
                sequence.set(n, re, im);
            }
        }
        return sequence;
    }

    private Sequence singular(Complex z) {
        Orders lowest = ComplexBessel.singular(dimension, z);
        return upwards(z, lowest.value(), lowest.ratio(), 1);
    }

    /** f_(μ+1)/f_μ = f_(μ−1)/f_μ ± 2μ/z, which is stable for K, and for I while μ² ≲ |z|. */
    private Sequence upwards(Complex z, Complex value, Complex ratio, int sign) {
        Sequence sequence = new Sequence(size, value);
        Complex inverse = z.reciprocal().times(sign);
        double re = ratio.re();
        double im = ratio.im();
        for (int n = 1; n <= size; n++) {
            sequence.set(n, re, im);
            double scale = 1 / (re * re + im * im);
            re = re * scale + (2 * n + dimension - 2) * inverse.re();
            im = -im * scale + (2 * n + dimension - 2) * inverse.im();
        }
        return sequence;
    }

    /** The value of order 0, then each order's ratio to the one before. */
    private static final class Sequence {
        private final double[] parts;

        Sequence(int ratios, Complex first) {
            parts = new double[2 * ratios + 2];
            set(0, first.re(), first.im());
        }

        Complex get(int n) {
            return new Complex(parts[2 * n], parts[2 * n + 1]);
        }

        void set(int n, double re, double im) {
            parts[2 * n] = re;
            parts[2 * n + 1] = im;
        }

        /** Turns this into the values of each order, over those at the rim. */
        Sequence over(Sequence rim) {
            double re = 1;
            double im = 0;
            for (int n = 0; 2 * n < parts.length; n++) {
                Complex value = get(n).over(rim.get(n)).times(new Complex(re, im));
                re = value.re();
                im = value.im();
                set(n, re, im);
            }
            return this;
        }
    }
}
