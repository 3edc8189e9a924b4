package org.firstpassage.series.round.law;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.firstpassage.series.law.Tail;
import org.firstpassage.series.math.ChebyshevPatch;
import org.firstpassage.series.round.spectrum.Radius;

/**
 * The exit time's tails at the middling times where every series is long, from polynomial patches that are fitted to
 * the series when first used. A patch spans a quarter of an octave in τ, and as much in r + 4τ or in gap + 2√τ. No
 * singularity is then nearer than four widths, so the degree 14 leaves less than the series' rounding.
 */
final class RoundExitPatches {
    private static final double FROM = 0x1p-12;
    private static final double BELOW = 0x1p-2;

    /** The exponent and two leading bits of a double number its quarter octave. */
    private static final int SHIFT = 50;

    private static final int TIMES = (int) (cell(BELOW) - cell(FROM));

    /** A row holds the centre itself, then the patches of the inner half from this index, then those of the outer. */
    private static final int INNER = 1;

    private static final int OUTER = INNER + 37;
    private static final int ROW = OUTER + 17;

    private final RoundExitSeries series;
    private final AtomicReferenceArray<Patch> patches = new AtomicReferenceArray<>(TIMES * ROW);

    RoundExitPatches(RoundExitSeries series) {
        this.series = series;
    }

    /** It holds the survival per unit gap, or else the distribution function times e^(x²). */
    private record Patch(boolean survival, double from, double inverseWidth, ChebyshevPatch polynomial) {}

    static boolean covers(double tau) {
        return tau >= FROM && tau < BELOW;
    }

    Tail tail(Radius start, double tau) {
        boolean outer = start.r() > 0.5;
        double distance = outer ? start.gap() : start.r();
        int octave = Math.getExponent(tau);
        double offset = edge((long) ((outer ? (octave + 3) >> 1 : octave + 2) + Double.MAX_EXPONENT) << 2);
        long cell = cell(distance + offset);
        int column = start.r() == 0 ? 0 : (outer ? OUTER : INNER) + (int) (cell - cell(offset));
        int index = (int) (cell(tau) - cell(FROM)) * ROW + column;
        Patch patch = patches.get(index);
        if (patch == null) {
            patch = fit(outer, edge(cell) - offset, column == 0 ? 0 : edge(cell + 1) - edge(cell), cell(tau));
            patches.set(index, patch);
        }
        double later = (Double.doubleToRawLongBits(tau) & ((1L << SHIFT) - 1)) * (2.0 / (1L << SHIFT)) - 1;
        double value = patch.polynomial.at(2 * (distance - patch.from) * patch.inverseWidth - 1, later);
        return new Tail(
                patch.survival,
                patch.survival ? value * start.gap() : value,
                patch.survival ? 0 : -RoundExitSeries.exponent(start, tau));
    }

    private Patch fit(boolean outer, double from, double width, long timeCell) {
        boolean survival = outer && RoundExitSeries.isNearWall(Radius.atGap(from), edge(timeCell));
        double[][] values = new double[ChebyshevPatch.POINTS][ChebyshevPatch.POINTS];
        for (int i = 0; i < values.length; i++) {
            double distance = from + width * share(i);
            Radius start = outer ? Radius.atGap(distance) : Radius.atRadius(distance);
            for (int j = 0; j < values.length; j++) {
                double tau = edge(timeCell) + (edge(timeCell + 1) - edge(timeCell)) * share(j);
                if (width == 0 && i > 0) {
                    values[i][j] = values[0][j];
                } else {
                    values[i][j] = survival
                            ? series.tail(start, tau).probability(true) / distance
                            : series.scaledProbability(start, tau);
                }
            }
        }
        return new Patch(survival, from, width == 0 ? 0 : 1 / width, new ChebyshevPatch(values));
    }

    private static double share(int point) {
        return 0.5 * (1 + ChebyshevPatch.point(point));
    }

    private static long cell(double x) {
        return Double.doubleToRawLongBits(x) >>> SHIFT;
    }

    private static double edge(long cell) {
        return Double.longBitsToDouble(cell << SHIFT);
    }
}
