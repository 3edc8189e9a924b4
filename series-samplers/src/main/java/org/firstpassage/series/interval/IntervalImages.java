package org.firstpassage.series.interval;

import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.Exponentials;

/**
 * The position in an interval at short times, in the unit 2√(Dt), where a source is g(y) = exp(−y²)/√π. Images are
 * summed in groups that vanish on an absorbing wall as products, not as differences.
 */
public final class IntervalImages extends ImageLaw {
    private final double length;
    private final int roundTripSign;
    private final double total;

    public IntervalImages(Segment segment, double unit, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment, unit, sampler);
        length = reduced(segment.length());
        roundTripSign = segment.sign(false) * segment.sign(true);
        total = massAroundStart();
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    public double rise(double offset, double step) {
        return step * (2 * offset + step);
    }

    /** With p and q the gaps of point and start to their nearer walls, the images lie at n·length ± p ± q. */
    @Override
    public double scaledDensity(boolean upper, double gap, double offset) {
        boolean startSide = segment.nearerSide(segment.start());
        double q = startGap(startSide);
        double distance = Math.abs(offset);
        boolean sameWall = startSide == upper;
        double sum = sameWall ? pair(upper, 4 * gap * q) : 0;
        int sign = sameWall ? segment.sign(!upper) : 1;
        // How much farther than the start the nearest image of a group is.
        double detour = sameWall ? Math.max(length, 2 * (length - Math.max(gap, q))) : 0;
        for (; rise(distance, detour) < Exponentials.NEGLIGIBLE_EXPONENT; detour += 2 * length) {
            sum += sign * Math.exp(-rise(distance, detour)) * group(distance + detour, upper, gap, startSide, q);
            sign *= roundTripSign;
        }
        return sum / Exponentials.SQRT_PI;
    }

    /** The start and its image in the wall behind it, out to the wall ahead and back, once for each round trip. */
    @Override
    public double imageTail(boolean upper, double gap, double offset) {
        double sum = 0;
        int sign = 1;
        for (double detour = 0; rise(offset, detour) < Exponentials.NEGLIGIBLE_EXPONENT; detour += 2 * length) {
            double here = beyond(upper, offset, detour);
            double mirrored = beyond(upper, offset, detour + 2 * gap);
            double mass = segment.absorbs(upper)
                    ? here - 2 * beyond(upper, offset, detour + gap) + mirrored
                    : here - mirrored;
            sum += sign * mass;
            sign *= roundTripSign;
        }
        return sum;
    }

    /** The mass of the start and its image behind it beyond offset + step, times exp(offset²). */
    private double beyond(boolean upper, double offset, double step) {
        double rise = rise(offset, step);
        if (rise > Exponentials.NEGLIGIBLE_EXPONENT) {
            return 0;
        }
        double z = offset + step;
        double behind = 2 * startGap(!upper);
        double mass = segment.absorbs(!upper)
                ? Exponentials.band(z, behind)
                : Erfcx.value(z) + Exponentials.shiftedTail(z, behind);
        return 0.5 * Math.exp(-rise) * mass;
    }

    /** [g(u) ± g(u + 2p) ± g(u + 2q) ± g(u + 2p + 2q)]/g(u), with the signs of the two walls. */
    private double group(double u, boolean pSide, double p, boolean qSide, double q) {
        double a = rise(u, 2 * p);
        double b = rise(u, 2 * q);
        double coupling =
                segment.sign(pSide) * segment.sign(qSide) * Math.exp(-a - b) * Exponentials.complement(8 * p * q);
        return pair(pSide, a) * pair(qSide, b) - coupling;
    }

    private double pair(boolean upper, double exponent) {
        return segment.absorbs(upper) ? Exponentials.complement(exponent) : 1 + Math.exp(-exponent);
    }
}
