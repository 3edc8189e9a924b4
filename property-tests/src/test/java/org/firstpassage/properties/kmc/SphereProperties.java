package org.firstpassage.properties.kmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Start;
import org.firstpassage.kmc.Tally;
import org.firstpassage.kmc.Transport;
import org.firstpassage.properties.Fit;
import org.firstpassage.properties.kmc.RandomSpheres.Kind;
import org.firstpassage.series.Wall;

/** Particles among random spheres, in every kind of geometry. */
class SphereProperties {
    @Provide
    Arbitrary<RandomSpheres> anywhere() {
        return Arbitraries.randomValue(random -> RandomSpheres.any(random, 30, Kind.values()));
    }

    @Provide
    Arbitrary<RandomSpheres> sparse() {
        return Arbitraries.randomValue(random -> RandomSpheres.any(random, 1, Kind.values()));
    }

    @Provide
    Arbitrary<RandomSpheres> bounded() {
        return Arbitraries.randomValue(
                random -> RandomSpheres.any(random, 6, Kind.BOX, Kind.PERIODIC, Kind.ROUND, Kind.POLYGON));
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(0.0, 1e-3, 0.1);
    }

    private static Start start(RandomSpheres scene) {
        return rng -> scene.uniformPoint(new Random(rng.nextLong()));
    }

    /** The rate sees the particle along its way. */
    @Property(seed = "1", tries = 80)
    void noParticleEntersAnObstacle(
            @ForAll("anywhere") RandomSpheres scene,
            @ForAll("tolerances") double tolerance,
            @ForAll boolean transport) {
        Rate watcher = Rate.of(
                (r, t) -> {
                    assertTrue(scene.holds(r), () -> Arrays.toString(r));
                    return transport ? 100 : 1;
                },
                300);
        Simulation simulation =
                Simulation.of(scene.geometry(), 1).withRate(watcher).withTolerance(tolerance);
        if (transport) {
            simulation = simulation.withTransport(Transport.of(30, 20, Transport.isotropic()));
        }
        Ensemble.of(simulation, start(scene))
                .until(0.03)
                .withSeed(scene.seed())
                .withEvents((event, i) -> assertTrue(scene.holds(event.position()), event::toString))
                .run(20);
    }

    @Property(seed = "2", tries = 80)
    void everySampleEndsAndTheSharesSumToOne(
            @ForAll("anywhere") RandomSpheres scene, @ForAll("tolerances") double tolerance) {
        Random random = new Random(scene.seed());
        Geometry geometry = scene.geometry();
        for (String name : geometry.wallNames()) {
            Wall kind =
                    List.of(Wall.REFLECTING, Wall.reactive(5), Wall.ABSORBING).get(random.nextInt(3));
            geometry = geometry.isPeriodic(name) ? geometry : geometry.with(kind, name);
        }
        boolean canEscape = scene.kind() == Kind.OPEN && scene.dimension() == 3;
        Simulation simulation = Simulation.of(geometry, 1).withRate(Rate.constant(canEscape ? 0 : 20));
        Tally tally = Ensemble.of(simulation.withTolerance(tolerance), start(scene))
                .withSeed(scene.seed())
                .withEvents((event, i) -> {
                    assertEquals(event.outcome() == Outcome.ALIVE, canEscape && event.escaped());
                    if (event.wall().filter(List.of("even", "odd")::contains).isPresent()) {
                        assertEquals(0, scene.gap(event.position()), 1e-11);
                    }
                })
                .run(30);
        double taken = tally.targets().stream()
                .mapToDouble(name -> tally.share(name).value())
                .sum();
        assertEquals(
                1,
                taken
                        + tally.share(Outcome.ANNIHILATED).value()
                        + tally.share(Outcome.ALIVE).value(),
                1e-14);
    }

    @Property(seed = "3", tries = 12)
    void reflectingWallsKeepTheUniformDensity(@ForAll("bounded") RandomSpheres scene, @ForAll boolean exact) {
        Geometry geometry = scene.geometry();
        Simulation simulation = Simulation.of(geometry, 1).withTolerance(exact ? 0 : 1e-3);
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(scene.seed());
        Random random = new Random(scene.seed());
        List<double[]> moved = Stream.generate(
                        () -> simulation.next(Start.uniform(geometry).draw(rng), 0.003, rng))
                .limit(1500)
                .map(Event::position)
                .toList();
        List<double[]> fresh =
                Stream.generate(() -> scene.uniformPoint(random)).limit(1500).toList();
        for (ToDoubleFunction<double[]> measure : List.<ToDoubleFunction<double[]>>of(scene::gap, point -> point[0])) {
            Fit.assertAlike(
                    moved.stream().mapToDouble(measure).toArray(),
                    fresh.stream().mapToDouble(measure).toArray());
        }
    }

    /**
     * Rides jump across many zones at once. The rate always equals its bound, so a domain that passed its zone would be
     * refused. Its steps are low, so that zones stretch far beyond their cores.
     */
    @Property(seed = "4", tries = 30)
    void ridesKeepParticlesWithinTheirZones(
            @ForAll("sparse") RandomSpheres scene, @ForAll("tolerances") double tolerance) {
        ride(scene, tolerance);
    }

    /** Only here does a mover trade its zone for a wider one. */
    @Property(seed = "5", tries = 40)
    void ridesKeepParticlesWithinWiderZones(@ForAll long seed) {
        ride(new RandomSpheres(Kind.ROUND, 2 + (int) (seed & 1), List.of(), false, seed), 0);
    }

    private static void ride(RandomSpheres scene, double tolerance) {
        Random random = new Random(scene.seed());
        double[] places =
                random.doubles(3, scene.kind() == Kind.ROUND ? -1 : 0, 1).toArray();
        double[] heights = random.doubles(3, 1.5e4, 2e4).toArray();
        Rate.Bound steps = (low, high, from, to) -> {
            double k = 1e4;
            for (int i = 0; i < places.length; i++) {
                k = high[0] >= places[i] && low[0] <= places[i] + 0.1 ? Math.max(k, heights[i]) : k;
            }
            return k;
        };
        double[] behind = Arrays.copyOf(new double[] {-5}, scene.dimension());
        Transport.Direction direction = random.nextBoolean() ? Transport.outward(behind) : Transport.isotropic();
        Simulation simulation = Simulation.of(scene.geometry(), 1)
                .withTolerance(tolerance)
                .withRate(Rate.of((r, t) -> steps.over(r, r, t, t), steps))
                .withTransport(Transport.of(300, random.nextBoolean() ? 0 : 1000, direction));
        Ensemble.of(simulation, start(scene))
                .until(0.01)
                .withSeed(scene.seed())
                .withEvents((event, i) -> assertTrue(scene.holds(event.position()), event::toString))
                .run(10);
    }
}
