package org.firstpassage.series.interval;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.GaussLegendre;

/**
 * A cloud narrower than its segment, as a sum of images. Lengths are in the unit in which the free cloud is about
 * exp(−offset²). The images' tails cancel next to a wall; there the density is integrated instead.
 */
public abstract class ImageLaw extends SegmentLaw {
    /** Below this gap·(1 + |offset|) eight Gauss nodes are exact to rounding; above it the tails lose under 5 bits. */
    private static final double NEXT_TO_WALL = 0.25;

    private static final GaussLegendre RULE = new GaussLegendre(8);

    public ImageLaw(Segment segment, double unit, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment, unit, sampler);
    }

    /** exponent(offset + step) − exponent(offset), without cancellation. */
    public abstract double rise(double offset, double step);

    /** {@link #scaledTail} for a point between the start and the wall, and not next to the wall. */
    public abstract double imageTail(boolean upper, double gap, double offset);

    @Override
    public final double exponent(double distance) {
        return rise(0, distance);
    }

    @Override
    public final boolean hasTail(double gap, double offset) {
        return offset >= 0 || isNextToWall(gap, offset);
    }

    @Override
    public final double scaledTail(boolean upper, double gap, double offset) {
        if (!isNextToWall(gap, offset)) {
            return imageTail(upper, gap, offset);
        }
        return RULE.integrate(h -> scaledDensity(upper, gap - h, offset + h) * Math.exp(-rise(offset, h)), 0, gap);
    }

    @Override
    public final double centre() {
        return segment.start();
    }

    @Override
    public final double width() {
        return 0.5 * unit;
    }

    @Override
    public final double guess(double p, boolean upperTail) {
        double reach = unit * Math.sqrt(-Math.log(2 * p));
        return segment.start() + (upperTail ? reach : -reach);
    }

    /** The mass on both sides of the start, which a subclass takes for its total once it is built. */
    public final double massAroundStart() {
        return scaledTail(false, startGap(false), 0) + scaledTail(true, startGap(true), 0);
    }

    public final double startGap(boolean upper) {
        return reducedGap(upper, segment.start());
    }

    private static boolean isNextToWall(double gap, double offset) {
        return gap * (1 + Math.abs(offset)) < NEXT_TO_WALL;
    }
}
