package org.firstpassage.benchmarks;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Patch;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.kmc.Start;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One sample of the standard problems with spheres and caps, and one hop among few or many spheres. */
@State(Scope.Thread)
public class SphereBenchmark {
    private static final int HOPS = 100_000;
    private static final double TOLERANCE = 1e-3;
    private static final double[] CENTRE = {0, 0, 0};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final UnitSphereSampler directions = UnitSphereSampler.of(rng, 3);

    private final Problem nucleus =
            Problem.of(Geometry.ball(1).withSpheres(Sphere.of("target", CENTRE, 0.3)), TOLERANCE);
    private final Problem cap =
            Problem.of(Geometry.ball(1).withPatches(Patch.of("target", "rim", new double[] {1, 0, 0}, 0.1)), TOLERANCE);
    private final Problem few = scattered(10);
    private final Problem many = scattered(10_000);
    private final Simulation pair = Simulation.of(
            Geometry.open(3)
                    .withSpheres(Sphere.of("a", new double[] {1, 0, 0}, 1), Sphere.of("b", new double[] {-1, 0, 0}, 1))
                    .withAllWalls(Wall.ABSORBING),
            1);
    private final Simulation sink = Simulation.of(Geometry.ball(1), 1)
            .withRate(Rate.of((r, t) -> sink(r, r), (low, high, from, to) -> sink(low, high)));
    private final Simulation tolerantSink = sink.withTolerance(TOLERANCE);

    /** The search for the absorbing wall "target" from a uniform start. */
    private record Problem(Simulation simulation, Start start) {
        static Problem of(Geometry geometry, double tolerance) {
            Simulation simulation = Simulation.of(geometry.with(Wall.ABSORBING, "target"), 1);
            return new Problem(simulation.withTolerance(tolerance), Start.uniform(geometry));
        }

        Event next(UniformRandomProvider rng) {
            return simulation.next(start.draw(rng), Double.POSITIVE_INFINITY, rng);
        }
    }

    /** Spheres of radius 0.1 at random places in a cube, one to each unit of volume. */
    private Problem scattered(int count) {
        double side = Math.cbrt(count);
        Sphere[] spheres = new Sphere[count];
        Arrays.setAll(spheres, i -> Sphere.of("target", rng.doubles(3, 0, side).toArray(), 0.1));
        return Problem.of(Geometry.box(side, side, side).withSpheres(spheres), 0);
    }

    /** The largest value of 200·exp(−((x − 0.8)² + y² + z²)/0.02) in a box. */
    private static double sink(double[] low, double[] high) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double centre = axis == 0 ? 0.8 : 0;
            double way = Math.max(0, Math.max(low[axis] - centre, centre - high[axis]));
            square += way * way;
        }
        return 200 * Math.exp(-square / 0.02);
    }

    @Benchmark
    public Event nucleus() {
        return nucleus.next(rng);
    }

    @Benchmark
    public Event cap() {
        return cap.next(rng);
    }

    /** From the smallest sphere around both, where the fewest particles escape at once. */
    @Benchmark
    public Event touching() {
        double[] start = directions.sample();
        Arrays.setAll(start, axis -> 2 * start[axis]);
        return pair.next(start, Double.POSITIVE_INFINITY, rng);
    }

    @Benchmark
    public Event exactSink() {
        return sink.next(CENTRE, Double.POSITIVE_INFINITY, rng);
    }

    @Benchmark
    public Event foldedSink() {
        return tolerantSink.next(CENTRE, Double.POSITIVE_INFINITY, rng);
    }

    @Benchmark
    @OperationsPerInvocation(HOPS)
    public long amongTen() {
        return hop(few);
    }

    @Benchmark
    @OperationsPerInvocation(HOPS)
    public long amongTenThousand() {
        return hop(many);
    }

    private long hop(Problem problem) {
        long hops = 0;
        while (hops < HOPS) {
            hops += problem.next(rng).hops();
        }
        return hops;
    }
}
