package org.firstpassage.series.law;

import org.firstpassage.series.math.GaussLegendre;

/**
 * The mean and variance of a law with one peak, by Gauss quadrature on panels that double in length away from the peak
 * until one adds nothing. Moments are taken about the peak, in widths, so a narrow law loses no digits.
 */
final class Moments {
    private static final double NEGLIGIBLE = 0x1p-56;

    private final AbstractLaw law;
    private final double centre;
    private final double width;
    private double mass;
    private double first;
    private double second;

    Moments(AbstractLaw law) {
        this.law = law;
        centre = law.centre();
        width = law.width();
        if (width > 4 * Math.ulp(centre)) {
            sweepUp();
            sweepDown();
        } else {
            // The doubles do not resolve this law; it is its centre and width.
            mass = 1;
            second = 1;
        }
    }

    double mean() {
        return centre + width * (first / mass);
    }

    double variance() {
        double shift = first / mass;
        return width * (second / mass - shift * shift) * width;
    }

    private void sweepUp() {
        double end = Math.min(law.getSupportUpperBound(), Double.MAX_VALUE);
        double from = centre;
        for (double reach = 2 * width; from < end; reach *= 2) {
            double to = Math.min(end, centre + reach);
            if (!addPanel(from, to)) {
                return;
            }
            from = to;
        }
    }

    private void sweepDown() {
        // A law of time vanishes like exp(-a/t), which only panels that shrink towards 0 resolve.
        double shrink = law.getSupportUpperBound() == Double.POSITIVE_INFINITY ? 0.5 : 0;
        double to = centre;
        for (double reach = 2 * width; to > 0; reach *= 2) {
            double from = Math.max(shrink * to, centre - reach);
            if (!addPanel(from, to)) {
                return;
            }
            to = from;
        }
    }

    /** Adds a panel, and returns whether it mattered. */
    private boolean addPanel(double from, double to) {
        double[] nodes = GaussLegendre.SIXTEEN.nodes(from, to);
        double[] weights = GaussLegendre.SIXTEEN.weights(from, to, nodes);
        double massBefore = mass;
        double secondBefore = second;
        for (int i = 0; i < nodes.length; i++) {
            double share = weights[i] * law.density(nodes[i]);
            double offset = (nodes[i] - centre) / width;
            mass += share;
            first += share * offset;
            second += share * offset * offset;
        }
        return mass - massBefore >= NEGLIGIBLE * mass || second - secondBefore >= NEGLIGIBLE * second;
    }
}
