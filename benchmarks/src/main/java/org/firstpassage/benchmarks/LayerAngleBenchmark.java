package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ContinuousDistribution.Sampler;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.HollowDomain;
import org.firstpassage.series.Law;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The law of the angle in the shapes of {@link HollowBenchmark}, at 0.05 of the outer radius squared. */
@State(Scope.Thread)
public class LayerAngleBenchmark {
    @Param({"2", "3"})
    public int dimension;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private Sampler kept = () -> 0;

    @Setup
    public void prepare() {
        kept = newLaw().createSampler(rng);
    }

    @Benchmark
    public double firstDraw() {
        return newLaw().createSampler(rng).sample();
    }

    @Benchmark
    public double furtherDraw() {
        return kept.sample();
    }

    private Law newLaw() {
        double outer = 2 + 8 * rng.nextDouble();
        Wall wall = Wall.reactive(0.1 + 9.9 * rng.nextDouble());
        HollowDomain domain = dimension == 2
                ? Annulus.of(1, outer, 1, wall, Wall.ABSORBING)
                : Shell.of(1, outer, 1, wall, Wall.ABSORBING);
        return domain.angle(rng.nextDouble(1, outer), 0.05 * outer * outer, rng.nextDouble(1, outer));
    }
}
