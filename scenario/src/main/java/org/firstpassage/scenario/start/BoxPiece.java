package org.firstpassage.scenario.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Sphere;

/** A box along the axes. It is halved where that lowers the bound most, so it becomes a sliver if the density is one. */
final class BoxPiece implements Piece {
    /** A shorter side is halved in place of a longer one only if it leaves less than this share of the other's weight. */
    private static final double CLEAR_GAIN = 0.9;

    private final CutDensity density;
    private final double[] low;
    private final double[] high;
    private final double bound;

    private BoxPiece(CutDensity density, double[] low, double[] high) {
        this.density = density;
        this.low = low;
        this.high = high;
        bound = Math.max(0, density.formula().bound(low, high));
    }

    static Piece whole(CutDensity density) {
        return new BoxPiece(
                density,
                Arrays.stream(density.domain().low())
                        .map(x -> Double.isFinite(x) ? x : -HORIZON)
                        .toArray(),
                Arrays.stream(density.domain().high())
                        .map(x -> Double.isFinite(x) ? x : HORIZON)
                        .toArray());
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public double logVolume() {
        return axes().mapToDouble(axis -> StrictMath.log(high[axis] - low[axis]))
                .sum();
    }

    @Override
    public double[] uniformPoint(UniformRandomProvider rng) {
        double[] point = new double[low.length];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = Math.min(high[axis], low[axis] + rng.nextDouble() * (high[axis] - low[axis]));
        }
        return point;
    }

    @Override
    public List<Piece> halves(boolean cutByWall) {
        boolean anyAxis = cutByWall || axes().noneMatch(density.formula()::dependsOn);
        List<Integer> longestFirst = axes().filter(
                        axis -> anyAxis || density.formula().dependsOn(axis))
                .boxed()
                .sorted(Comparator.comparingDouble(axis -> low[axis] - high[axis]))
                .toList();
        if (fallsOffAlong(longestFirst.get(0))) {
            return halvesAlong(longestFirst.get(0));
        }
        List<Piece> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int axis : longestFirst) {
            List<Piece> halves = halvesAlong(axis);
            double kept = halves.stream()
                    .mapToDouble(half -> half.bound() >= bound ? 1 : half.bound() / bound)
                    .sum();
            if (kept < CLEAR_GAIN * least) {
                least = kept;
                best = halves;
            }
        }
        return best;
    }

    /** A cut through the middle of a peak lowers no bound, but the next cuts do. The outer quarters tell that. */
    private boolean fallsOffAlong(int axis) {
        double quarter = (high[axis] - low[axis]) / 4;
        double[] firstHigh = high.clone();
        double[] lastLow = low.clone();
        firstHigh[axis] = low[axis] + quarter;
        lastLow[axis] = high[axis] - quarter;
        return Math.min(
                        density.formula().bound(low, firstHigh),
                        density.formula().bound(lastLow, high))
                < bound / 2;
    }

    private List<Piece> halvesAlong(int axis) {
        double[] middleHigh = high.clone();
        double[] middleLow = low.clone();
        middleHigh[axis] = low[axis] + (high[axis] - low[axis]) / 2;
        middleLow[axis] = middleHigh[axis];
        List<Piece> halves = new ArrayList<>(2);
        if (density.domain().meets(low, middleHigh)) {
            halves.add(new BoxPiece(density, low, middleHigh));
        }
        if (density.domain().meets(middleLow, high)) {
            halves.add(new BoxPiece(density, middleLow, high));
        }
        return halves;
    }

    @Override
    public double resolution() {
        return axes().mapToDouble(axis -> Piece.resolution(low[axis], high[axis]))
                .min()
                .orElseThrow();
    }

    @Override
    public boolean reachesFar() {
        return axes().anyMatch(axis -> Math.max(-low[axis], high[axis]) > FAR);
    }

    @Override
    public boolean liesIn(Sphere sphere) {
        double[] centre = sphere.centre();
        double squares = 0;
        for (int axis = 0; axis < low.length; axis++) {
            double farthest = Math.max(centre[axis] - low[axis], high[axis] - centre[axis]) / sphere.radius();
            squares += farthest * farthest;
        }
        return squares < 1;
    }

    private IntStream axes() {
        return IntStream.range(0, low.length);
    }
}
