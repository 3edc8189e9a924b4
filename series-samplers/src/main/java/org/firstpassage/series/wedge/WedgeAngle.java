package org.firstpassage.series.wedge;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.bessel.BesselI;
import org.firstpassage.series.Law;
import org.firstpassage.series.interval.ModeLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.Ziggurat;

/** The angle in a wedge at a given radius, with z = r·r₀/2Dt: the choice of a series for its law, and its sampler. */
public final class WedgeAngle {
    /** Modes serve while the density falls by less than this exponent across the wedge, so they lose under 6 bits. */
    private static final double MODES_BELOW = 4;

    /** The orders that matter are at most 9 times the first. Above this one they would outgrow {@link BesselI}. */
    private static final double LARGEST_FIRST_ORDER = 1000;

    /** An angle of more openings than this has too few digits left to be folded, and is uniform once folded. */
    private static final double MOST_FOLDS = 0x1p24;

    /** Below this z uniform proposals for the free angle are kept more often than Gaussian ones. */
    private static final double GAUSSIAN_FROM = 0.5;

    private WedgeAngle() {}

    /** The law for a free cloud exp(−φ²/unit²), that is z = 2/unit², with 0 &lt; unit ≤ ∞. */
    public static Law law(double opening, double start, double unit) {
        Segment segment = new Segment(opening, IdealWall.REFLECTING, IdealWall.REFLECTING, start);
        ToDoubleFunction<UniformRandomProvider> sampler = rng -> draw(opening, start, unit, rng);
        double across = 2 * Math.sin(0.5 * Math.min(opening, Math.PI)) / unit;
        double first = Math.PI / opening;
        // Mode ν is damped by I_ν(z)/I₀(z), about exp(−ν²/2z) at large z.
        double root = 0.5 * Math.PI * (unit / opening);
        boolean narrow = first > LARGEST_FIRST_ORDER;
        if (across * across > MODES_BELOW || (narrow && root * root < Exponentials.NEGLIGIBLE_EXPONENT)) {
            return new WedgeImages(segment, unit, sampler);
        }
        return new ModeLaw(segment, narrow ? new double[] {1} : damping(first, 2 / unit / unit), sampler);
    }

    /**
     * Turns the angle φ in [−π, π] between a start and the end of a free step into the angle in the wedge. The winding
     * angle of the path is φ, except that with probability exp(−z·(1 + cos φ)) a Cauchy angle of scale u is added, where
     * z·(cosh u − 1) is exponential. That reproduces its characteristic function I_|ν|(z)/I₀(z).
     *
     * @param excess an exponential draw less z·(1 + cos φ)
     */
    public static double fold(
            double opening, double start, double phi, double z, double excess, UniformRandomProvider rng) {
        double angle = start + phi;
        if (excess > 0) {
            double scale = 2 * WedgeImages.asinh(Math.sqrt(0.5 * excess / z));
            angle += scale * Ziggurat.gaussian(rng) / Ziggurat.gaussian(rng);
        }
        double openings = angle / opening;
        if (!(Math.abs(openings) < MOST_FOLDS)) {
            return opening * rng.nextDouble();
        }
        return Math.min(opening, Math.abs(angle - 2 * Math.rint(0.5 * openings) * opening));
    }

    /** The free angle has von Mises' density ∝ exp(−2z·sin²(φ/2)), which exp(−2z·φ²/π²) bounds. */
    private static double draw(double opening, double start, double unit, UniformRandomProvider rng) {
        double z = 2 / unit / unit;
        while (true) {
            double gaussian = z < GAUSSIAN_FROM ? 0 : Ziggurat.gaussian(rng);
            double phi = Math.PI * (z < GAUSSIAN_FROM ? 2 * rng.nextDouble() - 1 : gaussian * unit / Math.sqrt(8));
            double sine = 2 * Math.sin(0.5 * phi) / unit;
            if (Math.abs(phi) <= Math.PI && sine * sine - 0.5 * gaussian * gaussian < Ziggurat.exponential(rng)) {
                double cosine = 2 * Math.cos(0.5 * phi) / unit;
                return fold(opening, start, phi, z, Ziggurat.exponential(rng) - cosine * cosine, rng);
            }
        }
    }

    /** I_ν(z)/I₀(z) for ν = 0, first, 2·first, …, while its bound exp(−∫₀^ν asinh(μ/z) dμ) is not negligible. */
    private static double[] damping(double first, double z) {
        int count = 1;
        while (dampingExponent(count * first, z) < Exponentials.NEGLIGIBLE_EXPONENT) {
            count++;
        }
        double[] damping = new double[count];
        double base = BesselI.scaled(0, z);
        Arrays.setAll(damping, n -> BesselI.scaled(n * first, z) / base);
        return damping;
    }

    private static double dampingExponent(double order, double z) {
        double ratio = Math.min(order / z, 1e100);
        return order * (WedgeImages.asinh(ratio) - ratio / (1 + Math.hypot(1, ratio)));
    }
}
