package org.firstpassage.kmc.shape.polygon;

import static org.firstpassage.kmc.shape.polygon.Surroundings.SHRINK;
import static org.firstpassage.kmc.shape.polygon.Surroundings.smaller;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Hit;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;

/** A polygon's edges as one boundary among others, in the caller's units. */
final class PolygonBoundary extends Boundary {
    private final UnitFrame frame;
    private final double timeUnit;
    private final StretchIndex index;
    private final Surroundings around;
    private final WallDomain onWall;
    private final Ray ray = new Ray();

    /** The surveyed point, and the end of a ray, in the frame. */
    private final double[] local = new double[2];

    private final double[] end = new double[2];

    /** The square of the folded disk's radius that the edges allow. */
    private double disk;

    PolygonBoundary(PolygonWalls walls, Accuracy accuracy) {
        frame = walls.frame;
        timeUnit = walls.timeUnit;
        index = walls.index(accuracy.tolerance());
        around = new Surroundings(index);
        onWall = new WallDomain(around, accuracy);
    }

    @Override
    public int absorberAt(double[] point) {
        frame.toLocal(point, end);
        Edge under = index.edgeUnder(end, frame.onWall());
        return under != null && under.absorbs() ? under.wall : Mover.NO_WALL;
    }

    @Override
    public void survey(double[] point) {
        enter(point, local);
        around.survey(local);
        distance = frame.unit() * Math.sqrt(around.squaredWayToOthers(-1, null, around.reach));
    }

    /** Puts a point back on a wall behind which the caller's coarser coordinates have left it. */
    private void enter(double[] point, double[] out) {
        frame.toLocal(point, out);
        Edge under = index.edgeUnder(out, frame.onWall());
        if (under != null && under.height(out[0], out[1]) < 0) {
            under.project(out);
        }
    }

    @Override
    public double foldReach(double feature, double spread) {
        double scale = smaller(feature, spread) / frame.unit();
        disk = around.squaredDisk(
                around.reach, Surroundings.larger(smaller(scale, Surroundings.LONGEST_STEP), Line.ROUNDING));
        return Math.max(distance, SHRINK * frame.unit() * Math.sqrt(disk));
    }

    @Override
    public boolean offer(double[] point, double room, double ball, Zone zone) {
        // A hop finer than the caller's coordinates would leave the point where it is.
        boolean offers =
                onWall.choose(disk, smaller(around.reach, room / frame.unit())) && onWall.outreaches(4 * frame.grain());
        // A finite limit makes a hop count in the error bound.
        limit = offers && onWall.isInexact() ? Double.MAX_VALUE : Double.POSITIVE_INFINITY;
        return offers;
    }

    @Override
    public double hop(double[] point, double horizon, UniformRandomProvider rng) {
        double exit = onWall.hop(local, horizon / timeUnit, rng);
        wall = onWall.wall;
        frame.toUser(local, point);
        return exit == Mover.NO_EXIT ? exit : exit * timeUnit;
    }

    @Override
    public void cast(double[] from, double[] direction, Hit hit) {
        enter(from, end);
        double flown = index.fly(end, direction, hit.distance / frame.unit(), ray);
        Edge met = ray.edge;
        if (met != null) {
            hit.distance = flown * frame.unit();
            hit.wall = met.wall;
            hit.normal[0] = -met.towardsY;
            hit.normal[1] = met.towardsX;
        }
    }
}
