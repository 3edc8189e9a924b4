package org.firstpassage.series.interval;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.math.Exponentials;

/**
 * The law of a coordinate between two walls. A subclass sees a point from one wall, as its gap to that wall and its
 * offset from the start towards it, both in the subclass's unit, and leaves out the factor exp(−exponent). So both tails
 * come from one formula, keep their relative accuracy, and have logarithms that never underflow.
 */
public abstract class SegmentLaw extends AbstractLaw {
    /** Longer reduced lengths are cut to this, whose square overflows as theirs does, so that no 0·∞ arises. */
    private static final double FAR = 1e160;

    final Segment segment;
    protected final double unit;
    private final ToDoubleFunction<UniformRandomProvider> sampler;

    SegmentLaw(Segment segment, double unit, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment.length());
        this.segment = segment;
        this.unit = unit;
        this.sampler = sampler;
    }

    /** The exponent left out at a distance from the start. */
    public abstract double exponent(double distance);

    /** The density per unit, times the total and exp(exponent). The wall is the nearer one, or close. */
    public abstract double scaledDensity(boolean upper, double gap, double offset);

    /** The mass between the point and the wall, times the total and exp(exponent), where {@link #hasTail}. */
    public abstract double scaledTail(boolean upper, double gap, double offset);

    /** Whether {@link #scaledTail} applies. If not, the tail is large, and it applies to the other wall. */
    abstract boolean hasTail(double gap, double offset);

    /** The mass of the whole segment, by which the others are divided. */
    public abstract double total();

    public final double reduced(double length) {
        return Math.max(-FAR, Math.min(FAR, length / unit));
    }

    /** A gap in the subclass's unit, raised to where only its leading power matters. */
    final double reducedGap(boolean upper, double x) {
        return Math.max(Exponentials.TINY_GAP, reduced(segment.gap(upper, x)));
    }

    @Override
    public final double pdf(double x) {
        boolean upper = segment.nearerSide(x);
        double offset = reduced(segment.offset(upper, x));
        double gap = reducedGap(upper, x);
        double exponent = exponent(Math.abs(offset));
        if (gap == Exponentials.TINY_GAP || exponent > 0.5 * Exponentials.UNDERFLOW_EXPONENT) {
            return Math.exp(logPdf(x));
        }
        return scaledDensity(upper, gap, offset) / total() * Math.exp(-exponent) / unit;
    }

    @Override
    public final double logPdf(double x) {
        boolean upper = segment.nearerSide(x);
        double offset = reduced(segment.offset(upper, x));
        double exponent = exponent(Math.abs(offset));
        if (exponent > Exponentials.EXPONENT_ALONE_FROM) {
            return -exponent;
        }
        double log = Math.log(scaledDensity(upper, reducedGap(upper, x), offset) / total()) - Math.log(unit);
        return log - exponent + (segment.absorbs(upper) ? logShortfall(upper, x) : 0);
    }

    @Override
    public final double cdf(double x) {
        return tail(false, x);
    }

    @Override
    public final double sf(double x) {
        return tail(true, x);
    }

    @Override
    public final double logCdf(double x) {
        return logTail(false, x);
    }

    @Override
    public final double logSf(double x) {
        return logTail(true, x);
    }

    @Override
    public final double draw(UniformRandomProvider rng) {
        return sampler.applyAsDouble(rng);
    }

    private double tail(boolean upper, double x) {
        double offset = reduced(segment.offset(upper, x));
        double gap = reducedGap(upper, x);
        if (!hasTail(gap, offset)) {
            return 1 - tail(!upper, x);
        }
        double exponent = exponent(Math.abs(offset));
        if (gap == Exponentials.TINY_GAP || exponent > Exponentials.UNDERFLOW_EXPONENT) {
            return Math.exp(logTail(upper, x));
        }
        return scaledTail(upper, gap, offset) / total() * Math.exp(-exponent);
    }

    private double logTail(boolean upper, double x) {
        double offset = reduced(segment.offset(upper, x));
        double gap = reducedGap(upper, x);
        if (!hasTail(gap, offset)) {
            return Math.log(1 - tail(!upper, x));
        }
        double exponent = exponent(Math.abs(offset));
        if (exponent > Exponentials.EXPONENT_ALONE_FROM) {
            return -exponent;
        }
        int power = segment.absorbs(upper) ? 2 : 1;
        return Math.log(scaledTail(upper, gap, offset) / total()) - exponent + power * logShortfall(upper, x);
    }

    /** The logarithm of the true gap over {@link #reducedGap}. */
    private double logShortfall(boolean upper, double x) {
        double gap = segment.gap(upper, x);
        return reduced(gap) >= Exponentials.TINY_GAP
                ? 0
                : Math.log(gap) - Math.log(unit) - Math.log(Exponentials.TINY_GAP);
    }
}
