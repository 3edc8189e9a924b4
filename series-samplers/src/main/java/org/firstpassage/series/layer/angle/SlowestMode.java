package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.GaussLegendre;

/** The slowest radial mode of each angular order in a thin layer, by shooting from the lower wall. */
final class SlowestMode {
    /** Each round of {@link #excessRates} gains at least a digit, and more the thinner the layer. */
    private static final int MOST_ROUNDS = 16;

    private static final GaussLegendre RULE = GaussLegendre.SIXTEEN;

    private SlowestMode() {}

    /**
     * By how much the rate of each order exceeds that of mode 0, in a thin layer. The rates themselves may be 1e7 times
     * larger, so Green's identity gives the difference: (μ² − ν²)·∫ f_μ·f_ν dr/r over ∫ f_μ·f_ν·r dr. It hardly depends
     * on the rate used for f_μ, and is iterated.
     */
    static double[] excessRates(Passage passage, Orders orders) {
        double rate = passage.slowestRate();
        double nu = orders.lowest();
        double[] lowest = profile(passage, nu, rate);
        double mean = meanInverseSquare(passage, lowest, lowest);
        double[] excess = new double[orders.size()];
        for (int j = 1; j < excess.length; j++) {
            double mu = orders.get(j);
            double barrier = (mu - nu) * (mu + nu);
            double change = 1;
            for (int round = 0; round < MOST_ROUNDS && change > 1e-13 * mean; round++) {
                double better = meanInverseSquare(passage, lowest, profile(passage, mu, rate + barrier * mean));
                change = Math.abs(better - mean);
                mean = better;
            }
            excess[j] = barrier * mean;
        }
        return excess;
    }

    /** The shot at the nodes of the rule. */
    private static double[] profile(Passage passage, double mu, double rate) {
        Complex s = new Complex(-rate, 0);
        Solution shot = Solution.atWall(passage.lowerSlope());
        double[] values = new double[RULE.size()];
        double depth = 0;
        for (int i = 0; i < values.length; i++) {
            double next = RULE.node(i) * passage.width();
            shot = RadialTaylor.carry(shot, mu, s, passage.lower() + depth, next - depth);
            values[i] = shot.value().re();
            depth = next;
        }
        return values;
    }

    private static double meanInverseSquare(Passage passage, double[] first, double[] second) {
        double sum = 0;
        double norm = 0;
        for (int i = 0; i < first.length; i++) {
            double r = passage.lower() + RULE.node(i) * passage.width();
            double weight = RULE.weight(i) * first[i] * second[i];
            sum += weight / r;
            norm += weight * r;
        }
        return sum / norm;
    }
}
