package org.firstpassage.kmc.shape;

import java.util.List;
import java.util.function.DoubleFunction;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;

/** A box from the origin. Wall 2i is the lower side of axis i, and wall 2i + 1 the upper. */
public final class BoxShape implements Shape {
    private static final List<String> NAMES = List.of("x-min", "x-max", "y-min", "y-max", "z-min", "z-max");

    private final double[] origin;
    private final double[] size;

    public BoxShape(double[] size) {
        if (size.length < 1 || size.length > 3) {
            throw Checks.refusal("the number of sizes", "1, 2 or 3", size.length);
        }
        this.size = size.clone();
        for (double side : this.size) {
            Checks.positive("size", side);
        }
        origin = new double[size.length];
    }

    @Override
    public double[] low() {
        return origin;
    }

    @Override
    public double[] high() {
        return size;
    }

    @Override
    public List<String> wallNames() {
        return NAMES.subList(0, 2 * size.length);
    }

    @Override
    public boolean contains(double[] point) {
        for (int axis = 0; axis < size.length; axis++) {
            if (!(point[axis] >= 0 && point[axis] <= size[axis])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public DoubleFunction<Mover> movers(boolean[] absorbing, double diffusion) {
        SubBox whole = new SubBox(size, absorbing, diffusion, origin, size);
        return gamma -> new BoxMover(whole);
    }
}
