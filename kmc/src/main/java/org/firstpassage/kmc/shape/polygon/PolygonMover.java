package org.firstpassage.kmc.shape.polygon;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Box;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.firstpassage.series.Wedge;

/**
 * Moves a particle in a polygon, with three kinds of protective domain.
 *
 * <ul>
 *   <li>A disk about the particle that holds no corner and no absorbing edge. Reflecting edges may cut it: their mirror
 *       images fit together without a gap, so following the displacement like a billiard ball is exact.
 *   <li>A rectangle that stands on an absorbing edge, which absorbs exactly.
 *   <li>Close to a reflecting corner, where disks would shrink without end, the infinite wedge up to the maximum
 *       distance.
 * </ul>
 */
final class PolygonMover extends Mover {
    private static final Domain DISK = Disk.of(1, 1, Wall.ABSORBING);
    private static final Domain RECTANGLE = Box.of(
            Interval.of(2, 1, Wall.ABSORBING, Wall.ABSORBING), Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING));

    /** As shares of the distance to all else: a rectangle needs its edge this close, and a wedge its corner. */
    private static final double RECTANGLE_BELOW = 0.4;

    private static final double WEDGE_BELOW = 0.1;

    /** Domains stop short of obstacles by more than the rounding of many reflections. */
    private static final double SHRINK = 1 - 0x1p-20;

    /** The frame's diagonal. A longer step only adds reflections. */
    private static final double LONGEST_STEP = 3;

    /** More reflections on one spot than any corner has images: the particle is wedged by rounding, and stays. */
    private static final int MOST_STALLS = 1024;

    private enum Kind {
        DISK,
        RECTANGLE,
        WEDGE,
        CONTACT
    }

    private final double[] low;
    private final double[] high;
    private final UnitFrame frame;
    private final EdgeIndex index;
    private final double perUnit;
    private final double timeUnit;
    private final double gamma;
    private final double[] scratch = new double[2];

    private double x;
    private double y;

    /** The edges near the particle, and the squares of the ways to them. */
    private Edge[] edges = {};

    private final double[] squares = new double[EdgeIndex.LISTED];

    /** The chosen domain, its size, and the index of the edge on which it stands. */
    private Kind kind = Kind.DISK;

    private double size;
    private int base;

    PolygonMover(Shape shape, UnitFrame frame, EdgeIndex index, double diffusion, double gamma) {
        super(2);
        low = shape.low();
        high = shape.high();
        this.frame = frame;
        this.index = index;
        this.gamma = gamma;
        perUnit = 1 / frame.unit();
        timeUnit = frame.unit() / diffusion * frame.unit();
    }

    @Override
    public void place(double[] start) {
        x = frame.localX(start[0]);
        y = frame.localY(start[1]);
        wall = NO_WALL;
        // Joined edges may lie a little off the user's, hence the margin.
        double within = 2 * frame.onWall() * frame.onWall();
        double nearestSquare = within;
        Edge nearest = null;
        for (Edge edge : index.leafAt(x, y).edges()) {
            double square = edge.squaredDistance(x, y);
            if (square <= within && edge.absorbing && (wall == NO_WALL || edge.wall < wall)) {
                wall = edge.wall;
            }
            if (square <= nearestSquare) {
                nearestSquare = square;
                nearest = edge;
            }
        }
        if (nearest != null) {
            moveOnto(nearest, nearest.along(x, y));
        }
        publish();
        if (wall != NO_WALL || nearest == null) {
            System.arraycopy(start, 0, position, 0, 2);
        }
    }

    @Override
    public Zone choose(Zone zone, double t) {
        EdgeIndex.Square leaf = index.leafAt(x, y);
        edges = leaf.edges();
        double room = smaller(leaf.reachFrom(x, y), zone.clearance(position) * perUnit - frame.grain());
        double open = smaller(room * room, LONGEST_STEP * LONGEST_STEP);
        double nearest = open;
        base = -1;
        for (int i = 0; i < edges.length; i++) {
            Edge edge = edges[i];
            double along = edge.along(x, y);
            double height = edge.height(x, y);
            squares[i] = edge.squaredApproach(along, height);
            if (edge.isObstacle) {
                double obstacle = edge.absorbing ? squares[i] : along * along + height * height;
                if (obstacle < nearest) {
                    nearest = obstacle;
                    base = i;
                }
            }
        }
        kind = Kind.DISK;
        size = SHRINK * Math.sqrt(nearest);
        limit = Double.POSITIVE_INFINITY;
        if (base >= 0) {
            considerObstacle(edges[base], nearest, open);
        }
        return zone;
    }

    /** Replaces the disk if the particle is much closer to the nearest obstacle than to all else. */
    private void considerObstacle(Edge edge, double square, double open) {
        double others = open;
        for (int i = 0; i < edges.length; i++) {
            if (i != base && edges[i].wall != edge.wedgePartner) {
                others = smaller(others, squares[i]);
            }
        }
        double distance = Math.sqrt(square);
        if (!edge.absorbing) {
            if (square < WEDGE_BELOW * WEDGE_BELOW * others) {
                kind = Kind.WEDGE;
                size = SHRINK * Math.sqrt(others) - distance;
                double step = (size - distance) / gamma;
                limit = step * step * timeUnit;
            }
        } else if (distance <= Edge.TOLERANCE) {
            kind = Kind.CONTACT;
        } else if (square < RECTANGLE_BELOW * RECTANGLE_BELOW * others) {
            // A rectangle 2a × a whose upper corners are as far as the others: a² + (a − distance)² = others.
            kind = Kind.RECTANGLE;
            size = SHRINK * 0.5 * (distance + Math.sqrt(2 * others - square));
        }
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        double unit = size * size * timeUnit;
        double exit = switch (kind) {
            case DISK -> hopInDisk(horizon / unit, rng);
            case RECTANGLE -> hopInRectangle(edges[base], horizon / unit, rng);
            case WEDGE -> hopInWedge(edges[base], horizon / unit, rng);
            case CONTACT -> absorb(edges[base]);
        };
        publish();
        return exit == NO_EXIT ? NO_EXIT : exit * unit;
    }

    private double hopInDisk(double horizon, UniformRandomProvider rng) {
        scratch[0] = 0;
        scratch[1] = 0;
        double exit = DISK.hop(scratch, horizon, rng);
        double dx = size * scratch[0];
        double dy = size * scratch[1];
        double square = dx * dx + dy * dy;
        int mirrors = 0;
        for (int i = 0; i < edges.length; i++) {
            mirrors |= squares[i] <= square ? 1 << i : 0;
        }
        if (mirrors == 0) {
            x += dx;
            y += dy;
        } else {
            bounce(mirrors, dx, dy);
        }
        return exit;
    }

    /** Follows a displacement, reflecting it in the edges whose bits are set. */
    private void bounce(int mirrors, double displacementX, double displacementY) {
        double dx = displacementX;
        double dy = displacementY;
        for (int stalls = 0; stalls < MOST_STALLS; ) {
            double share = 1;
            Edge mirror = null;
            for (int rest = mirrors; rest != 0; rest &= rest - 1) {
                Edge edge = edges[Integer.numberOfTrailingZeros(rest)];
                double hit = edge.hit(x, y, dx, dy, share);
                if (hit < share) {
                    share = hit;
                    mirror = edge;
                }
            }
            x += share * dx;
            y += share * dy;
            if (mirror == null) {
                return;
            }
            double twice = 2 * mirror.descent(dx, dy);
            dx = (1 - share) * (dx - twice * mirror.towardsY);
            dy = (1 - share) * (dy + twice * mirror.towardsX);
            stalls = 1 - share == 1 ? stalls + 1 : 0;
        }
    }

    private double hopInRectangle(Edge edge, double horizon, UniformRandomProvider rng) {
        double height = edge.height(x, y);
        scratch[0] = 1;
        scratch[1] = height / size;
        double exit = RECTANGLE.hop(scratch, horizon, rng);
        double forward = size * (scratch[0] - 1);
        double up = size * scratch[1] - height;
        x += forward * edge.towardsX - up * edge.towardsY;
        y += forward * edge.towardsY + up * edge.towardsX;
        if (scratch[1] == 0) {
            absorb(edge);
        }
        return exit;
    }

    private double hopInWedge(Edge edge, double horizon, UniformRandomProvider rng) {
        double along = edge.along(x, y) / size;
        double height = edge.height(x, y) / size;
        // Rounding may have left the particle just outside, so the angle is taken about the bisector and clamped.
        double half = edge.opening / 2;
        double offset = Math.IEEEremainder(Math.atan2(height, along) - half, 2 * Math.PI);
        double angle = half + Math.max(-half, Math.min(half, offset)) * (1 - 0x1p-44);
        double radius = Math.sqrt(along * along + height * height);
        double[] start = {radius * Math.cos(angle), radius * Math.sin(angle)};
        Domain wedge = Wedge.of(edge.opening, 1);
        do {
            // A second draw has at most the chance of the error per hop. It keeps the particle inside for any γ.
            wedge.samplePosition(start, horizon, rng, scratch);
        } while (scratch[0] * scratch[0] + scratch[1] * scratch[1] > 1);
        x = edge.x + size * (scratch[0] * edge.towardsX - scratch[1] * edge.towardsY);
        y = edge.y + size * (scratch[0] * edge.towardsY + scratch[1] * edge.towardsX);
        return NO_EXIT;
    }

    private double absorb(Edge edge) {
        moveOnto(edge, edge.along(x, y));
        wall = edge.wall;
        return 0;
    }

    @Override
    public double fly(double[] direction, double length) {
        double total = length * perUnit;
        double flown = 0;
        while (true) {
            EdgeIndex.Square leaf = index.leafAt(x, y);
            double reach = smaller(SHRINK * leaf.reachFrom(x, y), LONGEST_STEP);
            boolean last = total - flown <= reach;
            double step = last ? total - flown : reach;
            Edge met = null;
            for (Edge edge : leaf.edges()) {
                double hit = edge.hit(x, y, direction[0], direction[1], step);
                if (hit < step) {
                    step = hit;
                    met = edge;
                }
            }
            x += step * direction[0];
            y += step * direction[1];
            flown += step;
            if (met != null && met.absorbing) {
                absorb(met);
            }
            if (met != null || last) {
                publish();
                return met == null ? NO_EXIT : flown * frame.unit();
            }
        }
    }

    private void moveOnto(Edge edge, double along) {
        double clamped = Math.max(0, Math.min(edge.length, along));
        x = edge.x + clamped * edge.towardsX;
        y = edge.y + clamped * edge.towardsY;
    }

    /** The rate may be undefined beyond the bounding box, even by rounding. */
    private void publish() {
        position[0] = clamp(frame.centreX() + frame.unit() * x, low[0], high[0]);
        position[1] = clamp(frame.centreY() + frame.unit() * y, low[1], high[1]);
    }

    private static double clamp(double value, double least, double most) {
        return value < least ? least : smaller(value, most);
    }

    /** Math.min without its care for NaN and −0, which is slow. */
    private static double smaller(double a, double b) {
        return a < b ? a : b;
    }
}
