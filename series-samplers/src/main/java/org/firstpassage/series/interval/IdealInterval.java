package org.firstpassage.series.interval;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.ScaledLaw;
import org.firstpassage.series.law.Units;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.Ziggurat;

/**
 * One coordinate of an interval or a box, in the caller's units and with its arguments already checked. A reflecting
 * wall is a mirror, so an axis with one absorbing wall is an absorbing interval of twice the length, folded.
 */
public final class IdealInterval implements Coordinate {
    /** A wall with gap² above this multiple of Dt is reached with probability erfc √42 &lt; 2^-64. */
    private static final double OUT_OF_REACH = 168;

    /** After this reduced time a cloud between reflecting walls is uniform to 2·exp(−π²τ) &lt; 2^-60. */
    private static final double UNIFORM_AFTER = 4.3;

    /** Up to this many free steps are cheaper than a chain of exits that ends in a conditional position. */
    private static final double MOST_FREE_STEPS = Integer.getInteger("free", 4);

    private static final double LOG_TWO = Math.log(2);

    private final double length;
    private final boolean leftAbsorbs;
    private final boolean rightAbsorbs;
    private final boolean absorbs;
    private final Units unitInterval;
    private final double perWidth;
    private final double period;
    private final double perPeriod;
    private final double stepScale;

    /** The unfolded interval's walls: the absorbing ones, or one and its mirror image. */
    private final double unfoldedLow;

    private final double unfoldedHigh;

    /** The nearest absorbing wall is the right one for a start above this. */
    private final double divide;

    /** The range of a survivor, which rounding must not put on an absorbing wall. */
    private final double lowest;

    private final double highest;

    public IdealInterval(double length, double diffusion, IdealWall left, IdealWall right) {
        this.length = length;
        leftAbsorbs = left.absorbs();
        rightAbsorbs = right.absorbs();
        Units units = new Units("length", length, diffusion);
        unitInterval = leftAbsorbs == rightAbsorbs ? units : new Units("twice the length", 2 * length, diffusion);
        absorbs = leftAbsorbs || rightAbsorbs;
        unfoldedLow = leftAbsorbs ? 0 : -length;
        unfoldedHigh = rightAbsorbs ? length : 2 * length;
        perWidth = 1 / unitInterval.size();
        period = Math.min(2 * length, Double.MAX_VALUE);
        perPeriod = 0.5 / length;
        stepScale = Math.sqrt(2) * Math.sqrt(diffusion);
        divide = rightAbsorbs ? (leftAbsorbs ? 0.5 * length : -1) : Double.POSITIVE_INFINITY;
        lowest = leftAbsorbs ? Double.MIN_VALUE : 0;
        highest = rightAbsorbs ? Math.nextDown(length) : length;
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public boolean absorbs() {
        return absorbs;
    }

    public Units unitInterval() {
        return unitInterval;
    }

    /** The distance to the nearest absorbing wall over the unfolded interval's width. */
    public double gap(double x) {
        return unitInterval.reduced(x > divide ? length - x : x);
    }

    public AbstractLaw exitTimeLaw(double x) {
        return new ScaledLaw(new UnitIntervalExitTime(gap(x)), unitInterval.timeScale());
    }

    /** The right or left wall's share of the exits at time t. */
    public double share(double x, double t, boolean right) {
        if (leftAbsorbs != rightAbsorbs) {
            return rightAbsorbs == right ? 1 : 0;
        }
        // The absolute value turns a time of −0 into 0.
        double far = new UnitIntervalExitTime(gap(x))
                .farShare(Math.abs(length - 2 * x) / length, Math.abs(unitInterval.tau(t)));
        return (x > divide) == right ? 1 - far : far;
    }

    @Override
    public double exitTime(double x, UniformRandomProvider rng) {
        return absorbs() ? unitInterval.time(UnitIntervalSampler.exitTime(quickGap(x), rng)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double position(double x, double t, UniformRandomProvider rng) {
        if (!absorbs) {
            return reflect(x, t, rng);
        }
        double tau = unitInterval.tau(t);
        double gap = quickGap(x);
        if (gap * gap > OUT_OF_REACH * tau) {
            return fold(x + freeStep(t, rng));
        }
        return t == 0 ? x : place(side(x), UnitIntervalSampler.position(gap, tau, rng));
    }

    @Override
    public double hop(double[] point, int index, double horizon, UniformRandomProvider rng) {
        double x = point[index];
        if (!absorbs) {
            point[index] = reflect(x, horizon, rng);
            return Double.POSITIVE_INFINITY;
        }
        double tau = unitInterval.tau(horizon);
        double toBoth = 1.5 - Math.abs((x - unfoldedLow) * perWidth - 0.5);
        return toBoth * toBoth > OUT_OF_REACH * tau
                ? shortHop(point, index, horizon, rng)
                : longHop(point, index, horizon, rng);
    }

    /**
     * The path cannot touch both walls. A free step that ends at gap y has touched one with probability exp(−gap·y/τ),
     * and the two probabilities together are at most twice the larger.
     */
    private double shortHop(double[] point, int index, double horizon, UniformRandomProvider rng) {
        double x = point[index];
        double below = (x - unfoldedLow) * perWidth;
        double above = (unfoldedHigh - x) * perWidth;
        double step = freeStep(horizon, rng);
        // The uniform draw that decides is at least 2^-(zeros + 1).
        long bits = rng.nextLong() | 1;
        double level = unitInterval.tau(horizon) * LOG_TWO * (Long.numberOfLeadingZeros(bits) + 2);
        if (below * (below + step * perWidth) > level && above * (above - step * perWidth) > level) {
            point[index] = fold(x + step);
            return Double.POSITIVE_INFINITY;
        }
        return touch(point, index, horizon, step, -Math.log(((bits >>> 1) + 0.5) * 0x1p-63));
    }

    /** Ends a free step that may have touched a wall. The uniform draw that decides is exp(−exponent). */
    private double touch(double[] point, int index, double horizon, double step, double exponent) {
        double x = point[index];
        double tau = unitInterval.tau(horizon);
        int side = side(x);
        double gap = quickGap(x);
        double y = gap + step * perWidth * (1 - 2 * side);
        if (gap > 0 && y > 0 && gap * y >= tau * exponent) {
            double far = (1 - gap) * (1 - y);
            if (far >= tau * (exponent + Exponentials.NEGLIGIBLE_EXPONENT)
                    || Math.exp(exponent - gap * y / tau) + Math.exp(exponent - far / tau) <= 1) {
                point[index] = fold(x + step);
                return Double.POSITIVE_INFINITY;
            }
            side ^= 1;
            gap = 1 - gap;
            y = 1 - y;
        }
        // By reflection gap + |y| is then a free step longer than the gap, and that fixes a Lévy time of contact.
        double ratio = gap == 0 ? 0 : gap / (gap + Math.abs(y));
        point[index] = wall(side);
        return horizon * ratio * ratio;
    }

    private double longHop(double[] point, int index, double horizon, UniformRandomProvider rng) {
        // Each step is short enough from any start.
        double steps = Math.floor(OUT_OF_REACH * unitInterval.tau(horizon)) + 1;
        if (steps > MOST_FREE_STEPS) {
            return chain(point, index, horizon, rng);
        }
        double step = horizon / steps;
        for (int i = 0; i < steps; i++) {
            double exit = shortHop(point, index, step, rng);
            if (exit < Double.POSITIVE_INFINITY) {
                return Math.min(horizon, i * step + exit);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double reflect(double x, double t, UniformRandomProvider rng) {
        return unitInterval.tau(t) > UNIFORM_AFTER ? length * rng.nextDouble() : fold(x + freeStep(t, rng));
    }

    /** The chain of {@link UnitIntervalSampler#exitTime}, with the wall kept track of and the last link cut at the horizon. */
    private double chain(double[] point, int index, double horizon, UniformRandomProvider rng) {
        double gap = quickGap(point[index]);
        int side = side(point[index]);
        double tau = unitInterval.tau(horizon);
        double elapsed = 0;
        do {
            long bits = rng.nextLong();
            double later = elapsed + gap * gap * CentredExit.time(1, bits, rng);
            if (later > tau) {
                double inner = UnitIntervalSampler.position(0.5, (tau - elapsed) / (4 * gap * gap), rng);
                point[index] = place(side, 2 * gap * inner);
                return Double.POSITIVE_INFINITY;
            }
            elapsed = later;
            double next = gap * (int) (bits >>> 63 << 1);
            side ^= signBit(0.5 - next);
            gap = Math.min(next, 1 - next);
        } while (gap > 0);
        point[index] = wall(side);
        return Math.min(horizon, unitInterval.time(elapsed));
    }

    private double freeStep(double t, UniformRandomProvider rng) {
        return stepScale * Math.sqrt(t) * Ziggurat.gaussian(rng);
    }

    // Which wall is nearer is as good as random, so the helpers below use arithmetic in place of branches.

    /** 0 if the nearest absorbing wall is the left one, 1 if it is the right one. */
    private int side(double x) {
        return signBit(divide - x);
    }

    private double quickGap(double x) {
        return Math.abs(side(x) * length - x) * perWidth;
    }

    /** The absorbing wall that a side of the unfolded interval stands for. */
    private double wall(int side) {
        return leftAbsorbs == rightAbsorbs ? side * length : (rightAbsorbs ? length : 0);
    }

    /** The survivor at a reduced distance from a side of the unitInterval. */
    private double place(int side, double gap) {
        double distance = gap * unitInterval.size();
        int from = leftAbsorbs == rightAbsorbs ? side : (rightAbsorbs ? 1 : 0);
        return fold(from * length - distance);
    }

    /** Mirrors x in 0 and the length until it lies between them. */
    private double fold(double x) {
        double folded = Math.abs(x - Math.rint(x * perPeriod) * period);
        return folded < lowest ? lowest : (folded > highest ? highest : folded);
    }

    private static int signBit(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> 63);
    }
}
