package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Interval;
import org.junit.jupiter.api.Test;

/** Algorithm 3 in a caller's domain. */
class ProtectiveDomainTest {
    private static final int DRAWS = Expect.SAMPLES / 2;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void aBallElsewhereAbsorbsItsShare() {
        double[] centre = {7, -3, 0.1};
        ProtectiveDomain ball = ProtectiveDomain.of(
                        Ball.of(1, 1, ABSORBING), new double[] {-1, -1, -1}, new double[] {1, 1, 1})
                .at(centre);
        Rate.Field field = (r, t) -> r[0] > 5 ? 4 : 1e6;
        Rate local = Rate.of(field, (low, high, from, to) -> 2 * field.at(low, from));
        for (Rate rate : new Rate[] {Rate.constant(4), Rate.ofTime(t -> 4, t -> 4 * t), local}) {
            int absorbed = 0;
            for (int i = 0; i < DRAWS; i++) {
                Event event = ball.next(rate, centre, 5, NEVER, rng);
                if (event.outcome() == Outcome.ABSORBED) {
                    double[] r = event.position();
                    assertEquals(1, Math.hypot(Math.hypot(r[0] - 7, r[1] + 3), r[2] - 0.1), 1e-14);
                    absorbed++;
                }
            }
            Expect.share(2 / Math.sinh(2), absorbed, DRAWS);
        }
    }

    @Test
    void anExitPointIsAValidStart() {
        double[] centre = {400, -7, 0};
        ProtectiveDomain ball = ProtectiveDomain.of(
                        Ball.of(0.1, 1, ABSORBING), new double[] {-0.1, -0.1, -0.1}, new double[] {0.1, 0.1, 0.1})
                .at(centre);
        for (int i = 0; i < 300; i++) {
            double[] exit = ball.next(Rate.none(), centre, 0, NEVER, rng).position();
            assertEquals(1, ball.next(Rate.none(), exit, 1, 2, rng).time(), 1e-15);
        }
        Expect.refusal(
                () -> ball.next(Rate.none(), new double[] {400.09, -7.09, 0}, 0, 1, rng), "(400.09, -7.09, 0.0)");
    }

    @Test
    void theRateIsReadInItsOwnCoordinates() {
        ProtectiveDomain interval = ProtectiveDomain.of(
                        Interval.of(16, 1, ABSORBING, ABSORBING), new double[] {0}, new double[] {16})
                .at(92);
        Rate rate = Rates.harmonic(1, 100);
        int alive = 0;
        for (int i = 0; i < DRAWS; i++) {
            alive += interval.next(rate, new double[] {100}, 2, 2.5, rng).outcome() == Outcome.ALIVE ? 1 : 0;
        }
        Expect.share(1 / Math.sqrt(Math.cosh(1)), alive, DRAWS);
        Expect.refusal(() -> interval.next(rate, new double[] {8}, 0, 1, rng), "start", "(8.0)");
    }
}
