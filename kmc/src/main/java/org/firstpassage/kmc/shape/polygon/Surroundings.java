package org.firstpassage.kmc.shape.polygon;

import org.jspecify.annotations.Nullable;

/** The walls near a point, and the largest disk about it that may be folded at them. A mover reuses one of these. */
final class Surroundings {
    /** Domains stop short of obstacles by more than the rounding of many reflections. */
    static final double SHRINK = 1 - 0x1p-20;

    /** The frame's diagonal. A longer step only adds reflections. */
    static final double LONGEST_STEP = 3;

    private final StretchIndex index;

    /** The stretches near the point, and the squares of the ways to them and to their first vertices. */
    Stretch[] near = {};

    final double[] squares = new double[StretchIndex.LISTED];
    final double[] cornerSquares = new double[StretchIndex.LISTED];

    /** No other stretch is within this distance. */
    double reach;

    /** The index of the stretch that limits the disk, or −1; and whether its first vertex does so. */
    int obstacle;

    boolean obstacleIsCorner;

    Surroundings(StretchIndex index) {
        this.index = index;
    }

    void survey(double[] point) {
        double x = point[0];
        double y = point[1];
        StretchIndex.Square leaf = index.leafAt(x, y);
        near = leaf.stretches();
        reach = smaller(leaf.reachFrom(x, y), LONGEST_STEP);
        for (int i = 0; i < near.length; i++) {
            Stretch stretch = near[i];
            double along = stretch.along(x, y);
            double height = stretch.height(x, y);
            squares[i] = stretch.squaredApproach(along, height);
            cornerSquares[i] = along * along + height * height;
        }
    }

    /** The square of the disk's radius, given the room that it has and the length ℓ of {@link FoldLimit}. */
    double squaredDisk(double room, double scale) {
        double least = room * room;
        obstacle = -1;
        for (int i = 0; i < near.length; i++) {
            Stretch stretch = near[i];
            if (stretch.bodyLimits && squares[i] < least) {
                least = lower(least, larger(squares[i], stretch.body.square(scale)), i, false);
            }
            if (stretch.cornerLimits && cornerSquares[i] < least) {
                least = lower(least, larger(cornerSquares[i], stretch.corner.square(scale)), i, true);
            }
        }
        return least;
    }

    private double lower(double least, double square, int stretch, boolean corner) {
        if (square >= least) {
            return least;
        }
        obstacle = stretch;
        obstacleIsCorner = corner;
        return square;
    }

    /** The square of the way to all but one stretch and one more edge, or of the room if that is less. */
    double squaredWayToOthers(int stretch, @Nullable Edge partner, double room) {
        double least = room * room;
        for (int i = 0; i < near.length; i++) {
            if (i != stretch && squares[i] < least && !isJust(near[i], partner)) {
                least = squares[i];
            }
        }
        return least;
    }

    private static boolean isJust(Stretch stretch, @Nullable Edge edge) {
        return stretch.isOneEdge() && stretch.firstEdge().equals(edge);
    }

    /** One bit for each stretch that a path of this squared length can reach. */
    int within(double square) {
        int bits = 0;
        for (int i = 0; i < near.length; i++) {
            bits |= squares[i] <= square ? 1 << i : 0;
        }
        return bits;
    }

    /** Math.min without its care for NaN and −0, which is slow. */
    static double smaller(double a, double b) {
        return a < b ? a : b;
    }

    static double larger(double a, double b) {
        return a > b ? a : b;
    }
}
