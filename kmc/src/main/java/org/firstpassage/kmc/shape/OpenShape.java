package org.firstpassage.kmc.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;

/** All of the plane or of space. It has no walls. */
public final class OpenShape implements Shape {
    private final double[] low;
    private final double[] high;

    public OpenShape(int dimension) {
        if (dimension != 2 && dimension != 3) {
            throw Checks.refusal("dimension", "2 or 3", dimension);
        }
        low = new double[dimension];
        high = new double[dimension];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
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
        return List.of();
    }

    @Override
    public boolean contains(double[] point) {
        return true;
    }

    @Override
    public double distanceToWalls(double[] point) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double wallSize(int wall) {
        throw new IndexOutOfBoundsException(wall);
    }

    @Override
    public void pointOn(int wall, UniformRandomProvider rng, double[] out) {
        throw new IndexOutOfBoundsException(wall);
    }

    @Override
    public Function<Accuracy, Mover> movers(Medium medium) {
        return accuracy -> new LooseMover(this, medium, accuracy);
    }
}
