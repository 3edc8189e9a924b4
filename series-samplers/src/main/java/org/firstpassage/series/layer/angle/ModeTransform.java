package org.firstpassage.series.layer.angle;

import java.util.function.DoubleFunction;
import org.firstpassage.series.math.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The Laplace transforms of a passage's angular modes at s = q², times e^(q·(far − near)). Each is u(near)·v(far) over
 * the Wronskian, where u meets the lower wall and v the upper. A real factor that all modes and all q share is left out.
 *
 * @param <W> the kind of Bessel functions
 */
final class ModeTransform<W extends BesselWaves<W>> {
    /** An end on a wall is moved this share of √τ or of the radius off it, which gives the limit if the wall absorbs. */
    private static final double LEAST_GAP = 1e-20;

    /** An end hugs a wall within this share of √τ and of the width; further off, the plain form cancels little. */
    private static final double HUGGING_GAP = 0.25;

    /** Beside a wall the highest order may grow by at most this exponent, whose double the Weyl form cancels. */
    private static final double HUGGING_GROWTH = 3;

    private final Passage passage;
    private final Orders orders;
    private final double shortWay;
    private final Complex q;
    private final DoubleFunction<W> waves;

    /** A way shorter than {@code shortWay} times its radius is taken by Taylor series. */
    ModeTransform(Passage passage, Orders orders, double shortWay, Complex q, DoubleFunction<W> waves) {
        this.passage = passage;
        this.orders = orders;
        this.shortWay = shortWay;
        this.q = q;
        this.waves = waves;
    }

    ComplexArray values() {
        if (passage.hasLower() && hugs(passage.lower(), passage.lowerSlope(), passage.far())) {
            return besideWall(passage.lower(), passage.lowerSlope(), fromAbove(new Place(passage.lower())));
        }
        if (passage.hasUpper() && hugs(passage.upper(), passage.upperSlope(), passage.near())) {
            return besideWall(passage.upper(), passage.upperSlope(), fromBelow(new Place(passage.upper())));
        }
        Place near = new Place(passage.near());
        Place far = new Place(passage.far());
        Solutions below = fromBelow(near);
        Solutions above = fromAbove(far);
        Arrival arrival = carry(above, far, near, passage.near() - passage.far());
        return arrival.shrinks
                .multiply(below.values())
                .multiply(above.values())
                .divide(below.wronskians(arrival.solutions));
    }

    /** Whether both ends lie close to a wall at which the solution nearly vanishes. */
    private boolean hugs(double wall, double slope, double furthest) {
        double gap = Math.abs(furthest - wall);
        return slope > 1 + wall / depth()
                && gap <= HUGGING_GAP * Math.min(depth(), wall)
                && gap * orders.highest() <= HUGGING_GROWTH * wall;
    }

    /**
     * Beside such a wall the transform is nearly an entire function of s, whose inverse is 0 and would only cancel.
     * Without it there remains u(near)·u(far) times the Weyl function of the wall.
     */
    private ComplexArray besideWall(double wall, double slope, Solutions opposite) {
        Solutions start = offWall(slope, 0);
        double inwards = wall == passage.lower() ? 1 : -1;
        Solutions near = start.carried(orders, q.square(), wall, inwards * gap(wall, passage.near()));
        Solutions far = start.carried(orders, q.square(), wall, inwards * gap(wall, passage.far()));
        return near.values()
                .multiply(far.values())
                .multiply(opposite.slopes())
                .divide(start.wronskians(opposite))
                .multiply(q.times(passage.far() - passage.near()).exp().times(-1));
    }

    private Solutions fromBelow(Place place) {
        return passage.hasLower()
                ? fromWall(passage.lower(), passage.lowerSlope(), 1, place)
                : new Solutions(place.waves().rises());
    }

    private Solutions fromAbove(Place place) {
        return passage.hasUpper()
                ? fromWall(passage.upper(), passage.upperSlope(), -1, place)
                : new Solutions(place.waves().falls());
    }

    private Solutions fromWall(double wall, double slope, int inwards, Place place) {
        double gap = gap(wall, place.radius);
        return gap == leastGap(wall)
                ? offWall(slope, gap / wall)
                : carry(offWall(slope, 0), new Place(wall), place, inwards * gap).solutions;
    }

    /** The solutions a share of the radius off a wall, whose square is negligible. */
    private Solutions offWall(double slope, double share) {
        Solution start = Solution.atWall(slope);
        return new Solutions(orders.size(), start.value().plus(start.slope().times(share)), start.slope());
    }

    /** The distance over which the solutions change. */
    private double depth() {
        return Math.min(Math.sqrt(passage.tau()), passage.width());
    }

    private double gap(double wall, double r) {
        return Math.max(Math.abs(r - wall), leastGap(wall));
    }

    private double leastGap(double wall) {
        return LEAST_GAP * Math.min(depth(), wall);
    }

    private Arrival carry(Solutions solutions, Place from, Place to, double length) {
        if (Math.abs(length) > shortWay * from.radius) {
            return carryAsWaves(solutions, from.waves(), to.waves(), length);
        }
        return new Arrival(
                solutions.carried(orders, q.square(), from.radius, length),
                ComplexArray.filled(orders.size(), q.times(Math.abs(length)).exp()));
    }

    /** Splits each solution into the wave that grows along the way and the one that fades: outwards, I and K. */
    private Arrival carryAsWaves(Solutions solutions, W start, W end, double length) {
        boolean outwards = length > 0;
        ComplexArray startSums = start.rises().plus(start.falls());
        ComplexArray endSums = end.rises().plus(end.falls());
        ComplexArray singular = outwards ? start.decayTo(end, length) : end.decayTo(start, -length);
        ComplexArray regular =
                singular.copy().multiply(outwards ? endSums : startSums).divide(outwards ? startSums : endSums);
        ComplexArray growing =
                solutions.against(outwards ? start.falls() : start.rises(), 1).divide(startSums);
        ComplexArray fading =
                solutions.against(outwards ? start.rises() : start.falls(), -1).divide(startSums);
        fading.multiply(singular)
                .multiply(regular)
                .multiply(q.times(-2 * Math.abs(length)).exp());
        return outwards
                ? new Arrival(Solutions.mix(growing, end.rises(), fading, end.falls()), regular)
                : new Arrival(Solutions.mix(growing, end.falls(), fading, end.rises()), singular);
    }

    /** Solutions after a way of length ℓ. The true ones are these times e^(qℓ) over the shrinks. */
    private record Arrival(Solutions solutions, ComplexArray shrinks) {}

    /** A radius, whose waves are computed when first needed. */
    private final class Place {
        private final double radius;
        private @Nullable W known;

        Place(double radius) {
            this.radius = radius;
        }

        W waves() {
            if (known == null) {
                known = waves.apply(radius);
            }
            return known;
        }
    }
}
