package org.firstpassage.properties.series;

import static org.firstpassage.properties.Fit.ALARM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Law;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;

/** The angles of annuli, shells, their outsides, and disks and balls with any wall. */
class LayerAngleProperties {
    private static final double ACCURACY = 1e-10;

    /** A path between two radii of a layer, at unit size and D = 1. */
    record Crossing(
            boolean planar, double lower, double upper, double inner, double outer, double r0, double tau, double r) {
        Law law(double size, double diffusion) {
            Wall in = Wall.reactive(inner * diffusion / size);
            Wall out = Wall.reactive(outer * diffusion / size);
            double t = tau * size * size / diffusion;
            if (lower == 0) {
                return (planar ? Disk.of(size, diffusion, out) : Ball.of(size, diffusion, out))
                        .angle(size * r0, t, size * r);
            }
            if (Double.isInfinite(upper)) {
                return (planar ? Annulus.outside(size, diffusion, in) : Shell.outside(size, diffusion, in))
                        .angle(size * r0, t, size * r);
            }
            return (planar
                            ? Annulus.of(size, size * upper, diffusion, in, out)
                            : Shell.of(size, size * upper, diffusion, in, out))
                    .angle(size * r0, t, size * r);
        }
    }

    @Provide
    Arbitrary<Crossing> crossings() {
        return Arbitraries.randomValue(random -> {
            int kind = random.nextInt(5);
            double lower = kind == 0 ? 0 : 1;
            double width = kind == 0 ? 1 : power(random, -3, 3);
            double tau = random.nextBoolean() ? power(random, -8, 6) : width * width * power(random, -3, 1.5);
            double r0 = radius(random, lower, width, tau);
            double nearby = r0 + Math.sqrt(tau) * random.nextGaussian() * power(random, -3, 0.5);
            return new Crossing(
                    random.nextBoolean(),
                    lower,
                    kind == 1 ? Double.POSITIVE_INFINITY : lower + width,
                    wall(random),
                    wall(random),
                    r0,
                    tau,
                    random.nextBoolean()
                            ? radius(random, lower, width, tau)
                            : Math.max(lower, Math.min(lower + width, nearby)));
        });
    }

    @Property(seed = "1", tries = 150)
    void keepTheContract(@ForAll("crossings") Crossing crossing) {
        LawContractProperties.assertContract(crossing.law(1, 1), ACCURACY, false);
    }

    @Property(seed = "2", tries = 100)
    void areTheSameBackwardsAndInOtherUnits(@ForAll("crossings") Crossing c) {
        Law law = c.law(1, 1);
        Law backwards =
                new Crossing(c.planar, c.lower, c.upper, c.inner, c.outer, c.r, c.tau, c.r0).law(3.3e-9, 1.7e-12);
        for (double p : new double[] {0.1, 0.6, 0.99}) {
            assertEquals(p, backwards.cumulativeProbability(law.inverseCumulativeProbability(p)), ACCURACY);
        }
    }

    @Property(seed = "3", tries = 6)
    void onlyDrawsOfTheTrueScaleFit(@ForAll("crossings") Crossing crossing, @ForAll long seed) {
        Law law = crossing.law(1, 1);
        double[] draws = law.createSampler(RandomSource.XO_SHI_RO_256_PP.create(seed))
                .samples(700_000)
                .toArray();
        Fit.assertFits(law, draws.length, Arrays.stream(draws).iterator()::nextDouble);
        double p = Fit.pValue(
                law, draws.length, Arrays.stream(draws).map(x -> 1.01 * x).iterator()::nextDouble);
        assertTrue(p < ALARM, "draws that are 1% off pass with p = " + p);
    }

    private static double power(Random random, double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    private static double wall(Random random) {
        double[] walls = {0, Double.POSITIVE_INFINITY, power(random, -8, 8), power(random, -1, 3)};
        return walls[random.nextInt(walls.length)];
    }

    /** Radii crowd on the walls and within the cloud's size of them. */
    private static double radius(Random random, double lower, double width, double tau) {
        double cloud = Math.min(width, Math.sqrt(tau));
        double[] gaps = {0, cloud * power(random, -9, 0), cloud * power(random, -1.5, 0.7), width * random.nextDouble()
        };
        double gap = Math.min(width, gaps[random.nextInt(gaps.length)]);
        return lower + (random.nextBoolean() ? gap : width - gap);
    }
}
