package org.firstpassage.kmc.shape.wall;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.random.RoundDirections;

/** A cap of the unit sphere, or an arc of the unit circle, with the index of its wall. Immutable. */
public final class Cap {
    public final int wall;

    /** The middle, a unit vector. */
    final double[] pole;

    final double halfAngle;

    /** The distance from the pole to the edge. */
    final double chord;

    private final double cosine;
    private final double sine;

    public Cap(int wall, double[] pole, double halfAngle) {
        this.wall = wall;
        this.pole = pole;
        this.halfAngle = halfAngle;
        // A whole sphere has no edge, and holds even the point opposite its pole.
        chord = halfAngle == Math.PI ? 3 : 2 * StrictMath.sin(halfAngle / 2);
        cosine = StrictMath.cos(halfAngle);
        sine = StrictMath.sin(halfAngle);
    }

    /** The area, or the length of an arc. */
    public double size() {
        return pole.length == 2 ? 2 * halfAngle : 2 * Math.PI * depth();
    }

    /** 1 − cos of the half-angle. */
    private double depth() {
        return Math.min(2, chord * chord / 2);
    }

    /** Writes a uniform point of the cap. */
    public void sample(UniformRandomProvider rng, double[] out) {
        System.arraycopy(pole, 0, out, 0, out.length);
        if (out.length == 2) {
            double angle = halfAngle * rng.nextDouble();
            RoundDirections.turn(out, Math.cos(angle), Math.sin(angle), rng);
        } else {
            double depth = depth() * rng.nextDouble();
            RoundDirections.turn(out, 1 - depth, Math.sqrt(depth * (2 - depth)), rng);
        }
    }

    boolean holds(double[] unit) {
        return Vectors.distance(unit, pole) <= chord;
    }

    boolean overlaps(Cap other) {
        return Vectors.distance(pole, other.pole) <= chord + other.chord;
    }

    /** The distance from a point of the unit sphere to the edge. */
    double distanceToEdge(double[] unit) {
        if (halfAngle == Math.PI) {
            return Double.POSITIVE_INFINITY;
        }
        double along = Vectors.dot(unit, pole);
        double x = unit[0] - along * pole[0];
        double y = unit[1] - along * pole[1];
        double z = unit.length == 2 ? 0 : unit[2] - along * pole[2];
        double across = Math.sqrt(x * x + y * y + z * z) - sine;
        return Math.sqrt((along - cosine) * (along - cosine) + across * across);
    }
}
