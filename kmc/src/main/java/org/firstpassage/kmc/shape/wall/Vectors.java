package org.firstpassage.kmc.shape.wall;

/** Arithmetic on points of the plane or of space. A loop over so few axes would cost more than its body. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = a[0] * b[0] + a[1] * b[1];
        return a.length == 2 ? sum : sum + a[2] * b[2];
    }

    public static double distance(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a.length == 2 ? 0 : a[2] - b[2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Adds a multiple of a vector to a point. */
    public static void add(double[] point, double factor, double[] vector) {
        point[0] += factor * vector[0];
        point[1] += factor * vector[1];
        if (point.length == 3) {
            point[2] += factor * vector[2];
        }
    }

    public static void scale(double[] vector, double factor, double[] out) {
        out[0] = factor * vector[0];
        out[1] = factor * vector[1];
        if (out.length == 3) {
            out[2] = factor * vector[2];
        }
    }

    /** Writes factor·(a − b). */
    public static void difference(double[] a, double[] b, double factor, double[] out) {
        out[0] = factor * (a[0] - b[0]);
        out[1] = factor * (a[1] - b[1]);
        if (out.length == 3) {
            out[2] = factor * (a[2] - b[2]);
        }
    }

    /** Adds a step given by its part along a unit vector and its parts u and v across it. The plane has no v. */
    public static void addInFrame(double[] point, double[] unit, double along, double u, double v) {
        if (point.length == 2) {
            point[0] += along * unit[0] - u * unit[1];
            point[1] += along * unit[1] + u * unit[0];
            return;
        }
        // The reflection that swaps the unit vector with ∓e_z takes (u, v, 0) across it.
        double lifted = unit[2] + Math.copySign(1, unit[2]);
        double share = (u * unit[0] + v * unit[1]) / Math.abs(lifted);
        point[0] += along * unit[0] + u - share * unit[0];
        point[1] += along * unit[1] + v - share * unit[1];
        point[2] += along * unit[2] - share * lifted;
    }

    /** The largest size of a coordinate. */
    public static double magnitude(double[] point) {
        return larger(larger(Math.abs(point[0]), Math.abs(point[1])), Math.abs(point[point.length - 1]));
    }

    /** Math.min without its care for NaN and −0, which is slow. */
    public static double smaller(double a, double b) {
        return a < b ? a : b;
    }

    public static double larger(double a, double b) {
        return a > b ? a : b;
    }
}
