package org.firstpassage.scenario.start;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Start;
import org.firstpassage.scenario.formula.DensityFormula;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.formula.FormulaDomain;

/** Draws from a density that need not be normalised, cut off at the domain. Immutable. */
public final class DensityStart implements Start {
    private static final int MOST_SHELLS = 1 << 12;
    private static final int MOST_BOXES = 1 << 17;

    /** Shells that keep this share of the draws are good enough not to try boxes. */
    private static final double GOOD_SHARE = 0.1;

    /** With a lower share kept, one start would take many milliseconds. */
    private static final double LEAST_SHARE = 1e-5;

    private final CutDensity density;
    private final List<Piece> pieces;
    private final double[] cumulative;
    private final double keptShare;

    /** An IllegalArgumentException tells of a density that is negative, undefined, nowhere positive or not integrable. */
    public DensityStart(Formula formula, Geometry geometry, FormulaDomain domain) {
        density = new CutDensity(new DensityFormula(formula, domain.maxRadius()), domain, geometry.spheres());
        Envelope envelope = bestEnvelope(density, geometry.dimension());
        requireUsable(envelope, geometry);
        keptShare = envelope.keptShare();
        pieces = envelope.pieces();
        cumulative = envelope.weights();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    private static Envelope bestEnvelope(CutDensity density, int dimension) {
        if (dimension == 1 || !density.formula().isRadial()) {
            return new Envelope(density, BoxPiece.whole(density), MOST_BOXES);
        }
        Envelope shells = new Envelope(density, ShellPiece.whole(density), MOST_SHELLS);
        if (shells.keptShare() >= GOOD_SHARE) {
            return shells;
        }
        Envelope boxes = new Envelope(density, BoxPiece.whole(density), MOST_BOXES);
        return shells.keptShare() > boxes.keptShare() ? shells : boxes;
    }

    private static void requireUsable(Envelope envelope, Geometry geometry) {
        if (!envelope.foundWeight()) {
            throw new IllegalArgumentException(
                    "the density is nowhere positive in the domain, or only on a set too thin to be"
                            + " found; check where it lies and how wide it is");
        }
        if (!geometry.isBounded() && envelope.hasWeight(Piece::reachesFar)) {
            throw new IllegalArgumentException(
                    "the density does not fall off fast enough to have a finite integral over open"
                            + " space; cut it off, as in if(r < 10, ..., 0)");
        }
        envelope.pole().ifPresent(point -> {
            throw new IllegalArgumentException("the density has no usable bound near " + CutDensity.place(point)
                    + ", or no finite integral there; limit it, as in min(1e6, ...), and guard any 0/0 with if(...)");
        });
        if (!(envelope.keptShare() >= LEAST_SHARE)) {
            throw new IllegalArgumentException(
                    "the density is too thin a sheet to draw from; widen it, or start on a wall or"
                            + " from a file of points");
        }
    }

    @Override
    public double[] draw(UniformRandomProvider rng) {
        while (true) {
            int found = Arrays.binarySearch(cumulative, rng.nextDouble() * cumulative[cumulative.length - 1]);
            Piece piece = pieces.get(found < 0 ? -found - 1 : found);
            double[] point = piece.uniformPoint(rng);
            if (density.exceeds(point, rng.nextDouble(), piece.bound())) {
                return point;
            }
        }
    }

    /** An estimate of the share of proposals that are kept. */
    double keptShare() {
        return keptShare;
    }
}
