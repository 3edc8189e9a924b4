package reactions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;

/** Two measurements on a {@link Mixture}, each with a known answer. */
final class Experiments {
    private Experiments() {}

    record Measured(double value, double error) {}

    /** The share of lone pairs, begun at a distance, that have reacted by time t. */
    static Measured reactedPairs(Model model, double distance, double t, int pairs, UniformRandomProvider rng) {
        int reacted = 0;
        for (int i = 0; i < pairs; i++) {
            Mixture mixture = new Mixture(model, rng);
            mixture.add(true, 0, 0, 0);
            mixture.add(false, distance, 0, 0);
            reacted += mixture.nextReaction(t) <= t ? 1 : 0;
        }
        double share = (double) reacted / pairs;
        return new Measured(share, Math.sqrt(share * (1 - share) / pairs));
    }

    /** Collins and Kimball's value for that share in open space. */
    static double collinsKimball(Model model, double distance, double t) {
        double spread = Math.sqrt(model.relativeDiffusion() * t);
        double smoluchowski = 4 * Math.PI * model.contact() * model.relativeDiffusion();
        double x = (distance - model.contact()) / (2 * spread);
        double y = (1 + model.intrinsicRate() / smoluchowski) * spread / model.contact();
        double ever = model.contact() / distance * model.effectiveRate() / smoluchowski;
        return ever * (Erfc.value(x) - Math.exp(-x * x) * Erfcx.value(x + y));
    }

    /** The rate constant of equal amounts, until half have reacted: the reactions over ∫ N_A·N_B/V dt. */
    static Measured rateConstant(Model model, int each, int runs, UniformRandomProvider rng) {
        double side = model.side();
        double exposure = 0;
        int reactions = 0;
        for (int run = 0; run < runs; run++) {
            Mixture mixture = new Mixture(model, rng);
            for (int added = 0; added < 2 * each; ) {
                added += mixture.add(added < each, rng.nextDouble(side), rng.nextDouble(side), rng.nextDouble(side))
                        ? 1
                        : 0;
            }
            double before = 0;
            for (int left = each; left > each / 2; left--) {
                double time = mixture.nextReaction(Double.POSITIVE_INFINITY);
                exposure += (time - before) * left * left / (side * side * side);
                before = time;
                reactions++;
            }
        }
        return new Measured(reactions / exposure, Math.sqrt(reactions) / exposure);
    }
}
