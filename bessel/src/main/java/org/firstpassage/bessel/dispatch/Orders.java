package org.firstpassage.bessel.dispatch;

/** The checks on orders and arguments. */
public final class Orders {
    /** The largest order of J, Y, j, y and their zeros. Debye's phase is good to 1e-15 up to here. */
    public static final double MAX_OSCILLATING = 1e6;

    /** The largest order of I and K. Squares of orders stay far from overflow. */
    public static final double MAX_MODIFIED = 1e100;

    private Orders() {}

    /** Refuses an order past the limit, and a negative argument unless the order is whole. */
    public static void check(double nu, double x, double limit) {
        if (!(nu >= 0 && nu <= limit && x >= 0)) {
            checkUnusual(nu, x, limit);
        }
    }

    /** Refuses an order past the limit, and a negative argument, at which Y and K are complex. */
    public static void checkSecondKind(double nu, double x, double limit) {
        check(nu, 0, limit);
        if (x < 0) {
            throw new IllegalArgumentException("argument x must not be negative: " + x);
        }
    }

    /** Refuses an order past the limit, and a negative one unless it is whole. */
    public static void checkForZeros(double nu) {
        check(nu, 0, MAX_OSCILLATING);
        if (isNegativeFraction(nu)) {
            throw new IllegalArgumentException("order nu must be an integer if it is negative: " + nu);
        }
    }

    /** Whether the function of this order is a mixture of both kinds at the opposite order. */
    public static boolean isNegativeFraction(double nu) {
        return nu < 0 && nu != Math.rint(nu);
    }

    public static void checkSpherical(int n) {
        if (n < 0 || n > MAX_OSCILLATING) {
            throw new IllegalArgumentException("order n must be from 0 to " + (int) MAX_OSCILLATING + ": " + n);
        }
    }

    /** Refuses a sequence of J, Y, j or y that runs past the largest order. */
    public static void checkSequence(double nu, double[] out) {
        if (nu + (out.length - 1) > MAX_OSCILLATING) {
            throw new IllegalArgumentException("out has length " + out.length + ", which from order " + nu
                    + " runs past the largest order, " + (int) MAX_OSCILLATING);
        }
    }

    /** For a whole order. */
    public static boolean isOdd(double nu) {
        return nu / 2 != Math.rint(nu / 2);
    }

    private static void checkUnusual(double nu, double x, double limit) {
        if (!(Math.abs(nu) <= limit)) {
            throw new IllegalArgumentException("order nu must be a number of size at most " + limit + ": " + nu);
        }
        if (x < 0 && nu != Math.rint(nu)) {
            throw new IllegalArgumentException(
                    "argument x must not be negative at the non-integer order " + nu + ": " + x);
        }
    }
}
