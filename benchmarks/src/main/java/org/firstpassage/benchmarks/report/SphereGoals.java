package org.firstpassage.benchmarks.report;

import static org.firstpassage.benchmarks.report.Goal.faster;
import static org.firstpassage.benchmarks.report.Goal.gaussians;
import static org.firstpassage.benchmarks.report.Goal.within;

import java.util.List;

/** The speed goals of simulations with spheres, patches and folded hops at a rim. */
final class SphereGoals {
    static final List<Goal> ALL = List.of(
            gaussians("A sample: a nucleus in a ball, tolerance 0.001", "Sphere.nucleus", 20_000),
            gaussians("A sample: a cap of half-angle 0.1, tolerance 0.001", "Sphere.cap", 150_000),
            gaussians("A sample: two touching spheres in open space", "Sphere.touching", 2000),
            within("A hop among 10,000 spheres, over one among 10", "Sphere.amongTenThousand", "Sphere.amongTen", 5),
            faster("A sink in a ball: tolerance 0.001 against exact", "Sphere.foldedSink", "Sphere.exactSink", 5));

    private SphereGoals() {}
}
