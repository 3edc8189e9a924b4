package org.firstpassage.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One sample of the paper's example. Ensembles tally its curves and snapshots, and the Euler loop nothing. Each call
 * repeats the same samples, so that the spread of their lifetimes adds no noise.
 */
@State(Scope.Thread)
public class SinkBenchmark {
    private static final int SAMPLES = 100_000;
    private static final int EULER_SAMPLES = 1000;
    private static final double STEP = 0.001;
    private static final double UNTIL = 200;

    private final Ensemble box = ensemble(Geometry.box(10, 5).with(Wall.ABSORBING, "x-max"));
    private final Ensemble polygon = ensemble(Geometry.polygon(new double[][] {{0, 0}, {10, 0}, {10, 5}, {0, 5}})
            .with(Wall.ABSORBING, "edge-2"));

    /** Kept apart, so that its rate does not share the compiler's profile with the other. */
    @State(Scope.Thread)
    public static class FromFile {
        final Ensemble ensemble =
                Scenario.read(Path.of("examples", "oscillating-sink.toml")).ensemble(1);
    }

    private static double pulse(double t) {
        double cosine = Math.abs(Math.cos(t / 2));
        return 3 * cosine * cosine * cosine;
    }

    static double rate(double x, double y, double t) {
        double cap = 1.25 * 1.25 - (x - 5) * (x - 5) - (y - 1.25) * (y - 1.25);
        return cap > 0 ? pulse(t) * cap : 0;
    }

    /** The rate at the point nearest to the sink's centre, at the strongest time. */
    private static double bound(double[] low, double[] high, double from, double to) {
        double peak = 2 * Math.PI * Math.floor(to / (2 * Math.PI));
        double strongest = peak >= from ? peak : pulse(from) > pulse(to) ? from : to;
        return rate(Math.max(low[0], Math.min(5, high[0])), Math.max(low[1], Math.min(1.25, high[1])), strongest);
    }

    private static Ensemble ensemble(Geometry geometry) {
        Rate rate = Rate.of((r, t) -> rate(r[0], r[1], t), SinkBenchmark::bound);
        return Ensemble.of(Simulation.of(geometry, 1).withRate(rate), new double[] {0, 5}, UNTIL, 1)
                .withCurves(IntStream.rangeClosed(1, 200).asDoubleStream().toArray())
                .withSnapshots(new double[] {5, 10, 20}, 50, 25);
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Tally api() {
        return box.withThreads(1).run(SAMPLES);
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Tally twoThreads() {
        return box.withThreads(2).run(SAMPLES);
    }

    /** What the machine allows: two runs that share no work. */
    @Benchmark
    @OperationsPerInvocation(2 * SAMPLES)
    public Tally twoRuns() {
        CompletableFuture<Tally> other = CompletableFuture.supplyAsync(this::api, work -> new Thread(work).start());
        return api().plus(other.join());
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Tally polygon() {
        return polygon.withThreads(1).run(SAMPLES);
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Tally scenario(FromFile file) {
        return file.ensemble.withThreads(1).run(SAMPLES);
    }

    @Benchmark
    @OperationsPerInvocation(EULER_SAMPLES)
    public int euler() {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(rng);
        double deviation = Math.sqrt(2 * STEP);
        int annihilated = 0;
        for (int i = 0; i < EULER_SAMPLES; i++) {
            double x = 0;
            double y = 5;
            for (double t = 0; t < UNTIL && x < 10; t += STEP) {
                double k = rate(x, y, t);
                if (k > 0 && rng.nextDouble() < k * STEP) {
                    annihilated++;
                    break;
                }
                x = Math.abs(x + deviation * gaussian.sample());
                y = Math.abs(y + deviation * gaussian.sample());
                y = y > 5 ? 10 - y : y;
            }
        }
        return annihilated;
    }
}
