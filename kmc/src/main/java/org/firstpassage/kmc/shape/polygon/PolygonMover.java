package org.firstpassage.kmc.shape.polygon;

import static org.firstpassage.kmc.shape.polygon.Surroundings.SHRINK;
import static org.firstpassage.kmc.shape.polygon.Surroundings.smaller;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;

/**
 * Moves a particle in a polygon. The usual protective domain is a disk about the particle, whose displacement is
 * followed like a billiard ball. That is exact if the disk holds only reflecting edges whose mirror images fit together
 * without a gap. With a tolerance it may also hold gentle bends and reactive edges. Close to what it may not hold, a
 * {@link WallDomain} takes over.
 */
final class PolygonMover extends Mover {
    private static final Domain DISK = Disk.of(1, 1, Wall.ABSORBING);
    private static final double[] CENTRE = new double[2];

    /** Measured: the density changes over this multiple of √(Dt), for the particle's age or the rate's lifetime t. */
    private static final double SPREAD = 3;

    /** Measured: a high rate beyond the zone acts like a target at this multiple of the distance to the zone's side. */
    private static final double PER_CLEARANCE = 2;

    private final double[] low;
    private final double[] high;
    private final UnitFrame frame;
    private final StretchIndex index;
    private final double perUnit;
    private final double timeUnit;
    private final boolean hasTolerance;
    private final Surroundings around;
    private final Billiard billiard;
    private final WallDomain onWall;
    private final Ray ray = new Ray();
    private final double[] displacement = new double[2];

    /** The particle, in the frame. */
    private final double[] point = new double[2];

    /** The time of the particle's first hop; NaN before it. */
    private double birth;

    /** The radius of the chosen disk, or NaN for the domain on a wall. */
    double radius;

    PolygonMover(Shape shape, PolygonWalls walls, Accuracy accuracy) {
        super(2);
        low = shape.low();
        high = shape.high();
        frame = walls.frame;
        index = walls.index(accuracy.tolerance());
        perUnit = 1 / frame.unit();
        timeUnit = walls.timeUnit;
        hasTolerance = accuracy.tolerance() > 0;
        around = new Surroundings(index);
        billiard = new Billiard(around);
        onWall = new WallDomain(around, accuracy);
    }

    @Override
    public void place(double[] start) {
        frame.toLocal(start, point);
        birth = Double.NaN;
        Edge under = index.edgeUnder(point, frame.onWall());
        wall = under != null && under.absorbs() ? under.wall : NO_WALL;
        if (under != null) {
            under.project(point);
        }
        publish();
        if (wall != NO_WALL || under == null) {
            System.arraycopy(start, 0, position, 0, 2);
        }
    }

    @Override
    public Zone choose(Zone zone, double t) {
        around.survey(point);
        double clearance = zone.clearance(position) * perUnit - frame.grain();
        double room = smaller(around.reach, clearance);
        double disk = around.squaredDisk(room, hasTolerance ? densityScale(zone, clearance, t) : 1);
        boolean standsOnWall = onWall.choose(disk, room);
        radius = standsOnWall ? Double.NaN : SHRINK * Math.sqrt(disk);
        inexact = standsOnWall && onWall.isInexact();
        return zone;
    }

    /** The length over which the start or the rate can make the density change. */
    private double densityScale(Zone zone, double clearance, double t) {
        birth = Double.isNaN(birth) ? t : birth;
        if (around.near.length == 0) {
            return 1;
        }
        double age = t - birth;
        double bound = zone.bound(t);
        double spread = SPREAD * Math.sqrt((bound * age > 1 ? 1 / bound : age) / timeUnit);
        return Surroundings.larger(smaller(spread, PER_CLEARANCE * clearance), Line.ROUNDING);
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        double exit;
        if (Double.isNaN(radius)) {
            exit = onWall.hop(point, horizon / timeUnit, rng);
            exit = exit == NO_EXIT ? NO_EXIT : exit * timeUnit;
            wall = onWall.wall;
        } else {
            exit = hopInDisk(horizon, rng);
        }
        publish();
        return exit;
    }

    private double hopInDisk(double horizon, UniformRandomProvider rng) {
        double unit = radius * radius * timeUnit;
        double exit = unit * CentredExit.sample(2, rng);
        if (exit <= horizon) {
            RoundDirections.uniform(1, rng, displacement);
        } else {
            exit = NO_EXIT;
            DISK.samplePosition(CENTRE, horizon / unit, rng, displacement);
        }
        Edge taker = billiard.follow(point, radius * displacement[0], radius * displacement[1], rng);
        if (taker == null) {
            return exit;
        }
        absorb(taker);
        return billiard.covered * smaller(exit, horizon);
    }

    @Override
    public double fly(double[] direction, double length) {
        double flown = index.fly(point, direction, length * perUnit, ray);
        Edge met = ray.edge;
        if (met != null && met.absorbs()) {
            absorb(met);
        }
        publish();
        return met == null ? NO_EXIT : flown * frame.unit();
    }

    private void absorb(Edge edge) {
        edge.project(point);
        wall = edge.wall;
    }

    /** The rate may be undefined beyond the bounding box, even by rounding. */
    private void publish() {
        frame.toUser(point, position);
        position[0] = position[0] < low[0] ? low[0] : smaller(position[0], high[0]);
        position[1] = position[1] < low[1] ? low[1] : smaller(position[1], high[1]);
    }
}
