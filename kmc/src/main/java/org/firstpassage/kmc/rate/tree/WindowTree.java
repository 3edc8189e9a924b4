package org.firstpassage.kmc.rate.tree;

import org.jspecify.annotations.Nullable;

/**
 * One k-d tree of a {@link BoundTree}. A descent costs as much as a hop, so a regular grid remembers, for each of its
 * boxes, the deepest node that holds the whole box. Threads may race to fill it, with equal nodes.
 */
final class WindowTree {
    /** The halvings of each axis in one, two and three dimensions. */
    private static final int[] DEPTH = {8, 5, 4};

    /** Finds or makes a half of a node. */
    interface Halves {
        BoundNode of(BoundNode node, int half);
    }

    private final BoundNode root;
    private final Halves halves;
    private final int depth;
    private final double[] low;
    private final double[] boxesPerLength;
    private final @Nullable BoundNode[] shortcuts;

    WindowTree(BoundNode root, Halves halves) {
        this.root = root;
        this.halves = halves;
        low = root.core.lowCorner();
        depth = DEPTH[low.length - 1];
        boxesPerLength = new double[low.length];
        for (int axis = 0; axis < low.length; axis++) {
            boxesPerLength[axis] = (1 << depth) / root.core.size(axis);
        }
        shortcuts = new BoundNode[1 << (depth * low.length)];
    }

    int bytes() {
        return Integer.BYTES * shortcuts.length;
    }

    /** Rounding may give the neighbour of the leaf whose core holds the point; its zone holds the point too. */
    BoundNode leafAt(double[] position, double t) {
        int box = box(position, 0);
        if (position.length > 1) {
            box |= box(position, 1);
        }
        if (position.length > 2) {
            box |= box(position, 2);
        }
        BoundNode node = shortcuts[box];
        if (node == null) {
            node = deepestAround(box);
            shortcuts[box] = node;
        }
        while (node.axis != BoundNode.LEAF) {
            double coordinate = node.axis == position.length ? t : position[node.axis];
            node = halves.of(node, (int) (~Double.doubleToRawLongBits(coordinate - node.middle) >>> 63));
        }
        return node;
    }

    /** The index along an axis, in that axis's bits. */
    private int box(double[] position, int axis) {
        int index = (int) ((position[axis] - low[axis]) * boxesPerLength[axis]);
        return Math.max(0, Math.min((1 << depth) - 1, index)) << (depth * axis);
    }

    private BoundNode deepestAround(int box) {
        int[] halvings = new int[low.length];
        BoundNode node = root;
        while (node.axis != BoundNode.LEAF && node.axis < low.length && halvings[node.axis] < depth) {
            int bit = depth * node.axis + depth - ++halvings[node.axis];
            node = halves.of(node, (box >> bit) & 1);
        }
        return node;
    }
}
