package org.firstpassage.benchmarks;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Draws about a reactive circle or sphere of radius 1, as a code for reacting pairs makes them. Each has a new shape, with
 * κ in (0.1, 10), an outer radius in (2, 10) and a start in between. The cost of making the shape is included.
 */
@State(Scope.Thread)
public class HollowBenchmark {
    @Param({"2", "3"})
    public int dimension;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private double[] point = {};
    private double outer;

    @Setup
    public void prepare() {
        point = new double[dimension];
    }

    @Benchmark
    public double exitTime() {
        return between(Wall.ABSORBING).sampleExitTime(point, rng);
    }

    @Benchmark
    public double hop() {
        return between(Wall.ABSORBING).hop(point, Double.POSITIVE_INFINITY, rng);
    }

    /** The time is 0.05 of the outer radius squared. */
    @Benchmark
    public double position() {
        Domain domain = between(Wall.ABSORBING);
        domain.samplePosition(point, 0.05 * outer * outer, rng, point);
        return point[0];
    }

    @Benchmark
    public double enclosedExitTime() {
        return between(Wall.REFLECTING).sampleExitTime(point, rng);
    }

    @Benchmark
    public double enclosedHop() {
        return between(Wall.REFLECTING).hop(point, Double.POSITIVE_INFINITY, rng);
    }

    @Benchmark
    public double outsideExitTime() {
        chooseStart();
        Domain domain = dimension == 2 ? Annulus.outside(1, 1, reactive()) : Shell.outside(1, 1, reactive());
        return domain.sampleExitTime(point, rng);
    }

    private Domain between(Wall outerWall) {
        chooseStart();
        return dimension == 2
                ? Annulus.of(1, outer, 1, reactive(), outerWall)
                : Shell.of(1, outer, 1, reactive(), outerWall);
    }

    private void chooseStart() {
        outer = 2 + 8 * rng.nextDouble();
        Arrays.fill(point, 0);
        point[0] = 1 + (outer - 1) * rng.nextDouble();
    }

    private Wall reactive() {
        return Wall.reactive(0.1 + 9.9 * rng.nextDouble());
    }
}
