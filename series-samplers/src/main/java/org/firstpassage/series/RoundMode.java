package org.firstpassage.series;

import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.bessel.SphericalBesselJ;

/**
 * The radial part φ of one eigenfunction of the unit disk or ball: J_n(αr) or j_n(αr), scaled to slope −1 at an
 * absorbing wall and to value 1 at a reflecting one.
 */
final class RoundMode {
    /** Nearer to an absorbing wall, the rounding of αr would cost over two digits of φ. */
    private static final double RIM_SERIES_BELOW = 0x1p-7;

    private final int dimension;
    private final boolean absorbing;
    private final int order;
    private final double root;
    private final double scale;
    private final double weight;

    /** The mode of angular order n with k nodes in the radius. */
    RoundMode(int dimension, boolean absorbing, int n, int k) {
        this.dimension = dimension;
        this.absorbing = absorbing;
        order = n;
        if (absorbing) {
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

    int order() {
        return order;
    }

    /** The eigenvalue α². */
    double rate() {
        return root * root;
    }

    /** The inverse of ∫ φ² r^(dimension − 1) dr. */
    double weight() {
        return weight;
    }

    /** Returns φ/gap if the wall absorbs, and φ if it reflects. */
    double at(Shell shell) {
        if (!absorbing) {
            return scale * bessel(order, root * shell.r());
        }
        return shell.gap() < RIM_SERIES_BELOW
                ? RimSeries.perGap(dimension, order, new Complex(-rate(), 0), shell.gap())
                        .re()
                : scale * bessel(order, root * shell.r()) / shell.gap();
    }

    /** Returns ∫ φ ρ^(dimension − 1) dρ from 0 to r, over r^dimension, for order 0. */
    double massWithin(double r) {
        double x = root * r;
        return x < 0x1p-30 ? scale / dimension : scale * bessel(1, x) / x;
    }

    private double bessel(int n, double x) {
        return dimension == 2 ? BesselJ.value(n, x) : SphericalBesselJ.value(n, x);
    }
}
