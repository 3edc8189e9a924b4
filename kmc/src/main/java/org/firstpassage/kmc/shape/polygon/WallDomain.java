package org.firstpassage.kmc.shape.polygon;

import static org.firstpassage.kmc.shape.polygon.Surroundings.SHRINK;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.series.Box;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Sector;
import org.firstpassage.series.Wall;

/**
 * The protective domains that stand on a wall, for a particle so close to one obstacle that disks would shrink without
 * end. Lengths and times are the frame's. A mover reuses one of these.
 *
 * <ul>
 *   <li>On an absorbing or reactive edge, a rectangle. It is exact.
 *   <li>In a reflecting corner, a sector. It is exact.
 *   <li>In a corner with a reactive side, a sector so small that the first order in the reactivity suffices.
 * </ul>
 */
final class WallDomain {
    private static final Interval WIDTH = Interval.of(2, 1, Wall.ABSORBING, Wall.ABSORBING);
    private static final Domain ABSORBING = Box.of(WIDTH, Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING));

    /** Measured, as shares of the distance to all else: a rectangle needs its edge this close, a sector its corner. */
    private static final double RECTANGLE_BELOW = 0.4;

    private static final double SECTOR_BELOW = 0.2;

    /** Rectangles in a corner must stay wider than this, or rounding would stall them. */
    private static final double NARROWEST = 8 * Line.ROUNDING;

    private enum Kind {
        RECTANGLE,
        SECTOR,
        REACTIVE_SECTOR,
        CONTACT
    }

    private final Surroundings around;
    private final double cornerError;
    private final double[] scratch = new double[2];

    private Kind kind = Kind.CONTACT;

    /** The index of the stretch on which the domain stands. */
    private int base;

    /** The height of the rectangle, or the radius of the sector. */
    private double size;

    /** The wall that took the particle in the last hop, or {@link Mover#NO_WALL}. */
    int wall = Mover.NO_WALL;

    WallDomain(Surroundings around, Accuracy accuracy) {
        this.around = around;
        // The chance of a reaction in a corner's sector is the root of this error, and so is its relative error.
        double relative = accuracy.tolerance() / 4;
        cornerError = Math.min(1e-4, Math.max(accuracy.errorPerHop(), relative * relative));
    }

    /** Chooses a domain within the room if one serves better than the surveyed disk, whose radius has this square. */
    boolean choose(double disk, double room) {
        base = around.obstacle;
        if (base < 0 || disk >= RECTANGLE_BELOW * RECTANGLE_BELOW * room * room || !around.near[base].isOneEdge()) {
            return false;
        }
        Stretch stretch = around.near[base];
        if (around.obstacleIsCorner && stretch.before.reactivity + stretch.firstEdge().reactivity == 0) {
            double others = around.squaredWayToOthers(base, stretch.before, room);
            if (!(disk < SECTOR_BELOW * SECTOR_BELOW * others)) {
                return false;
            }
            kind = Kind.SECTOR;
            double distance = Math.sqrt(around.cornerSquares[base]);
            size = SHRINK * Math.sqrt(others) - distance;
            return true;
        }
        return chooseAtEnd(room) || (!around.obstacleIsCorner && chooseRectangle(disk, room));
    }

    private boolean chooseRectangle(double disk, double room) {
        double others = around.squaredWayToOthers(base, null, room);
        if (!(disk < RECTANGLE_BELOW * RECTANGLE_BELOW * others)) {
            return false;
        }
        // A rectangle 2a × a whose upper corners are as far as the others: a² + (a − distance)² = others.
        double square = around.squares[base];
        kind = Kind.RECTANGLE;
        size = SHRINK * 0.5 * (Math.sqrt(square) + Math.sqrt(2 * others - square));
        return true;
    }

    /** Ends the approach to an absorbing edge, or to a corner with a reactive side, once it is close enough. */
    private boolean chooseAtEnd(double room) {
        for (int i = 0; i < around.near.length; i++) {
            Stretch stretch = around.near[i];
            if (around.squares[i] <= Line.ROUNDING * Line.ROUNDING
                    && stretch.firstEdge().absorbs()) {
                kind = Kind.CONTACT;
                base = i;
                return true;
            }
            if (stretch.cornerLimits && chooseReactiveSector(i, room)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Let L = min(Θ, 1)·D/(κ₁ + κ₂). A hop from r₀ to the arc at R errs by r₀/L, as it ignores the start's angle, and
     * by (R/L)², as it ignores the second order. It also ignores that survivors shun the more reactive side, which
     * matters as (R/L)^(1 + π/Θ), and so rules in a reflex corner.
     */
    private boolean chooseReactiveSector(int i, double room) {
        Stretch stretch = around.near[i];
        double square = around.cornerSquares[i];
        double reactivity = stretch.firstEdge().reactivity + stretch.before.reactivity;
        if (reactivity == 0) {
            return false;
        }
        double narrowness = Surroundings.smaller(1, stretch.firstEdge().opening);
        double length = Surroundings.smaller(1, narrowness / reactivity);
        double within = Surroundings.larger(cornerError * length, NARROWEST / narrowness);
        if (square > within * within) {
            return false;
        }
        double distance = Math.sqrt(square);
        double clear = SHRINK * Math.sqrt(around.squaredWayToOthers(i, stretch.before, room)) - distance;
        if (!(clear > 2 * distance)) {
            return false;
        }
        kind = Kind.REACTIVE_SECTOR;
        base = i;
        double order = 1 + Math.min(1, Math.PI / stretch.firstEdge().opening);
        size = Math.min(clear, Math.max(Math.pow(cornerError, 1 / order) * length, 16 * within));
        return true;
    }

    /** Whether the chosen hop ends the walk or goes further than the given length. */
    boolean outreaches(double length) {
        return kind == Kind.CONTACT || size > length;
    }

    /** Whether the chosen domain has the error per hop. */
    boolean isInexact() {
        return kind == Kind.REACTIVE_SECTOR;
    }

    /** Moves the point through the chosen domain, as {@link Mover#hop}. */
    double hop(double[] point, double horizon, UniformRandomProvider rng) {
        Stretch stretch = around.near[base];
        Edge edge = stretch.firstEdge();
        wall = Mover.NO_WALL;
        if (kind == Kind.CONTACT) {
            absorb(edge, point);
            return 0;
        }
        double unit = size * size;
        double exit = kind == Kind.RECTANGLE
                ? hopInRectangle(edge, point, horizon / unit, rng)
                : hopInSector(stretch, point, horizon / unit, rng);
        if (kind == Kind.REACTIVE_SECTOR && reactsInSector(stretch, point, rng)) {
            return Math.min(exit * unit, horizon);
        }
        return exit == Mover.NO_EXIT ? exit : exit * unit;
    }

    private double hopInRectangle(Edge edge, double[] point, double horizon, UniformRandomProvider rng) {
        double height = edge.height(point[0], point[1]);
        scratch[0] = 1;
        scratch[1] = Surroundings.larger(0, height / size);
        Domain rectangle = edge.absorbs()
                ? ABSORBING
                : Box.of(WIDTH, Interval.of(1, 1, Wall.reactive(edge.reactivity * size), Wall.ABSORBING));
        double exit = rectangle.hop(scratch, horizon, rng);
        double forward = size * (scratch[0] - 1);
        double up = size * scratch[1] - height;
        point[0] += forward * edge.towardsX - up * edge.towardsY;
        point[1] += forward * edge.towardsY + up * edge.towardsX;
        if (scratch[1] == 0 && exit != Mover.NO_EXIT) {
            absorb(edge, point);
        }
        return exit;
    }

    private double hopInSector(Stretch stretch, double[] point, double horizon, UniformRandomProvider rng) {
        Edge edge = stretch.firstEdge();
        double height = edge.height(point[0], point[1]);
        double otherHeight = stretch.before.height(point[0], point[1]);
        scratch[0] = edge.along(point[0], point[1]) / size;
        scratch[1] = height / size;
        if ((edge.opening > Math.PI ? Math.max(height, otherHeight) : Math.min(height, otherHeight)) < Line.ROUNDING) {
            turnInside(scratch, edge.opening);
        }
        double exit = Sector.of(edge.opening, 1, 1).hop(scratch, horizon, rng);
        point[0] = edge.x + size * (scratch[0] * edge.towardsX - scratch[1] * edge.towardsY);
        point[1] = edge.y + size * (scratch[0] * edge.towardsY + scratch[1] * edge.towardsX);
        return exit;
    }

    /** Rounding may have left a point just outside a sector, so its angle is taken about the bisector and clamped. */
    private static void turnInside(double[] point, double opening) {
        double half = opening / 2;
        double offset = Math.IEEEremainder(Math.atan2(point[1], point[0]) - half, 2 * Math.PI);
        double angle = half + Math.max(-half, Math.min(half, offset)) * (1 - 0x1p-44);
        double radius = Math.hypot(point[0], point[1]);
        point[0] = radius * Math.cos(angle);
        point[1] = radius * Math.sin(angle);
    }

    /** On its way out from r₀ to r, a path spends the mean local time (r − r₀)/Θ on each side. */
    private boolean reactsInSector(Stretch stretch, double[] point, UniformRandomProvider rng) {
        Edge edge = stretch.firstEdge();
        double radius = Math.hypot(point[0] - edge.x, point[1] - edge.y);
        double reactivity = edge.reactivity + stretch.before.reactivity;
        double odds = reactivity * (radius - Math.sqrt(around.cornerSquares[base])) / edge.opening;
        if (!(rng.nextDouble() * (1 + odds) < odds && odds > 0)) {
            return false;
        }
        absorb(rng.nextDouble() * reactivity < edge.reactivity ? edge : stretch.before, point);
        return true;
    }

    private void absorb(Edge edge, double[] point) {
        edge.project(point);
        wall = edge.wall;
    }
}
