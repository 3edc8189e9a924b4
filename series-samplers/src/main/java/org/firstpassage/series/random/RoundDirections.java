package org.firstpassage.series.random;

import org.apache.commons.rng.UniformRandomProvider;

/** Random directions in two or three dimensions, written into the caller's array. */
public final class RoundDirections {
    private RoundDirections() {}

    /** The length of scale·point. */
    public static double length(double[] point, double scale) {
        double x = scale * point[0];
        double y = scale * point[1];
        double z = point.length == 2 ? 0 : scale * point[2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Writes a vector of the given length in a uniform direction, from a point of the unit disk (Marsaglia). */
    public static void uniform(double length, UniformRandomProvider rng, double[] out) {
        double u;
        double v;
        double square;
        do {
            u = signedUniform(rng);
            v = signedUniform(rng);
            square = u * u + v * v;
        } while (square >= 1);
        if (out.length == 2) {
            double scale = length / square;
            out[0] = (u - v) * (u + v) * scale;
            out[1] = 2 * u * v * scale;
        } else {
            double scale = 2 * length * Math.sqrt(1 - square);
            out[0] = u * scale;
            out[1] = v * scale;
            out[2] = length * (1 - 2 * square);
        }
    }

    /** Replaces a nonzero point by one with the given parts along it and across it, on a uniform side. */
    public static void turn(double[] point, double along, double across, UniformRandomProvider rng) {
        double inverse = 1 / length(point, 1);
        double x = point[0] * inverse;
        double y = point[1] * inverse;
        if (point.length == 2) {
            double side = Math.copySign(across, signedUniform(rng));
            point[0] = along * x - side * y;
            point[1] = along * y + side * x;
            return;
        }
        double z = point[2] * inverse;
        double u = Ziggurat.gaussian(rng);
        double v = Ziggurat.gaussian(rng);
        double scale = across / Math.sqrt(u * u + v * v);
        u *= scale;
        v *= scale;
        // The reflection that swaps the direction with ∓e_z takes (u, v, 0) across it.
        double lifted = z + Math.copySign(1, z);
        double share = (u * x + v * y) / Math.abs(lifted);
        point[0] = along * x + u - share * x;
        point[1] = along * y + v - share * y;
        point[2] = along * z - share * lifted;
    }

    /** Uniform on (−1, 1), never 0. */
    public static double signedUniform(UniformRandomProvider rng) {
        return ((rng.nextLong() >> 10) | 1) * 0x1p-53;
    }
}
