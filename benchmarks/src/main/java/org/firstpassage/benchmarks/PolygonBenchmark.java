package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One hop in a flower-shaped polygon of few or many edges, near its outline and away from it. */
@State(Scope.Thread)
public class PolygonBenchmark {
    private static final int HOPS = 300_000;

    @Param({"absorbing", "reflecting"})
    public String walls = "";

    private final Geometry few = flower(10);
    private final Geometry many = flower(10_000);
    private Simulation amongFew = Simulation.of(few, 1);
    private Simulation amongMany = amongFew;

    private static Geometry flower(int edges) {
        double[][] vertices = new double[edges][];
        for (int i = 0; i < edges; i++) {
            double angle = 2 * Math.PI * i / edges;
            double radius = 1 + 0.2 * Math.cos(5 * angle);
            vertices[i] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
        }
        return Geometry.polygon(vertices);
    }

    @Setup
    public void prepare() {
        Wall wall = walls.equals("absorbing") ? Wall.ABSORBING : Wall.REFLECTING;
        amongFew = Simulation.of(few.withAllWalls(wall), 1);
        amongMany = Simulation.of(many.withAllWalls(wall), 1);
    }

    @Benchmark
    @OperationsPerInvocation(HOPS)
    public long tenEdges() {
        return hop(amongFew);
    }

    @Benchmark
    @OperationsPerInvocation(HOPS)
    public long tenThousandEdges() {
        return hop(amongMany);
    }

    /** The last sample overshoots the count, which can only make a hop seem dearer. */
    private static long hop(Simulation simulation) {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        long hops = 0;
        while (hops < HOPS) {
            hops += simulation.next(new double[2], 0.3, rng).hops();
        }
        return hops;
    }
}
