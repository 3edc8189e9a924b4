package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Hit;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Wall;

/**
 * The sides of a rectangle or cuboid from the origin. Folding at reflecting sides is exact, since they meet at right
 * angles. A side that takes particles offers a box that stands on it.
 */
public final class BoxBoundary extends Boundary {
    private final double[] size;
    private final Medium medium;
    private final FoldRule rule;
    private final StandingBox box;
    private final double[] up;

    /** The sides that are not periodic, their κ/D, and the distances to them. */
    private final int[] sides;

    private final double[] bends;
    private final double[] gaps;
    private int nearest;
    private double boxSize;

    public BoxBoundary(double[] size, int[] sides, Medium medium, Accuracy accuracy) {
        this.size = size;
        this.sides = sides;
        this.medium = medium;
        rule = new FoldRule(accuracy, Arrays.stream(size).max().orElseThrow());
        box = new StandingBox(size.length, medium.diffusion());
        up = new double[size.length];
        gaps = new double[sides.length];
        bends = new double[sides.length];
        Arrays.setAll(bends, i -> medium.wall(sides[i]).reactivity() / medium.diffusion());
    }

    private double gap(int side, double[] point) {
        return larger(0, side % 2 == 0 ? point[side / 2] : size[side / 2] - point[side / 2]);
    }

    @Override
    public int absorberAt(double[] point) {
        for (int side : sides) {
            if (gap(side, point) == 0 && medium.wall(side).equals(Wall.ABSORBING)) {
                return side;
            }
        }
        return Mover.NO_WALL;
    }

    @Override
    public void survey(double[] point) {
        distance = Double.POSITIVE_INFINITY;
        next = distance;
        exactReach = distance;
        for (int i = 0; i < sides.length; i++) {
            double gap = gap(sides[i], point);
            gaps[i] = gap;
            next = smaller(next, larger(gap, distance));
            nearest = gap < distance ? i : nearest;
            distance = smaller(distance, gap);
            exactReach = bends[i] > 0 ? smaller(exactReach, gap) : exactReach;
        }
    }

    @Override
    public double foldReach(double feature, double spread) {
        double reach = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sides.length; i++) {
            if (bends[i] > 0 && gaps[i] < reach) {
                double fold = bends[i] == Double.POSITIVE_INFINITY ? 0 : rule.reach(bends[i], feature, spread);
                reach = smaller(reach, larger(gaps[i], fold));
            }
        }
        return reach;
    }

    @Override
    public boolean offer(double[] point, double room, double ball, Zone zone) {
        boxSize = box.sizePerRoom * smaller(room, next);
        return bends[nearest] > 0 && ball < StandingBox.USEFUL_BELOW * boxSize;
    }

    @Override
    public double hop(double[] point, double horizon, UniformRandomProvider rng) {
        int side = sides[nearest];
        Arrays.fill(up, 0);
        up[side / 2] = side % 2 == 0 ? 1 : -1;
        double exit = box.hop(point, up, distance, boxSize, medium.wall(side), horizon, rng);
        wall = box.landed ? side : Mover.NO_WALL;
        if (box.landed) {
            point[side / 2] = side % 2 * size[side / 2];
        }
        return exit;
    }

    @Override
    public void cast(double[] from, double[] direction, Hit hit) {
        for (int side : sides) {
            double approach = side % 2 == 0 ? -direction[side / 2] : direction[side / 2];
            double gap = gap(side, from);
            if (approach > 0 && gap < approach * hit.distance) {
                hit.distance = gap / approach;
                hit.wall = side;
                Arrays.fill(hit.normal, 0);
                hit.normal[side / 2] = 1;
            }
        }
    }
}
