package org.firstpassage.kmc.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.shape.wall.Vectors;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.RoundDirections;

/** A disk or a ball about the origin. */
public final class RoundShape implements Shape {
    private final double radius;
    private final double[] low;
    private final double[] high;

    public RoundShape(int dimension, double radius) {
        this.radius = Checks.positive("radius", radius);
        low = new double[dimension];
        high = new double[dimension];
        Arrays.fill(low, -radius);
        Arrays.fill(high, radius);
    }

    @Override
    public double[] low() {
        return low;
    }

    @Override
    public double[] high() {
        return high;
    }

    @Override
    public List<String> wallNames() {
        return List.of("rim");
    }

    @Override
    public boolean contains(double[] point) {
        double square = 0;
        for (double coordinate : point) {
            square += (coordinate / radius) * (coordinate / radius);
        }
        return square <= 1 + 2 * Surface.ON_WALL;
    }

    @Override
    public double distanceToWalls(double[] point) {
        return Math.abs(radius - Math.sqrt(Vectors.dot(point, point)));
    }

    @Override
    public double wallSize(int wall) {
        return low.length == 2 ? 2 * Math.PI * radius : 4 * Math.PI * radius * radius;
    }

    @Override
    public void pointOn(int wall, UniformRandomProvider rng, double[] out) {
        RoundDirections.uniform(radius, rng, out);
    }

    @Override
    public Function<Accuracy, Mover> movers(Medium medium) {
        Wall rim = medium.wall(0);
        if (!isIdeal(rim)) {
            throw new IllegalArgumentException("a reactive rim needs the mover of a scene");
        }
        return accuracy -> new RoundMover(low.length, radius, rim, medium.diffusion(), accuracy.gamma());
    }

    static boolean isIdeal(Wall wall) {
        return wall.equals(Wall.ABSORBING) || wall.equals(Wall.REFLECTING);
    }
}
