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
        ComplexArray values = new ComplexArray(orders.size());
        Solutions arrived = carry(above, far, near, passage.near() - passage.far(), values);
        for (int j = 0; j < values.size(); j++) {
            Complex ends = below.values.get(j).times(above.values.get(j));
            values.set(j, values.get(j).times(ends).over(below.get(j).wronskian(arrived.get(j))));
        }
        return values;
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
        Solution start = Solution.atWall(slope);
        double inwards = wall == passage.lower() ? 1 : -1;
        double toNear = inwards * gap(wall, passage.near());
        double toFar = inwards * gap(wall, passage.far());
        Complex shift = q.times(passage.far() - passage.near()).exp().times(-1);
        Complex s = q.square();
        ComplexArray values = new ComplexArray(orders.size());
        for (int j = 0; j < values.size(); j++) {
            Solution near = RadialTaylor.carry(start, orders.get(j), s, wall, toNear);
            Solution far = RadialTaylor.carry(start, orders.get(j), s, wall, toFar);
            Complex weyl = opposite.slopes.get(j).over(start.wronskian(opposite.get(j)));
            values.set(j, near.value().times(far.value()).times(weyl).times(shift));
        }
        return values;
    }

    private Solutions fromBelow(Place place) {
        return passage.hasLower()
                ? fromWall(passage.lower(), passage.lowerSlope(), 1, place)
                : new Solutions(everywhere(Complex.ONE), place.waves().rises());
    }

    private Solutions fromAbove(Place place) {
        return passage.hasUpper()
                ? fromWall(passage.upper(), passage.upperSlope(), -1, place)
                : new Solutions(everywhere(Complex.ONE), place.waves().falls());
    }

    private Solutions fromWall(double wall, double slope, int inwards, Place place) {
        Solution start = Solution.atWall(slope);
        double gap = gap(wall, place.radius);
        if (gap == leastGap(wall)) {
            return new Solutions(
                    everywhere(start.value().plus(start.slope().times(gap / wall))), everywhere(start.slope()));
        }
        Solutions solutions = new Solutions(everywhere(start.value()), everywhere(start.slope()));
        return carry(solutions, new Place(wall), place, inwards * gap, new ComplexArray(orders.size()));
    }

    private ComplexArray everywhere(Complex value) {
        return ComplexArray.filled(orders.size(), value);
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

    /** The solutions after a signed length, each divided by a growth. Writes e^(q·|length|)/growth to the shrinks. */
    private Solutions carry(Solutions solutions, Place from, Place to, double length, ComplexArray shrinks) {
        if (Math.abs(length) > shortWay * from.radius) {
            return carryAsWaves(solutions, from.waves(), to.waves(), length, shrinks);
        }
        Solutions carried = new Solutions(orders.size());
        Complex shrink = q.times(Math.abs(length)).exp();
        Complex s = q.square();
        for (int j = 0; j < orders.size(); j++) {
            Solution solution = RadialTaylor.carry(solutions.get(j), orders.get(j), s, from.radius, length);
            carried.values.set(j, solution.value());
            carried.slopes.set(j, solution.slope());
            shrinks.set(j, shrink);
        }
        return carried;
    }

    /** Splits each solution into the wave that grows along the way and the one that fades: outwards, I and K. */
    private Solutions carryAsWaves(Solutions solutions, W start, W end, double length, ComplexArray shrinks) {
        boolean outwards = length > 0;
        W inner = outwards ? start : end;
        W outer = outwards ? end : start;
        ComplexArray singularDecays = inner.decayTo(outer, Math.abs(length));
        ComplexArray regularDecays = new ComplexArray(orders.size());
        for (int j = 0; j < orders.size(); j++) {
            Complex outerSum = outer.rises().get(j).plus(outer.falls().get(j));
            Complex innerSum = inner.rises().get(j).plus(inner.falls().get(j));
            regularDecays.set(j, singularDecays.get(j).times(outerSum.over(innerSum)));
        }
        ComplexArray growingAtStart = outwards ? start.rises() : start.falls();
        ComplexArray fadingAtStart = outwards ? start.falls() : start.rises();
        ComplexArray growingAtEnd = outwards ? end.rises() : end.falls();
        ComplexArray fadingAtEnd = outwards ? end.falls() : end.rises();
        ComplexArray inverseGrowths = outwards ? regularDecays : singularDecays;
        Complex roundTrip = q.times(-2 * Math.abs(length)).exp();
        Solutions carried = new Solutions(orders.size());
        for (int j = 0; j < orders.size(); j++) {
            Complex perSum = growingAtStart.get(j).plus(fadingAtStart.get(j)).reciprocal();
            Complex value = solutions.values.get(j).times(perSum);
            Complex slope = solutions.slopes.get(j).times(perSum);
            Complex growing = fadingAtStart.get(j).times(value).plus(slope);
            Complex loss = roundTrip.times(singularDecays.get(j)).times(regularDecays.get(j));
            Complex fading = growingAtStart.get(j).times(value).minus(slope).times(loss);
            carried.values.set(j, growing.plus(fading));
            carried.slopes.set(j, growing.times(growingAtEnd.get(j)).minus(fading.times(fadingAtEnd.get(j))));
            shrinks.set(j, inverseGrowths.get(j));
        }
        return carried;
    }

    /** A {@link Solution} for each order. */
    private record Solutions(ComplexArray values, ComplexArray slopes) {
        Solutions(int size) {
            this(new ComplexArray(size), new ComplexArray(size));
        }

        Solution get(int j) {
            return new Solution(values.get(j), slopes.get(j));
        }
    }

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
