package org.firstpassage.series.round.spectrum;

import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.bessel.SphericalBesselJ;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.math.Complex;

/**
 * The radial part φ of one eigenfunction of the unit disk or ball: J_n(αr) or j_n(αr), scaled to slope −1 at an
 * absorbing wall and to value 1 at a reflecting one.
 */
public final class RoundMode {
    /** Nearer to an absorbing wall, the rounding of αr would cost over two digits of φ. */
    private static final double RIM_SERIES_BELOW = 0x1p-7;

    private final int dimension;
    private final IdealWall wall;
    private final int order;
    private final double root;
    private final double scale;
    private final double weight;

    /** The mode of angular order n with k nodes in the radius. */
    RoundMode(int dimension, IdealWall wall, int n, int k) {
        this.dimension = dimension;
        this.wall = wall;
        order = n;
        if (wall.absorbs()) {
            root = (dimension == 2 ? BesselZeros.ofJ(n) : BesselZeros.ofSphericalJ(n)).get(k + 1);
            scale = 1 / (root * bessel(n + 1, root));
            weight = 2 * root * root;
        } else if (n == 0 && k == 0) {
            root = 0;
            scale = 1;
            weight = dimension;
        } else {
            BesselZeros zeros = dimension == 2 ? BesselZeros.ofJDerivative(n) : BesselZeros.ofSphericalJDerivative(n);
            root = zeros.get(n == 0 ? k : k + 1);
            scale = 1 / bessel(n, root);
            weight = 2 / (1 - n * (n + dimension - 2.0) / (root * root));
        }
    }

    public int order() {
        return order;
    }

    /** The eigenvalue α². */
    public double rate() {
        return root * root;
    }

    /** The inverse of ∫ φ² r^(dimension − 1) dr. */
    public double weight() {
        return weight;
    }

    /** Returns φ/gap if the wall absorbs, and φ if it reflects. */
    public double at(Radius place) {
        if (!wall.absorbs()) {
            return scale * bessel(order, root * place.r());
        }
        return place.gap() < RIM_SERIES_BELOW
                ? RimSeries.perGap(dimension, order, new Complex(-rate(), 0), place.gap())
                        .re()
                : scale * bessel(order, root * place.r()) / place.gap();
    }

    /** Returns ∫ φ ρ^(dimension − 1) dρ from 0 to r, over r^dimension, for order 0. */
    public double massWithin(double r) {
        double x = root * r;
        return x < 0x1p-30 ? scale / dimension : scale * bessel(1, x) / x;
    }

    private double bessel(int n, double x) {
        return dimension == 2 ? BesselJ.value(n, x) : SphericalBesselJ.value(n, x);
    }
}
