package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.round.green.ModeSum;

/**
 * The angular modes of a passage over mode 0, each with an absolute error near 1e-14. Their transforms are inverted by
 * the midpoint rule on a line p·√τ = c + iy, with s = p² − λ. Early, λ is 0 and the line runs through the saddle point,
 * so the decay in the radius cancels nothing. Late, λ is the slowest rate, so the decay in time cancels nothing.
 */
final class AngularModes {
    /** From this τ/width², the second radial mode of a thin layer is e^(−49) of the first. */
    private static final double ONE_MODE_FROM = 5;

    /** From this concentration Debye's expansions hold at both ends and at any wall in reach. */
    private static final double DEBYE_FROM = 1000;

    /** Taylor series serve any order, so a thin layer spaces its orders from this concentration on. */
    private static final double THIN_SPACED_FROM = 100;

    /** Within a radius b, mode μ is below exp(−(μ² − ν²)·τ/b²). Modes end where the exponent reaches this. */
    private static final double LAST_EXPONENT = 38;

    /** Early, the modes fall like I_μ(z); these orders beyond √(2z·{@link #LAST_EXPONENT}) are a measured margin. */
    private static final int EXTRA_ORDERS = 11;

    /** The aliases of the rule stay below e^(−this). */
    private static final double ALIAS_EXPONENT = 38;

    /** e^(−y²) times the cubic growth of a transform is below rounding from here on. */
    private static final double LAST_NODE = 6.6;

    /** Ends this far within the cloud cancel in the transform, so the line moves to c = 1 to cancel e³ times less. */
    private static final double DEEP_INSIDE = 0.3;

    private AngularModes() {}

    static ModeSum sum(Passage passage) {
        double concentration = concentration(passage);
        Orders orders = orders(passage, concentration);
        return new ModeSum(passage.dimension(), concentration, orders.spacing(), of(passage, orders));
    }

    /** Mode 1 over mode 0. */
    static double first(Passage passage) {
        return of(passage, new Orders(passage.lowestOrder(), 1, 2))[1];
    }

    private static boolean isThinAndLate(Passage passage) {
        return passage.isThin() && passage.isLate();
    }

    /** The kernel falls at least about as fast as exp(−concentration·versine). */
    private static double concentration(Passage passage) {
        return isThinAndLate(passage)
                ? 0.5 * passage.lower() * passage.lower() / passage.tau()
                : passage.concentration();
    }

    private static Orders orders(Passage passage, double concentration) {
        double last = 1 + passage.upper() * Math.sqrt(LAST_EXPONENT / passage.tau());
        if (!passage.isLate()) {
            last = Math.min(last, EXTRA_ORDERS + Math.sqrt(2 * LAST_EXPONENT * concentration));
        }
        boolean spaced = concentration >= (isThinAndLate(passage) ? THIN_SPACED_FROM : DEBYE_FROM);
        double spacing = spaced ? ModeSum.spacing(concentration) : 1;
        return new Orders(passage.lowestOrder(), spacing, 1 + (int) (last / spacing));
    }

    private static double[] of(Passage passage, Orders orders) {
        double settled = ONE_MODE_FROM * passage.width() * passage.width();
        if (!(passage.isThin() && passage.tau() > settled)) {
            return invert(passage, orders);
        }
        double[] modes = invert(passage.lasting(settled), orders);
        double[] rates = SlowestMode.excessRates(passage, orders);
        for (int j = 1; j < modes.length; j++) {
            modes[j] *= Math.exp(-rates[j] * (passage.tau() - settled));
        }
        return modes;
    }

    private static double[] invert(Passage passage, Orders orders) {
        boolean late = passage.isLate();
        double root = Math.sqrt(passage.tau());
        double decay = late ? passage.slowestRate() * passage.tau() : 0;
        double saddle = 0.5 * (passage.far() - passage.near()) / root;
        double shift = Math.max(saddle, passage.far() < DEEP_INSIDE * passage.spread() ? 1 : 2);
        double step = saddle * saddle < ALIAS_EXPONENT
                ? 2 * Math.PI * shift / (saddle * saddle + ALIAS_EXPONENT)
                : Math.PI / Math.sqrt(ALIAS_EXPONENT);
        double fastest = orders.highest() + (shift + LAST_NODE + Math.sqrt(decay)) * passage.far() / root;
        double shortWay = isThinAndLate(passage) ? 1 : Math.min(RadialTaylor.LONGEST_STEP, 1 / fastest);
        double[] modes = new double[orders.size()];
        for (int node = (int) (LAST_NODE / step); node >= 0; node--) {
            Complex p = new Complex(shift, (node + 0.5) * step);
            Complex scaledQ = late ? p.square().plus(-decay).sqrt() : p;
            Complex exponent = late
                    ? p.square().minus(scaledQ.times(2 * saddle))
                    : p.plus(-saddle).square();
            Complex weight = exponent.exp().times(p);
            ComplexArray transforms = transforms(passage, orders, shortWay, scaledQ.times(1 / root));
            for (int j = 0; j < modes.length; j++) {
                modes[j] += weight.times(transforms.get(j)).re();
            }
        }
        for (int j = modes.length - 1; j >= 0; j--) {
            modes[j] /= modes[0];
        }
        return modes;
    }

    private static ComplexArray transforms(Passage passage, Orders orders, double shortWay, Complex q) {
        return orders.areWhole()
                ? new ModeTransform<>(passage, orders, shortWay, q, r -> new WholeOrderWaves(orders, q, r)).values()
                : new ModeTransform<>(passage, orders, shortWay, q, r -> new DebyeWaves(orders, q, r)).values();
    }
}
