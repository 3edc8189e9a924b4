package org.firstpassage.bessel;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.stored.StoredTables;
import org.firstpassage.bessel.zeros.CrossProductZero;
import org.firstpassage.bessel.zeros.ZeroKind;
import org.firstpassage.bessel.zeros.ZeroSearch;
import org.jspecify.annotations.Nullable;

/**
 * The positive zeros of J<sub>ν</sub>, Y<sub>ν</sub>, j<sub>n</sub>, their derivatives, or a cross product of J and Y,
 * counted from 1. A zero at the origin is not counted, so those of J<sub>0</sub>′ start at 3.83.
 *
 * <p>Orders run to 10<sup>6</sup>, and indices to {@link Integer#MAX_VALUE}. Each zero is found directly, without those
 * before it, and is within 1 ulp; that of a cross product within a relative 10<sup>−14</sup>. For J, j and their
 * derivatives, the first 32 zeros of the integer orders up to 80, and the first 128 of orders 0 and 1, are precomputed
 * and correctly rounded. Other zeros up to the 1024th are cached, in about 2 MB for all functions together. Instances are
 * thread-safe.
 */
public final class BesselZeros {
    /** Later zeros take one or two evaluations of an asymptotic series each. */
    private static final int CACHED_ZEROS = 1024;

    /** The longest array that {@link #first} builds: 80 MB. */
    private static final int MAX_COUNT = 10_000_000;

    private static final int SLOT_BITS = 8;

    private static final double NO_RATIO = 0;

    /** Recent instances, each in the one slot that its function hashes to. */
    private static final AtomicReferenceArray<@Nullable BesselZeros> RECENT =
            new AtomicReferenceArray<>(1 << SLOT_BITS);

    private static final double[] TABLE = StoredTables.read(StoredTables.ZEROS);

    private final ZeroKind kind;
    private final double order;

    /** The ratio of a cross product, and NO_RATIO for the zeros of one function. */
    private final double ratio;

    private final int tableStart;
    private final int tabulated;

    /** The bits of the zeros found so far, and 0 for the others. A race only repeats work. */
    private volatile @Nullable AtomicLongArray found;

    private BesselZeros(ZeroKind kind, double order, double ratio) {
        this.kind = kind;
        this.order = order;
        this.ratio = ratio;
        boolean inTable = !kind.isSecondKind() && order == Math.rint(order) && order <= StoredTables.LAST_ZERO_ORDER;
        tableStart = inTable ? StoredTables.zeroStart(kind.number(), (int) order) : 0;
        tabulated = inTable ? StoredTables.zeroCount((int) order) : 0;
    }

    /**
     * Returns the zeros of J<sub>ν</sub>.
     *
     * @param nu the order ν, from 0 to 10<sup>6</sup>; an integer may be negative
     * @return the zeros
     * @throws IllegalArgumentException if nu is NaN or out of range
     */
    public static BesselZeros ofJ(double nu) {
        Orders.checkForZeros(nu);
        return of(ZeroKind.J, Math.abs(nu));
    }

    /**
     * Returns the zeros of J<sub>ν</sub>′. For a small ν &gt; 0 the first is near √(2ν).
     *
     * @param nu the order ν, from 0 to 10<sup>6</sup>; an integer may be negative
     * @return the zeros
     * @throws IllegalArgumentException if nu is NaN or out of range
     */
    public static BesselZeros ofJDerivative(double nu) {
        Orders.checkForZeros(nu);
        return of(ZeroKind.J_DERIVATIVE, Math.abs(nu));
    }

    /**
     * Returns the zeros of j<sub>n</sub>.
     *
     * @param n the order, from 0 to 10<sup>6</sup>
     * @return the zeros
     * @throws IllegalArgumentException if n is out of range
     */
    public static BesselZeros ofSphericalJ(int n) {
        Orders.checkSpherical(n);
        return of(ZeroKind.SPHERICAL_J, n);
    }

    /**
     * Returns the zeros of j<sub>n</sub>′.
     *
     * @param n the order, from 0 to 10<sup>6</sup>
     * @return the zeros
     * @throws IllegalArgumentException if n is out of range
     */
    public static BesselZeros ofSphericalJDerivative(int n) {
        Orders.checkSpherical(n);
        return of(ZeroKind.SPHERICAL_J_DERIVATIVE, n);
    }

    /**
     * Returns the zeros of Y<sub>ν</sub>.
     *
     * @param nu the order ν, from 0 to 10<sup>6</sup>; an integer may be negative
     * @return the zeros
     * @throws IllegalArgumentException if nu is NaN or out of range
     * @since 1.1
     */
    public static BesselZeros ofY(double nu) {
        Orders.checkForZeros(nu);
        return of(ZeroKind.Y, Math.abs(nu));
    }

    /**
     * Returns the zeros of Y<sub>ν</sub>′.
     *
     * @param nu the order ν, from 0 to 10<sup>6</sup>; an integer may be negative
     * @return the zeros
     * @throws IllegalArgumentException if nu is NaN or out of range
     * @since 1.1
     */
    public static BesselZeros ofYDerivative(double nu) {
        Orders.checkForZeros(nu);
        return of(ZeroKind.Y_DERIVATIVE, Math.abs(nu));
    }

    /**
     * Returns the zeros of J<sub>ν</sub>(x) Y<sub>ν</sub>(λx) − J<sub>ν</sub>(λx) Y<sub>ν</sub>(x). They are the wave
     * numbers of a ring with absorbing walls at the radii 1 and λ.
     *
     * @param nu the order ν, of size up to 10<sup>6</sup>; its sign makes no difference
     * @param ratio the ratio λ, from 10<sup>−100</sup> to 10<sup>100</sup> but not 1
     * @return the zeros
     * @throws IllegalArgumentException if nu or ratio is NaN or out of range
     * @since 1.1
     */
    public static BesselZeros ofCrossProduct(double nu, double ratio) {
        Orders.check(nu, 0, Orders.MAX_OSCILLATING);
        if (!(ratio >= 1 / CrossProductZero.MAX_RATIO && ratio <= CrossProductZero.MAX_RATIO && ratio != 1)) {
            throw new IllegalArgumentException("ratio must be from 1e-100 to 1e100, and not 1: " + ratio);
        }
        return of(ZeroKind.Y, Math.abs(nu), ratio);
    }

    /**
     * Returns the k-th positive zero, to the accuracy given for this class.
     *
     * @param k the index, from 1
     * @return the zero
     * @throws IllegalArgumentException if k is below 1
     */
    public double get(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("index k must be at least 1: " + k);
        }
        if (k <= tabulated) {
            return TABLE[tableStart + k - 1];
        }
        return k <= CACHED_ZEROS ? cached(k) : find(k);
    }

    /**
     * Returns the first zeros in rising order, each equal to what {@link #get} gives.
     *
     * @param count how many, from 0 to 10<sup>7</sup>
     * @return a new array, with the k-th zero at index k − 1
     * @throws IllegalArgumentException if count is out of range
     */
    public double[] first(int count) {
        if (count < 0 || count > MAX_COUNT) {
            throw new IllegalArgumentException("count must be from 0 to " + MAX_COUNT + ": " + count);
        }
        double[] zeros = new double[count];
        for (int i = 0; i < count; i++) {
            zeros[i] = get(i + 1);
        }
        return zeros;
    }

    private static BesselZeros of(ZeroKind kind, double order) {
        return of(kind, order, NO_RATIO);
    }

    private static BesselZeros of(ZeroKind kind, double order, double ratio) {
        // Fibonacci hashing, which spreads a run of consecutive orders evenly.
        long key =
                6L * (int) order + kind.number() + Double.hashCode(ratio) + Double.hashCode(order - Math.floor(order));
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        BesselZeros zeros = RECENT.get(slot);
        if (zeros == null || zeros.kind != kind || zeros.order != order || zeros.ratio != ratio) {
            zeros = new BesselZeros(kind, order, ratio);
            RECENT.set(slot, zeros);
        }
        return zeros;
    }

    private double find(int k) {
        return ratio == NO_RATIO ? ZeroSearch.find(kind, order, k) : CrossProductZero.find(order, ratio, k);
    }

    private double cached(int k) {
        AtomicLongArray cache = found;
        if (cache == null) {
            cache = new AtomicLongArray(CACHED_ZEROS);
            found = cache;
        }
        long bits = cache.get(k - 1);
        if (bits == 0) {
            bits = Double.doubleToRawLongBits(find(k));
            cache.lazySet(k - 1, bits);
        }
        return Double.longBitsToDouble(bits);
    }
}
