package org.firstpassage.scenario.boundary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;

/** Traces masks along the edges of their pixels. The pixel (i, j) is the unit square with that lowest corner. */
final class Masks {
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    /** For each heading, the pixel ahead and to the left of a corner. */
    private static final int[][] LEFT = {{0, 0}, {-1, 0}, {-1, -1}, {0, -1}};

    private Masks() {}

    /**
     * The corners of the outer boundary, as rows of a file.
     *
     * @param x the column of a pixel that has no other below it in the row {@code y}
     * @param joinsDiagonals whether pixels that share only a corner belong together
     */
    static String traced(BiPredicate<Integer, Integer> mask, int x, int y, boolean joinsDiagonals) {
        StringBuilder rows = new StringBuilder("x,y");
        int[] at = {x, y};
        int heading = 0;
        do {
            rows.append('|').append(at[0]).append(',').append(at[1]);
            at = new int[] {at[0] + STEPS[heading][0], at[1] + STEPS[heading][1]};
            int rightwards = (heading + 3) % 4;
            boolean left = mask.test(at[0] + LEFT[heading][0], at[1] + LEFT[heading][1]);
            boolean right = mask.test(at[0] + LEFT[rightwards][0], at[1] + LEFT[rightwards][1]);
            heading = right && (left || joinsDiagonals) ? rightwards : left ? heading : (heading + 1) % 4;
        } while (at[0] != x || at[1] != y || heading != 0);
        return rows.toString();
    }

    /** Noise on a square, with a full first row. */
    static BiPredicate<Integer, Integer> noise(long seed, int side) {
        double[] draws = new SplittableRandom(seed).doubles((long) side * side).toArray();
        return (i, j) -> i >= 0 && j >= 0 && i < side && j < side && (j == 0 || draws[i * side + j] < 0.62);
    }

    /** The pixels that can be reached from one, as lists of their column and row. */
    static Set<List<Integer>> flood(BiPredicate<Integer, Integer> open, int x, int y, boolean diagonally) {
        Set<List<Integer>> reached = new HashSet<>(Set.of(List.of(x, y)));
        for (Deque<List<Integer>> queue = new ArrayDeque<>(reached); !queue.isEmpty(); ) {
            List<Integer> from = queue.pop();
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                List<Integer> to = List.of(from.get(0) + neighbour / 3 - 1, from.get(1) + neighbour % 3 - 1);
                if ((diagonally || neighbour % 2 == 1) && open.test(to.get(0), to.get(1)) && reached.add(to)) {
                    queue.add(to);
                }
            }
        }
        return reached;
    }
}
