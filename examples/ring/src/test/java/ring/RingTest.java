package ring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** A count varies less than a Poisson one, so each check of 4√count fails by chance less than once in 15,000. */
class RingTest {
    private static final int PARTICLES = 200_000;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    /** From a random start at density ρ, the density is ρ·erfcx(ρ√(8Dt)), which tends to (8πDt)^(−1/2). */
    @Test
    void densityFollowsTheExactLaw() {
        double diffusion = 0.5;
        Ring ring = new Ring(PARTICLES, PARTICLES, diffusion, Decay.NONE, rng);
        for (double t : new double[] {0.01, 0.1, 1}) {
            assertCount(PARTICLES * Erfcx.value(Math.sqrt(8 * diffusion * t)), ring.countAt(t));
        }
        for (double t : new double[] {30, 100, 1000}) {
            assertCount(PARTICLES / Math.sqrt(8 * Math.PI * diffusion * t), ring.countAt(t));
        }
    }

    /** Particles too slow to meet survive the rate 2t·sin²(πx) with the mean of exp(−t²·sin²(πx)). */
    @Test
    void slowParticlesDecayAtTheLocalRate() {
        Decay decay = new Decay((x, t) -> 2 * Math.min(t, 2) * Math.pow(Math.sin(Math.PI * x), 2), 4);
        Ring ring = new Ring(PARTICLES, PARTICLES, 1e-10, decay, rng);
        for (double t : new double[] {0.5, 2}) {
            double share = IntStream.range(0, 64)
                    .mapToDouble(i -> Math.exp(-Math.pow(t * Math.sin(Math.PI * i / 64), 2)))
                    .average()
                    .orElseThrow();
            assertCount(PARTICLES * share, ring.countAt(t));
        }
    }

    @Test
    void anOddNumberLeavesOne() {
        assertEquals(1, new Ring(101, 1, 1, Decay.NONE, rng).countAt(100));
        assertEquals(0, new Ring(100, 1, 1, Decay.NONE, rng).countAt(100));
    }

    private static void assertCount(double expected, int count) {
        assertEquals(expected, count, 4 * Math.sqrt(expected));
    }
}
