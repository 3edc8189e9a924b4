package org.firstpassage.series.layer.angle;

import java.util.Arrays;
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

    Complex[] values() {
        if (passage.hasLower() && hugs(passage.lower(), passage.lowerSlope(), passage.far())) {
            return besideWall(passage.lower(), passage.lowerSlope(), fromAbove(new Place(passage.lower())));
        }
        if (passage.hasUpper() && hugs(passage.upper(), passage.upperSlope(), passage.near())) {
            return besideWall(passage.upper(), passage.upperSlope(), fromBelow(new Place(passage.upper())));
        }
        Place near = new Place(passage.near());
        Place far = passage.far() == passage.near() ? near : new Place(passage.far());
        Solution[] below = fromBelow(near);
        Solution[] above = fromAbove(far);
        Solution[] arrived = above.clone();
        Complex[] values = carry(arrived, far, near, passage.near() - passage.far());
        for (int j = 0; j < values.length; j++) {
            Complex ends = below[j].value().times(above[j].value());
            values[j] = values[j].times(ends).over(below[j].wronskian(arrived[j]));
        }
        return values;
    }

    /** Whether both ends lie close to a wall at which the solution nearly vanishes. */
    private boolean hugs(double wall, double slope, double furthest) {
        double scale = Math.min(Math.sqrt(passage.tau()), passage.width());
        return slope > 1 + wall / scale && Math.abs(furthest - wall) <= Math.min(shortWay * wall, 0.25 * scale);
    }

    /**
     * Beside such a wall the transform is nearly an entire function of s, whose inverse is 0 and would only cancel.
     * Without it there remains u(near)·u(far) times the Weyl function of the wall.
     */
    private Complex[] besideWall(double wall, double slope, Solution[] opposite) {
        Solution start = Solution.atWall(slope);
        double inwards = wall == passage.lower() ? 1 : -1;
        Complex shift = q.times(passage.far() - passage.near()).exp().times(-1);
        Complex[] values = new Complex[opposite.length];
        for (int j = 0; j < values.length; j++) {
            double mu = orders.get(j);
            Solution near = RadialTaylor.carry(start, mu, q.square(), wall, inwards * gap(wall, passage.near()));
            Solution far = RadialTaylor.carry(start, mu, q.square(), wall, inwards * gap(wall, passage.far()));
            Complex weyl = opposite[j].slope().over(start.wronskian(opposite[j]));
            values[j] = near.value().times(far.value()).times(weyl).times(shift);
        }
        return values;
    }

    private Solution[] fromBelow(Place place) {
        Solution[] solutions = new Solution[orders.size()];
        if (passage.hasLower()) {
            Arrays.fill(solutions, Solution.atWall(passage.lowerSlope()));
            carry(solutions, new Place(passage.lower()), place, gap(passage.lower(), place.radius));
        } else {
            Arrays.setAll(
                    solutions, j -> new Solution(Complex.ONE, place.waves().rise(j)));
        }
        return solutions;
    }

    private Solution[] fromAbove(Place place) {
        Solution[] solutions = new Solution[orders.size()];
        if (passage.hasUpper()) {
            Arrays.fill(solutions, Solution.atWall(passage.upperSlope()));
            carry(solutions, new Place(passage.upper()), place, -gap(passage.upper(), place.radius));
        } else {
            Arrays.setAll(
                    solutions, j -> new Solution(Complex.ONE, place.waves().fall(j)));
        }
        return solutions;
    }

    private double gap(double wall, double r) {
        return Math.max(
                Math.abs(r - wall), LEAST_GAP * Math.min(Math.sqrt(passage.tau()), Math.min(wall, passage.width())));
    }

    /**
     * Carries the solutions over a signed length, in place and divided by their growth. Returns e^(q·|length|) over that
     * growth.
     */
    private Complex[] carry(Solution[] solutions, Place from, Place to, double length) {
        Complex[] shrinks = new Complex[solutions.length];
        double gap = Math.abs(length);
        if (gap <= shortWay * from.radius) {
            Arrays.setAll(
                    solutions, j -> RadialTaylor.carry(solutions[j], orders.get(j), q.square(), from.radius, length));
            Arrays.fill(shrinks, q.times(gap).exp());
            return shrinks;
        }
        boolean outwards = length > 0;
        W start = from.waves();
        W end = to.waves();
        Complex[] decays = outwards ? start.decayTo(end, gap) : end.decayTo(start, gap);
        Complex roundTrip = q.times(-2 * gap).exp();
        for (int j = 0; j < solutions.length; j++) {
            Complex perStart = start.rise(j).plus(start.fall(j)).reciprocal();
            Complex atEnd = end.rise(j).plus(end.fall(j));
            Complex regularDecay =
                    outwards ? decays[j].times(atEnd.times(perStart)) : decays[j].over(atEnd.times(perStart));
            Complex value = solutions[j].value();
            Complex slope = solutions[j].slope();
            Complex growing = (outwards ? start.fall(j) : start.rise(j))
                    .times(value)
                    .plus(slope)
                    .times(perStart);
            Complex fading = (outwards ? start.rise(j) : start.fall(j))
                    .times(value)
                    .minus(slope)
                    .times(perStart)
                    .times(roundTrip.times(decays[j]).times(regularDecay));
            solutions[j] = new Solution(
                    growing.plus(fading),
                    growing.times(outwards ? end.rise(j) : end.fall(j))
                            .minus(fading.times(outwards ? end.fall(j) : end.rise(j))));
            shrinks[j] = outwards ? regularDecay : decays[j];
        }
        return shrinks;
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
