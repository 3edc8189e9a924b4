package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.Objects;
import org.firstpassage.kmc.check.Checks;

/**
 * A part of a rim or of a {@link Sphere} that is a wall of its own: an arc in two dimensions, and a cap in three.
 * Immutable.
 *
 * @since 1.1
 */
public final class Patch {
    private final String name;
    private final String on;
    private final double[] direction;
    private final double halfAngle;

    private Patch(String name, String on, double[] direction, double halfAngle) {
        this.name = name;
        this.on = on;
        this.direction = direction;
        this.halfAngle = halfAngle;
    }

    /**
     * Returns an arc or a cap.
     *
     * @param name the name of its wall; patches with the same name make one wall
     * @param on {@code rim}, or the name of spheres, each of which then has this patch
     * @param direction from the centre of the rim or sphere to the middle of the patch; of any finite length but 0
     * @param halfAngle the angle in radians from the middle of the patch to its edge, above 0 and at most π
     * @return the patch
     */
    public static Patch of(String name, String on, double[] direction, double halfAngle) {
        Checks.name(Objects.requireNonNull(name, "name"));
        double[] unit = Checks.pointInSpace("direction", direction.clone());
        double largest = Arrays.stream(unit).map(Math::abs).max().orElseThrow();
        if (largest == 0) {
            throw Checks.refusal("direction", "a vector other than 0", Checks.format(unit));
        }
        Arrays.setAll(unit, axis -> unit[axis] / largest);
        double length = Math.sqrt(Arrays.stream(unit).map(x -> x * x).sum());
        Arrays.setAll(unit, axis -> unit[axis] / length);
        Checks.require(halfAngle > 0 && halfAngle <= Math.PI, "halfAngle", "above 0 and at most pi", halfAngle);
        return new Patch(name, Objects.requireNonNull(on, "on"), unit, halfAngle);
    }

    /**
     * Returns the name of the wall.
     *
     * @return the name
     */
    public String name() {
        return name;
    }

    /**
     * Returns the wall on which the patch lies.
     *
     * @return {@code rim}, or the name of spheres
     */
    public String on() {
        return on;
    }

    /**
     * Returns the direction of the patch's middle.
     *
     * @return a new unit vector
     */
    public double[] direction() {
        return direction.clone();
    }

    /**
     * Returns the angle from the middle to the edge.
     *
     * @return the angle in radians
     */
    public double halfAngle() {
        return halfAngle;
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return "the patch \"" + name + "\" on \"" + on + "\" of half-angle " + halfAngle + " towards "
                + Checks.format(direction);
    }
}
