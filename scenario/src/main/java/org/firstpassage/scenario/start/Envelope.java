package org.firstpassage.scenario.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Pieces whose bounds lie close above a density. The piece that would waste the most draws is halved until enough of
 * them would be kept. Probes estimate that waste; a peak that they miss is still under its bound, so they affect the
 * speed and never the law. Weights are logarithms, since they may span more than a double holds.
 */
final class Envelope {
    private static final int PROBES = 4;
    private static final int FIRST_LOOK = 64;

    /** Enough draws are kept once their share times the number of splits is this, or the share is a half. */
    private static final double SPLITS_WORTH_A_DRAW = 2_000;

    /** A piece that is this many roundings wide is not halved. If it holds a pole, it is left out. */
    private static final double FINEST = 4;

    private static final double NEAR_FINEST = 64;

    /** The pieces at the limits of the numbers may hold this share of the weight. What they cut off is of that order. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A piece, with the integrals over it of its bound and of the density, and their difference. */
    private record Leaf(Piece piece, boolean cutByWall, double logBound, double logMass, double logWaste, int order) {}

    private final CutDensity density;
    private final UniformRandomProvider probes = new SplittableRandom(1)::nextLong;
    private final PriorityQueue<Leaf> open = new PriorityQueue<>(
            Comparator.<Leaf>comparingDouble(leaf -> -leaf.logWaste).thenComparingInt(Leaf::order));
    private final List<Leaf> finished = new ArrayList<>();
    private int made;

    Envelope(CutDensity density, Piece whole, int mostSplits) {
        this.density = density;
        add(whole);
        for (int splits = 0, look = FIRST_LOOK; splits < mostSplits && !open.isEmpty(); splits++) {
            if (splits == look) {
                if (keptShare() >= Math.min(0.5, SPLITS_WORTH_A_DRAW / splits)) {
                    break;
                }
                look += look / 2;
            }
            Leaf worst = open.remove();
            worst.piece.halves(worst.cutByWall).forEach(this::add);
        }
    }

    private void add(Piece piece) {
        double mean = 0;
        int inside = 0;
        for (int i = 0; i < PROBES; i++) {
            double[] point = piece.uniformPoint(probes);
            if (density.domain().contains(point)) {
                inside++;
                mean += Math.min(density.inside(point, piece.bound()), Double.MAX_VALUE) / PROBES;
            }
        }
        boolean finest = piece.resolution() <= FINEST;
        if (piece.bound() == 0
                || (finest && Double.isInfinite(piece.bound()))
                || (inside == 0 && density.spheres().stream().anyMatch(piece::liesIn))) {
            return;
        }
        double volume = piece.logVolume();
        Leaf leaf = new Leaf(
                piece,
                inside < PROBES,
                volume + StrictMath.log(piece.bound()),
                volume + StrictMath.log(mean),
                volume + StrictMath.log(Math.max(0, piece.bound() - mean)),
                made++);
        (finest ? finished : open).add(leaf);
    }

    private List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>(finished);
        leaves.addAll(open);
        return leaves;
    }

    /** An estimate of the share of the draws under the envelope that would be kept. */
    double keptShare() {
        double bound = logSum(leaves().stream().mapToDouble(Leaf::logBound).toArray());
        return Double.isFinite(bound) ? StrictMath.exp(logMass(piece -> true) - bound) : 0;
    }

    boolean foundWeight() {
        return logMass(piece -> true) > Double.NEGATIVE_INFINITY;
    }

    /** A point near which the density is not bounded, or has weight on a scale that numbers cannot resolve. */
    Optional<double[]> pole() {
        Predicate<Piece> tiny = piece -> piece.resolution() <= NEAR_FINEST;
        boolean matters = hasWeight(tiny);
        return leaves().stream()
                .filter(leaf -> Double.isInfinite(leaf.piece.bound()) || (matters && tiny.test(leaf.piece)))
                .max(Comparator.comparingDouble(Leaf::logBound))
                .map(leaf -> leaf.piece.uniformPoint(probes));
    }

    /** Whether the chosen pieces hold more than a negligible share of the density's integral. */
    boolean hasWeight(Predicate<Piece> chosen) {
        return logMass(chosen) > logMass(piece -> true) + StrictMath.log(NEGLIGIBLE);
    }

    private double logMass(Predicate<Piece> chosen) {
        return logSum(leaves().stream()
                .filter(leaf -> chosen.test(leaf.piece))
                .mapToDouble(Leaf::logMass)
                .toArray());
    }

    private static double logSum(double[] logs) {
        double largest = Arrays.stream(logs).max().orElse(Double.NEGATIVE_INFINITY);
        return Double.isInfinite(largest)
                ? largest
                : largest
                        + StrictMath.log(Arrays.stream(logs)
                                .map(log -> StrictMath.exp(log - largest))
                                .sum());
    }

    List<Piece> pieces() {
        return leaves().stream().map(Leaf::piece).toList();
    }

    /** For each of the pieces, its share of the integral of the bounds. */
    double[] weights() {
        double[] logs = leaves().stream().mapToDouble(Leaf::logBound).toArray();
        double total = logSum(logs);
        return Arrays.stream(logs).map(log -> StrictMath.exp(log - total)).toArray();
    }
}
