package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The exit time from the centre of an interval, a disk and a ball. */
@State(Scope.Thread)
public class CentredBenchmark {
    @Param({"1", "2", "3"})
    public int dimension;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private Domain domain = Interval.of(2, 1, Wall.ABSORBING, Wall.ABSORBING);
    private double[] centre = {1};

    @Setup
    public void prepare() {
        if (dimension > 1) {
            domain = dimension == 2 ? Disk.of(1, 1, Wall.ABSORBING) : Ball.of(1, 1, Wall.ABSORBING);
            centre = new double[dimension];
        }
    }

    @Benchmark
    public double exitTime() {
        return domain.sampleExitTime(centre, rng);
    }
}
