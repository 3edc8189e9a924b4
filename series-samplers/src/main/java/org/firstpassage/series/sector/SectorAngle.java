package org.firstpassage.series.sector;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;
import org.firstpassage.series.interval.ModeLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.round.green.AngularSeries;
import org.firstpassage.series.round.green.RoundWallFactor;
import org.firstpassage.series.round.law.AngularLaw;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The angle in a sector between two radii, where the arc is felt: the choice of a series for its law, and its samplers.
 * With z = r·r₀/2τ, modes serve while the density stays clear of their rounding, and images from there on.
 */
public final class SectorAngle {
    /** The arc changes the wedge's law by O(√τ), which is below rounding before this time. */
    private static final double FLAT_BELOW = 1e-36;

    /** By this time the slowest angular mode, of order 1/2, has decayed by e^(−49). */
    private static final double UNIFORM_FROM = 12;

    /** Modes fall like I_ν(z), below e^(−38) of the first at ν = √(76z), plus a few if z is small. */
    private static final double LAST_ORDER_SQUARED = 76;

    private static final double EXTRA_ORDERS = 9;

    /** Modes serve while the density falls by less than this exponent across the sector; they err by e^(−33). */
    private static final double MODES_UP_TO_EXPONENT = 25;

    /** From this z a path winds about the apex with probability under 1e-18, and images cost less than modes. */
    private static final double DIRECT_FROM = 25;

    private SectorAngle() {}

    /** Whether the law differs from the wedge's. */
    public static boolean feelsArc(RadiusPair pair, double tau) {
        return tau >= FLAT_BELOW && pair.feelsWall(tau);
    }

    /** Whether the winding angle is that between the ends of the path, so that the disk's draw can be folded. */
    public static boolean isDirect(RadiusPair pair, double tau) {
        return pair.concentration(tau) >= DIRECT_FROM;
    }

    /** The law from the start angle, where {@link #feelsArc}. */
    public static Law law(Sides sides, double start, RadiusPair pair, double tau) {
        double opening = sides.opening();
        Segment segment = new Segment(opening, IdealWall.REFLECTING, IdealWall.REFLECTING, start);
        double z = pair.concentration(tau);
        double first = Math.PI / opening;
        double last = EXTRA_ORDERS + Math.sqrt(LAST_ORDER_SQUARED * z);
        if (z == 0 || tau >= UNIFORM_FROM || first > last) {
            return new ModeLaw(segment, new double[] {1}, rng -> opening * rng.nextDouble());
        }
        if (z < DIRECT_FROM && fallAcross(opening, pair, tau) < MODES_UP_TO_EXPONENT) {
            double[] damping = SectorModes.damping(first, last, pair, tau);
            return new ModeLaw(segment, damping, rng -> sides.fold(start + opening * drawTurn(damping, rng), rng));
        }
        DoubleUnaryOperator factor = RoundWallFactor.of(RoundSpectrum.of(2, IdealWall.ABSORBING), pair, tau);
        AngularLaw inDisk = new AngularLaw(2, z, factor);
        return new SectorImages(
                segment,
                Math.sqrt(2 / z),
                factor,
                rng -> sides.fold(start + Math.copySign(inDisk.draw(rng), RoundDirections.signedUniform(rng)), rng));
    }

    /** The exponent by which the kernel falls over the opening, to within about 1. */
    private static double fallAcross(double opening, RadiusPair pair, double tau) {
        double versine = AngularSeries.versine(Math.min(opening, Math.PI));
        double growth = RoundWallFactor.estimate(IdealWall.ABSORBING, pair, tau, versine)
                / RoundWallFactor.estimate(IdealWall.ABSORBING, pair, tau, 0);
        return pair.concentration(tau) * versine - Math.log(growth);
    }

    /** The winding angle modulo 2Θ, in openings, by rejection. Its density 1 + 2·Σ dampingₙ·cos nπu peaks at 0. */
    private static double drawTurn(double[] damping, UniformRandomProvider rng) {
        double peak = cosineSum(damping, 1);
        while (true) {
            double turn = RoundDirections.signedUniform(rng);
            if (peak * rng.nextDouble() < cosineSum(damping, Math.cos(Math.PI * turn))) {
                return turn;
            }
        }
    }

    /** Half of that density, by Clenshaw's recurrence. */
    private static double cosineSum(double[] damping, double cosine) {
        double next = 0;
        double afterNext = 0;
        for (int n = damping.length - 1; n > 0; n--) {
            double current = damping[n] + 2 * cosine * next - afterNext;
            afterNext = next;
            next = current;
        }
        return 0.5 * damping[0] + cosine * next - afterNext;
    }
}
