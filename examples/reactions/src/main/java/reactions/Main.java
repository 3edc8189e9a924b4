package reactions;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import reactions.Experiments.Measured;

/** Prints both experiments beside their theory. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        Model model = new Model(100, 1, 0.3, 0.7, 4 * Math.PI);
        for (double t : new double[] {0.3, 3, 30}) {
            Measured share = Experiments.reactedPairs(model, 1.5, t, 50_000, rng);
            print("one pair, reacted by t = " + t, share, Experiments.collinsKimball(model, 1.5, t));
        }
        print("dilute mixture, rate constant", Experiments.rateConstant(model, 20, 200, rng), model.effectiveRate());
    }

    private static void print(String what, Measured measured, double theory) {
        System.out.printf("%-32s %.4f +- %.4f   theory %.4f%n", what, measured.value(), measured.error(), theory);
    }
}
