package org.firstpassage.series.round.law;

import org.firstpassage.series.round.green.AngularSeries;

/**
 * The exponent (ℓ² − ℓ₀²)/4τ of a kernel, where ℓ is the shortest path between two points at given radii and an angle θ
 * apart. A straight path gives concentration·(1 − cos θ). From the angle {@code shadow} on the path winds round an inner
 * wall, and the exponent is a parabola with the leading coefficient {@code winding}.
 */
public record AngularDecay(double concentration, double shadow, double winding) {
    public static AngularDecay straight(double concentration) {
        return new AngularDecay(concentration, Double.POSITIVE_INFINITY, 0);
    }

    /** The decay between two radii outside a core, which may have radius 0. */
    public static AngularDecay around(double core, double r0, double r, double tau) {
        double concentration = 0.5 * r0 * (r / tau);
        if (core == 0) {
            return straight(concentration);
        }
        double shadow = AngularSeries.angle((r0 - core) / r0) + AngularSeries.angle((r - core) / r);
        return new AngularDecay(concentration, shadow, 0.25 * core * (core / tau));
    }

    public AngularDecay times(double scale) {
        return new AngularDecay(scale * concentration, shadow, scale * winding);
    }

    public double exponent(double angle, double versine) {
        return angle <= shadow
                ? concentration * versine
                : concentration * AngularSeries.versine(shadow) + wound(0, angle - shadow);
    }

    /** The angle at which the exponent has a given value, or else π. */
    double angleAt(double exponent) {
        double straight = AngularSeries.angle(exponent / concentration);
        if (straight <= shadow) {
            return straight;
        }
        double rest = Math.max(0, exponent - concentration * AngularSeries.versine(shadow));
        double half = 0.5 * slope(shadow);
        return Math.min(Math.PI, shadow + rest / (half + Math.sqrt(half * half + winding * rest)));
    }

    /** The exponent's gain from an angle over an offset, which the angle itself need not resolve. */
    double growth(double angle, double offset) {
        if (angle >= shadow) {
            return wound(angle - shadow, offset);
        }
        double lit = Math.min(offset, shadow - angle);
        double straight = 2 * concentration * Math.sin(angle + 0.5 * lit) * Math.sin(0.5 * lit);
        return lit == offset ? straight : straight + wound(0, offset - lit);
    }

    double slope(double angle) {
        return angle <= shadow
                ? concentration * Math.abs(Math.sin(angle))
                : concentration * Math.sin(shadow) + 2 * winding * (angle - shadow);
    }

    private double wound(double depth, double offset) {
        return offset * (concentration * Math.sin(shadow) + winding * (2 * depth + offset));
    }
}
