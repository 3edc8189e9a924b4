package org.firstpassage.kmc;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.rate.ConstantBound;
import org.firstpassage.kmc.rate.KnownIntegral;
import org.firstpassage.kmc.rate.LocalBound;
import org.firstpassage.kmc.rate.NumericIntegral;
import org.firstpassage.kmc.rate.RateGrid;
import org.firstpassage.kmc.rate.TimeRate;
import org.firstpassage.kmc.rate.WindowBounds;
import org.firstpassage.kmc.rate.tree.BoundTree;
import org.firstpassage.kmc.rate.tree.Cache;
import org.firstpassage.kmc.rate.tree.OpenBounds;
import org.firstpassage.kmc.rate.tree.PeriodicBound;
import org.firstpassage.kmc.shape.Scene;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Reaction;
import org.jspecify.annotations.Nullable;

/**
 * The rate k(r, t) at which a diffusing particle is annihilated, or attaches if there is a {@link Transport}. A rate
 * that varies in space is sampled exactly by thinning: candidates are drawn at an upper bound k_m and accepted with the
 * probability k/k_m. A loose bound costs time and nothing else.
 *
 * <p>A caller's functions must be thread-safe, give the same value for the same arguments, and neither keep nor change
 * the arrays they get. They are never asked about a time beyond {@code tMax}. A value that is negative, NaN, infinite
 * or above its bound ends the run with an {@link IllegalArgumentException} that names it and the place. Immutable.
 *
 * <pre>{@code
 * Rate sink = Rate.of((r, t) -> 3 * Math.exp(-r[0] * r[0]), 3);
 * }</pre>
 */
public final class Rate {
    /** The relative amount by which a rate may exceed its bound through rounding. */
    private static final double ROUNDING = 1e-12;

    private static final Uniform ZERO = uniform(0);
    private static final Rate NONE = new Rate((position, t) -> 0, true, null, ZERO);

    private final Field field;
    private final boolean exact;
    private final Reaction reaction = new Checked();
    private final @Nullable LocalBound bound;
    private final @Nullable Uniform uniform;

    /** The rate at a point and a time. */
    @FunctionalInterface
    public interface Field {
        /**
         * Returns k(r, t).
         *
         * @param position a point of the geometry
         * @param t the time
         * @return the rate, finite and 0 or more
         */
        double at(double[] position, double t);
    }

    /** An upper bound of the rate over a region and a time window. */
    @FunctionalInterface
    public interface Bound {
        /**
         * Returns a number that the rate does not exceed in a closed box and window. All arguments are finite. The box
         * lies in the bounding box of the geometry, and both it and the window may have no width.
         *
         * @param low the lowest corner of the box
         * @param high the highest corner
         * @param from the start of the window
         * @param to its end
         * @return the bound; infinity or NaN if none is known, whereupon smaller regions are tried
         */
        double over(double[] low, double[] high, double from, double to);
    }

    /** Makes the majorant of a bound that does not depend on place. */
    private interface Uniform {
        Majorant majorant(double timeScale, double t0, double tMax);
    }

    private Rate(Field field, boolean exact, @Nullable LocalBound bound, @Nullable Uniform uniform) {
        this.field = Objects.requireNonNull(field, "rate");
        this.exact = exact;
        this.bound = bound;
        this.uniform = uniform;
    }

    private static Uniform uniform(double bound) {
        Majorant majorant = new ConstantBound(bound, Double.POSITIVE_INFINITY);
        return (timeScale, t0, tMax) -> majorant;
    }

    private static Uniform uniform(String name, DoubleUnaryOperator function) {
        TimeRate rate = new TimeRate(name, Objects.requireNonNull(function, name));
        return (timeScale, t0, tMax) -> new NumericIntegral(rate, timeScale, t0, tMax);
    }

    /**
     * Returns the rate 0.
     *
     * @return no annihilation
     */
    public static Rate none() {
        return NONE;
    }

    /**
     * Returns a rate that is the same everywhere and always.
     *
     * @param k finite and 0 or more
     * @return the rate
     */
    public static Rate constant(double k) {
        return Checks.nonNegative("rate", k) == 0 ? NONE : new Rate((position, t) -> k, true, null, uniform(k));
    }

    /**
     * Returns a rate of time alone. Event times solve ∫k dt = E for an exponential E, with no thinning and no bound.
     * The integral is numerical, to about 10⁻¹², and copes with jumps.
     *
     * <p>It can miss a short, lone pulse. A pulse at the time t is found if it lasts 0.2% of t: at t = 100, for 0.2.
     * Very early ones must last 4% of t; that is from 10⁻²⁴ to 2·10⁻⁵ of the lesser of {@code tMax} and size²/D. Give
     * a rate with shorter pulses its integral, or a {@link Bound}.
     *
     * @param k the rate at a time
     * @return the rate
     */
    public static Rate ofTime(DoubleUnaryOperator k) {
        return new Rate((position, t) -> k.applyAsDouble(t), true, null, uniform("the rate", k));
    }

    /**
     * Returns a rate of time alone with a known integral, which Newton's method inverts. The rate may be infinite at
     * the start, as 1/√t is.
     *
     * @param k the rate at a time
     * @param integral any antiderivative of k
     * @return the rate
     */
    public static Rate ofTime(DoubleUnaryOperator k, DoubleUnaryOperator integral) {
        TimeRate rate = new TimeRate("the rate", Objects.requireNonNull(k, "rate"));
        Objects.requireNonNull(integral, "integral");
        Uniform known = (timeScale, t0, tMax) -> new KnownIntegral(rate, integral, timeScale, tMax);
        return new Rate((position, t) -> k.applyAsDouble(t), true, null, known);
    }

    /**
     * Returns a rate with one bound for all places and times. A run takes about bound × lifetime hops.
     *
     * @param k the rate
     * @param bound finite and 0 or more
     * @return the rate
     */
    public static Rate of(Field k, double bound) {
        return new Rate(k, false, null, Checks.nonNegative("bound", bound) == 0 ? ZERO : uniform(bound));
    }

    /**
     * Returns a rate with a bound k_m(t) for all places, which is integrated as in {@link #ofTime(DoubleUnaryOperator)}.
     *
     * @param k the rate
     * @param boundAtTime at least the largest rate at a time
     * @return the rate
     */
    public static Rate of(Field k, DoubleUnaryOperator boundAtTime) {
        return new Rate(k, false, null, uniform("the bound", boundAtTime));
    }

    /**
     * Returns a rate with local bounds, the fastest form for one that is high in only some places or at some times. A
     * {@link Simulation} caches the bounds, in at most 24 MB, so they may be costly.
     *
     * @param k the rate
     * @param bound its bound over a region and a window
     * @return the rate
     */
    public static Rate of(Field k, Bound bound) {
        return new Rate(k, false, Objects.requireNonNull(bound, "bound")::over, null);
    }

    /**
     * Returns a rate that is linear along each axis between the nodes of a grid, and constant in time. It has local
     * bounds. The grid must cover the bounding box of a bounded geometry; beyond its ends it keeps the nearest value.
     *
     * @param axes for each of one to three axes, two or more increasing coordinates at any spacing
     * @param values the rates at the nodes, with the last axis running fastest: {@code values[i * ny + j]}
     * @return the rate
     */
    public static Rate grid(double[][] axes, double[] values) {
        RateGrid grid = new RateGrid(axes, values);
        return new Rate(grid::at, false, grid, null);
    }

    /**
     * Returns k(r, t).
     *
     * @param position the point
     * @param t the time
     * @return the rate, unchecked
     */
    public double at(double[] position, double t) {
        return field.at(position, t);
    }

    Reaction reaction() {
        return reaction;
    }

    boolean isNone() {
        return equals(NONE);
    }

    /** A bound of 0 gives no candidates, so nothing else would ever read the rate. */
    void checkAtStart(double[] start, double t0) {
        if (!exact && Objects.equals(uniform, ZERO)) {
            reaction.checked(start, t0, 0);
        }
    }

    void requireCover(Scene scene) {
        if (bound instanceof RateGrid grid) {
            if (scene.isBounded() || grid.dimension() != scene.low().length) {
                grid.requireCover(scene.low(), scene.high());
            }
        }
    }

    /** The majorant for a geometry, in which zones may be of any size. */
    Majorant majorant(Scene scene, double diffusion, double errorPerHop, double t0, double tMax, Cache cache) {
        if (bound == null) {
            return Objects.requireNonNull(uniform).majorant(scene.timeScale(diffusion, tMax), t0, tMax);
        }
        BoundTree.Source source = new BoundTree.Source(reaction, bound, bound instanceof RateGrid, diffusion, cache);
        if (!scene.isBounded()) {
            return new OpenBounds(source, scene, scene.middle(), tMax, errorPerHop);
        }
        return scene.isPeriodic()
                ? PeriodicBound.majorant(source, scene, scene.periods(), tMax)
                : new BoundTree(source, scene, tMax);
    }

    /** The majorant for one run in a caller's domain, which cannot be divided. */
    Majorant majorant(double[] low, double[] high, double t0, double tMax) {
        if (bound instanceof RateGrid grid) {
            Checks.point("a corner of the domain", low, grid.dimension());
            return new ConstantBound(grid.over(low, high, t0, t0), tMax);
        }
        return bound == null
                ? Objects.requireNonNull(uniform).majorant(Math.min(1, tMax), t0, tMax)
                : new WindowBounds(bound, low, high, tMax);
    }

    private final class Checked implements Reaction {
        @Override
        public boolean isExact() {
            return exact;
        }

        @Override
        public double checked(double[] position, double t, double limit) {
            double k = field.at(position, t);
            if (!(k >= 0 && k <= limit * (1 + ROUNDING) + Double.MIN_NORMAL && k < Double.POSITIVE_INFINITY)) {
                String rule = Checks.isRate(k) ? "at most its bound " + limit : "finite and 0 or more";
                throw Checks.refusal("the rate", rule, k + " at " + Checks.place(position, t));
            }
            return k;
        }
    }
}
