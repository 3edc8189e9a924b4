package org.firstpassage.benchmarks;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** G, the unit of the sampling goals: one ziggurat Gaussian from xoshiro256++. */
@State(Scope.Thread)
public class GaussianBenchmark {
    private final ZigguratSampler.NormalizedGaussian gaussian =
            ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(1L));

    @Benchmark
    public double gaussian() {
        return gaussian.sample();
    }
}
