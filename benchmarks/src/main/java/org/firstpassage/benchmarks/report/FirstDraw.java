package org.firstpassage.benchmarks.report;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.firstpassage.series.Wedge;

/** Prints the milliseconds that a new JVM takes to load a shape and make one draw. */
public final class FirstDraw {
    private FirstDraw() {}

    /** Takes the shape, the draw, and the start's first coordinate. */
    public static void main(String[] arguments) {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        long before = System.nanoTime();
        Domain domain = switch (arguments[0]) {
            case "interval" -> Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING);
            case "disk" -> Disk.of(1, 1, Wall.ABSORBING);
            case "ball" -> Ball.of(1, 1, Wall.ABSORBING);
            default -> Wedge.of(2, 1);
        };
        double[] point = new double[domain.dimension()];
        point[0] = Double.parseDouble(arguments[2]);
        if (arguments[1].equals("time")) {
            domain.sampleExitTime(point, rng);
        } else {
            domain.samplePosition(point, 0.02, rng, point);
        }
        System.out.println((System.nanoTime() - before) * 1e-6);
    }
}
