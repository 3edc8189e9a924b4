package org.firstpassage.kmc.shape.polygon;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Gives, for any point of the frame, a few stretches and a distance within which there are no others. That distance is
 * never far below the true one, so hops stay long. The quadtree behind it grows where particles go. A square depends
 * on its place in the tree alone, so the tree can be dropped when it is full.
 */
final class StretchIndex {
    /** The most stretches that a leaf lists. */
    static final int LISTED = 12;

    /** In half-diagonals from its centre: a square looks this far, and is a leaf if few stretches are within less. */
    private static final double SIGHT = 5;

    private static final double LEAF_REACH = 2;

    /** A leaf whose nearest stretch is beyond this share of its reach lists none, and reaches only that far. */
    private static final double OPEN_SPACE = 0.8;

    /** Measured: beside a bent stretch, a leaf's half-diagonal is at most this multiple of a hop's radius. */
    private static final double LEAF_PER_HOP = 1;

    private static final int COLUMNS = 64;
    private static final double CELL = 2.0 / COLUMNS;
    private static final int SQUARE_BYTES = 80;
    private static final Stretch[] NO_STRETCHES = {};

    private final Stretch[] stretches;
    private final long mostBytes;
    private final AtomicLong bytes = new AtomicLong();
    private volatile Tree tree;

    StretchIndex(Stretch[] stretches) {
        this.stretches = stretches;
        mostBytes = (24L << 20) + 1024L * stretches.length;
        tree = newTree();
    }

    /** The root, and a short cut from each cell of a grid to the smallest square that holds all of it. */
    private static final class Tree {
        final Square root;
        final @Nullable Square[] tops;

        Tree(Square root) {
            this.root = root;
            tops = new Square[root.quarters == null ? 0 : COLUMNS * COLUMNS];
        }
    }

    /** A node of the quadtree. */
    static final class Square {
        private final double centreX;
        private final double centreY;
        private final double half;

        /** The distance from the centre within which all stretches are listed; NaN if the square must be divided. */
        private final double reach;

        private final Stretch[] near;

        /** Made on demand. Threads may race to set them, to equal squares whose state is in final fields. */
        private final @Nullable Square @Nullable [] quarters;

        private Square(double centreX, double centreY, double half, double reach, Stretch[] near) {
            this.centreX = centreX;
            this.centreY = centreY;
            this.half = half;
            this.reach = reach;
            this.near = near;
            quarters = Double.isNaN(reach) ? new Square[4] : null;
        }

        Stretch[] stretches() {
            return near;
        }

        /** No stretch but those listed is within this distance of a point of the square. */
        double reachFrom(double x, double y) {
            return reach - Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY));
        }
    }

    Square leafAt(double x, double y) {
        Tree current = tree;
        if (current.tops.length == 0) {
            return current.root;
        }
        int cell = column(y) * COLUMNS + column(x);
        Square top = current.tops[cell];
        if (top == null) {
            top = descend(current.root, (column(x) + 0.5) * CELL - 1, (column(y) + 0.5) * CELL - 1, CELL / 2);
            current.tops[cell] = top;
        }
        return top.quarters == null ? top : descend(top, x, y, 0);
    }

    private static int column(double coordinate) {
        return Math.max(0, Math.min(COLUMNS - 1, (int) Math.floor(coordinate / CELL) + COLUMNS / 2));
    }

    /** Goes down to the leaf at a point, or to the square of the given half-side. */
    private Square descend(Square from, double x, double y, double half) {
        Square square = from;
        for (@Nullable Square[] quarters = square.quarters;
                quarters != null && square.half > half;
                quarters = square.quarters) {
            int quarter = (x < square.centreX ? 0 : 1) | (y < square.centreY ? 0 : 2);
            Square child = quarters[quarter];
            if (child == null) {
                child = divide(square, quarter);
                quarters[quarter] = child;
            }
            square = child;
        }
        return square;
    }

    /** The edge on which a start lies: an absorbing one if there is any, the first by name; else the nearest. */
    @Nullable
    Edge edgeUnder(double[] point, double onWall) {
        double x = point[0];
        double y = point[1];
        // Joined edges may lie a little off the user's, hence the margin.
        double within = 2 * onWall * onWall;
        double least = within;
        Edge absorber = null;
        Edge nearest = null;
        for (Stretch stretch : leafAt(x, y).stretches()) {
            if (stretch.squaredGap(x, y) > 2 * within) {
                continue;
            }
            Edge edge = stretch.nearest(x, y, stretch.firstEdge());
            double square = edge.squaredDistance(x, y);
            if (square <= within && edge.absorbs() && (absorber == null || edge.wall < absorber.wall)) {
                absorber = edge;
            }
            if (square <= least) {
                least = square;
                nearest = edge;
            }
        }
        return absorber == null ? nearest : absorber;
    }

    /** Moves a point along a unit vector by a length, or to the edge that the ray then holds. Returns the way gone. */
    double fly(double[] point, double[] direction, double length, Ray ray) {
        double flown = 0;
        while (true) {
            Square leaf = leafAt(point[0], point[1]);
            double reach =
                    Math.min(Surroundings.SHRINK * leaf.reachFrom(point[0], point[1]), Surroundings.LONGEST_STEP);
            boolean last = length - flown <= reach;
            ray.aim(point, direction[0], direction[1], last ? length - flown : reach);
            for (Stretch stretch : leaf.stretches()) {
                stretch.intercept(ray);
            }
            ray.writeEnd(point);
            flown += ray.share;
            if (ray.edge != null || last) {
                return flown;
            }
        }
    }

    private Tree newTree() {
        return new Tree(
                new Square(0, 0, 1, stretches.length <= LISTED ? Double.POSITIVE_INFINITY : Double.NaN, stretches));
    }

    private Square divide(Square parent, int quarter) {
        double half = parent.half / 2;
        double x = parent.centreX + ((quarter & 1) == 0 ? -half : half);
        double y = parent.centreY + ((quarter & 2) == 0 ? -half : half);
        double diagonal = Math.sqrt(2) * half;
        double[] squares = new double[parent.near.length];
        Arrays.setAll(squares, i -> parent.near[i].squaredDistance(x, y));
        double[] nearest = smallest(squares, LISTED + 1, SIGHT * SIGHT * diagonal * diagonal);
        double listedWithin = nearest[LISTED];
        Square square;
        if (listedWithin < LEAF_REACH * LEAF_REACH * diagonal * diagonal || outsizesHops(parent, squares, diagonal)) {
            square = new Square(x, y, half, Double.NaN, within(parent, squares, SIGHT * SIGHT * diagonal * diagonal));
        } else if (nearest[0] > OPEN_SPACE * OPEN_SPACE * listedWithin) {
            square = new Square(x, y, half, Math.sqrt(nearest[0]), NO_STRETCHES);
        } else {
            square = new Square(x, y, half, Math.sqrt(listedWithin), within(parent, squares, listedWithin));
        }
        if (bytes.addAndGet(SQUARE_BYTES + (long) Integer.BYTES * square.near.length) > mostBytes) {
            bytes.set(0);
            tree = newTree();
        }
        return square;
    }

    /** Whether a square is so large that it would list many stretches beyond the reach of its folded hops. */
    private static boolean outsizesHops(Square parent, double[] squares, double diagonal) {
        for (int i = 0; i < squares.length; i++) {
            Stretch stretch = parent.near[i];
            if (!stretch.isOneEdge()
                    && squares[i] < LEAF_REACH * LEAF_REACH * diagonal * diagonal
                    && diagonal > LEAF_PER_HOP * stretch.body.radius()) {
                return true;
            }
        }
        return false;
    }

    /** The smallest values in order, filled up with the ceiling. */
    private static double[] smallest(double[] values, int count, double ceiling) {
        double[] smallest = new double[count];
        Arrays.fill(smallest, ceiling);
        for (double value : values) {
            int place = count - 1;
            if (value < smallest[place]) {
                for (; place > 0 && smallest[place - 1] > value; place--) {
                    smallest[place] = smallest[place - 1];
                }
                smallest[place] = value;
            }
        }
        return smallest;
    }

    private static Stretch[] within(Square parent, double[] squares, double limit) {
        Stretch[] kept = new Stretch[squares.length];
        int count = 0;
        for (int i = 0; i < squares.length; i++) {
            if (squares[i] < limit) {
                kept[count++] = parent.near[i];
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
