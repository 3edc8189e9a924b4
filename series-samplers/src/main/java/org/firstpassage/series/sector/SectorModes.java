package org.firstpassage.series.sector;

import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.Contour;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RimSeries;

/**
 * The radial Green's functions g_ν of the unit disk with an absorbing rim, for the orders ν = nπ/Θ of a sector. Each is
 * a sum of eigenfunctions if those are few and do not cancel, and otherwise the inverse of its Laplace transform. Both
 * are per unit gap at each end, so that a radius on the arc gives the exit flux.
 */
final class SectorModes {
    /** From this time the eigenfunctions cost less than the transform. */
    private static final double EIGENFUNCTIONS_FROM = 0.03;

    /** The eigenfunctions cancel by the free decay in the radius. */
    private static final double EIGENFUNCTIONS_UP_TO_EXPONENT = 2;

    /** Sums end where an eigenfunction has decayed by this exponent against the slowest, as in the disk. */
    private static final double LAST_EXPONENT = 42;

    private static final double SLOWEST_RATE = Math.pow(BesselZeros.ofJ(0).get(1), 2);

    /** Nearer to the arc, the rounding of αr would cost over two digits of an eigenfunction. */
    private static final double RIM_SERIES_BELOW = 0x1p-7;

    /** Within this many 1/Re q of the arc, a difference of solutions gives way to their Taylor series. */
    private static final double NEAR_RIM = 0.5;

    private SectorModes() {}

    /** Returns g_ν/g₀ for ν = 0, first, 2·first, … up to the last order, at a finite time. */
    static double[] damping(double first, double last, RadiusPair pair, double tau) {
        boolean eigenfunctions = pair.isCentral(tau)
                || (tau >= EIGENFUNCTIONS_FROM && pair.exponent(tau) < EIGENFUNCTIONS_UP_TO_EXPONENT);
        Contour contour = new Contour(pair.separation(), tau);
        double[] damping = new double[1 + (int) (last / first)];
        for (int n = 0; n < damping.length; n++) {
            double order = n * first;
            damping[n] = eigenfunctions ? sum(order, pair, tau) : contour.invert(q -> transform(order, pair, q));
        }
        for (int n = damping.length - 1; n >= 0; n--) {
            damping[n] /= damping[0];
        }
        return damping;
    }

    /** Σ J_ν(αr₀)·J_ν(αr)·exp(−α²τ)/J_(ν+1)(α)² over the zeros α of J_ν, without the slowest decay of all. */
    private static double sum(double order, RadiusPair pair, double tau) {
        double largest = Math.sqrt(SLOWEST_RATE + LAST_EXPONENT / tau);
        double sum = 0;
        // Zero k is above ν + 2.4 + 3.1·(k − 1), which spares the search for most of those that do not count.
        for (int k = 1; order + 2.4 + 3.1 * (k - 1) < largest; k++) {
            double root = BesselZeros.ofJ(order).get(k);
            if (root > largest) {
                break;
            }
            double slope = root * BesselJ.value(order + 1, root);
            double ends = perGap(order, root, slope, pair.inner()) * perGap(order, root, slope, pair.outer());
            sum += root * root * ends * Math.exp((SLOWEST_RATE - root * root) * tau);
        }
        return sum;
    }

    /** The eigenfunction with slope −1 at the arc, over the gap. */
    private static double perGap(double order, double root, double slope, Radius place) {
        return place.gap() < RIM_SERIES_BELOW
                ? rimSeries(order, new Complex(-root * root, 0), place).re()
                : BesselJ.value(order, root * place.r()) / (slope * place.gap());
    }

    /** I_ν(q·inner)/I_ν(q) times v(outer) = I_ν(q)·K_ν(q·outer) − K_ν(q)·I_ν(q·outer), without e^(−q·separation). */
    private static Complex transform(double order, RadiusPair pair, Complex q) {
        RealOrderBessel rim = RealOrderBessel.of(order, q);
        Radius inner = pair.inner();
        Radius outer = pair.outer();
        if (inner.gap() * q.re() < NEAR_RIM) {
            // The first factor is C − (its slope at the arc)·v, and C·v is entire in q², so it inverts to 0.
            return q.times(rim.regularRatio())
                    .plus(order)
                    .times(rimSeries(order, q.square(), inner))
                    .times(rimSeries(order, q.square(), outer))
                    .times(q.times(pair.separation()).exp())
                    .times(-1);
        }
        Complex within = RealOrderBessel.regular(order, q.times(inner.r()))
                .over(rim.regular())
                .times(1 / inner.gap());
        Complex wave = q.times(-outer.gap()).exp();
        if (outer.gap() * q.re() < NEAR_RIM) {
            return within.times(rimSeries(order, q.square(), outer)).times(wave);
        }
        RealOrderBessel at = RealOrderBessel.of(order, q.times(outer.r()));
        Complex echo = rim.singular().times(at.regular()).times(wave.square());
        return within.times(rim.regular().times(at.singular()).minus(echo)).times(1 / outer.gap());
    }

    private static Complex rimSeries(double order, Complex qSquared, Radius place) {
        return place.gap() == 0 ? Complex.ONE : RimSeries.perGap(2, order, qSquared, place.gap());
    }
}
