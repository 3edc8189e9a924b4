package reactions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactions.Experiments.Measured;

class MixtureTest {
    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    /** A start at 4 passes through single domains first. The cube of side 12 leaves a pair no room to swing round. */
    @ParameterizedTest
    @CsvSource({"1000, 1.2, 0.1, 30", "1000, 1.2, 50, 3", "1000, 4, 100, 100", "12, 1.05, 0.05, 30"})
    void aPairFollowsCollinsAndKimball(double side, double distance, double t, double intrinsicRate) {
        Model model = new Model(side, 1, 0.3, 0.7, intrinsicRate);
        Measured share = Experiments.reactedPairs(model, distance, t, 40_000, rng);
        assertEquals(Experiments.collinsKimball(model, distance, t), share.value(), 4 * share.error());
    }

    /** At this density the corrections to the dilute limit, of order √(nσ³), are about 1%. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 40})
    void aDiluteMixtureHasTheEffectiveRate(double intrinsicRate) {
        Model model = new Model(150, 1, 0.3, 0.7, intrinsicRate);
        Measured rate = Experiments.rateConstant(model, 10, 1000, rng);
        assertEquals(model.effectiveRate(), rate.value(), 4 * rate.error());
    }
}
