package ring;

import java.util.Locale;
import org.apache.commons.rng.simple.RandomSource;

/** Prints the density of A + A → 0 beside its late-time law, and the density with a patchy, pulsing decay. */
public final class Main {
    private static final int PARTICLES = 200_000;
    private static final double LENGTH = PARTICLES;
    private static final double DIFFUSION = 1;

    private Main() {}

    public static void main(String[] arguments) {
        Decay patches = new Decay((x, t) -> 0.02 * Math.pow(Math.sin(Math.PI * x / 100) * Math.sin(t / 10), 2), 0.02);
        Ring plain = new Ring(PARTICLES, LENGTH, DIFFUSION, Decay.NONE, RandomSource.XO_SHI_RO_256_PP.create(1L));
        Ring decaying = new Ring(PARTICLES, LENGTH, DIFFUSION, patches, RandomSource.XO_SHI_RO_256_PP.create(2L));
        System.out.println("     t   density  (8 pi D t)^(-1/2)  with decay");
        for (int t : new int[] {1, 3, 10, 30, 100, 300, 1000}) {
            System.out.printf(
                    Locale.ROOT,
                    "%6d %9.5f %18.5f %11.5f%n",
                    t,
                    plain.countAt(t) / LENGTH,
                    1 / Math.sqrt(8 * Math.PI * DIFFUSION * t),
                    decaying.countAt(t) / LENGTH);
        }
    }
}
