package org.firstpassage.bessel.precision;

/** The rounding errors of sums and products, which give double-double precision with no object and no FMA. */
public final class Rounding {
    /** Veltkamp's factor 2^27 + 1, which splits a double below 1e300 into halves of 26 bits. */
    private static final double SPLITTER = 0x1p27 + 1;

    private Rounding() {}

    /** Returns a + b - sum exactly, where sum is the rounded a + b. */
    public static double ofSum(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** Returns a b - product exactly, where product is the rounded a b. */
    public static double ofProduct(double a, double b, double product) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    /** Returns a / b - quotient, where quotient is the rounded a / b. */
    public static double ofQuotient(double a, double b, double quotient) {
        double back = quotient * b;
        return (a - back - ofProduct(quotient, b, back)) / b;
    }

    /** Returns sqrt(a^2 + sign b^2) - root, where root is within a few ulp of it. */
    public static double ofRoot(double a, double b, double sign, double root) {
        double aa = a * a;
        double bb = b * b;
        double square = aa + sign * bb;
        double low = ofSum(aa, sign * bb, square) + ofProduct(a, a, aa) + sign * ofProduct(b, b, bb);
        double back = root * root;
        return (square - back - ofProduct(root, root, back) + low) / (2 * root);
    }

    /** Returns the first 26 bits of a, whose product with a number of 27 bits is exact. */
    public static double leadingBits(double a) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(a) & (-1L << 27));
    }

    private static double upperHalf(double a) {
        double spread = SPLITTER * a;
        return spread - (spread - a);
    }
}
