package org.firstpassage.kmc;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Carrier;
import org.firstpassage.series.random.RoundDirections;

/**
 * Intermittent transport. At the simulation's rate k(r, t) a particle attaches instead of being annihilated, and moves
 * in a straight line at constant speed. It diffuses again after an exponential time, or on meeting a reflecting or reactive wall;
 * an absorbing wall absorbs it. Immutable.
 *
 * <p>With a uniform rate k, the detachment rate λ and isotropic directions in d dimensions, the long-time diffusion
 * coefficient is (λD + kv²/(dλ))/(k + λ).
 */
public final class Transport {
    private static final Direction ISOTROPIC = (position, t, rng, out) -> {
        if (out.length == 1) {
            out[0] = RoundDirections.signedUniform(rng) < 0 ? -1 : 1;
        } else {
            RoundDirections.uniform(1, rng, out);
        }
    };

    private final double speed;
    private final double detachRate;
    private final Direction direction;

    /** The law of the direction in which an attached particle moves. It must be thread-safe. */
    @FunctionalInterface
    public interface Direction {
        /**
         * Draws a direction.
         *
         * @param position where the particle attaches; not to be kept or changed
         * @param t when it attaches
         * @param rng the only source of randomness to use
         * @param out receives a vector of any finite length but 0
         */
        void sample(double[] position, double t, UniformRandomProvider rng, double[] out);
    }

    private Transport(double speed, double detachRate, Direction direction) {
        this.speed = speed;
        this.detachRate = detachRate;
        this.direction = direction;
    }

    /**
     * Returns a kind of transport.
     *
     * @param speed finite and 0 or more; at 0 the particle rests while it is attached
     * @param detachRate finite and 0 or more; at 0 every run goes on to a wall, so the speed must be positive
     * @param direction the law of directions
     * @return the transport
     */
    public static Transport of(double speed, double detachRate, Direction direction) {
        Checks.nonNegative("speed", speed);
        Checks.nonNegative("detachRate", detachRate);
        Checks.require(speed > 0 || detachRate > 0, "speed", "positive if the particle never detaches", speed);
        return new Transport(speed, detachRate, Objects.requireNonNull(direction, "direction"));
    }

    /**
     * Returns the law in which all directions are equally likely.
     *
     * @return the law, for any dimension
     */
    public static Direction isotropic() {
        return ISOTROPIC;
    }

    /**
     * Returns the direction straight away from a point. At the point itself it is isotropic.
     *
     * @param centre one coordinate for each axis
     * @return the law
     */
    public static Direction outward(double... centre) {
        return radial(centre, 1);
    }

    /**
     * Returns the direction straight towards a point. A run that gets there goes on past it.
     *
     * @param centre one coordinate for each axis
     * @return the law
     */
    public static Direction inward(double... centre) {
        return radial(centre, -1);
    }

    private static Direction radial(double[] centre, double sign) {
        double[] origin = Checks.point("centre", centre.clone(), centre.length);
        return (position, t, rng, out) -> {
            Checks.point("centre", origin, out.length);
            boolean atCentre = true;
            for (int axis = 0; axis < out.length; axis++) {
                out[axis] = sign * (position[axis] - origin[axis]);
                atCentre &= out[axis] == 0;
            }
            if (atCentre) {
                ISOTROPIC.sample(position, t, rng, out);
            }
        };
    }

    Carrier carrier() {
        return new Carrier(speed, detachRate, this::aim);
    }

    private void aim(double[] position, double t, UniformRandomProvider rng, double[] out) {
        direction.sample(position, t, rng, out);
        double largest = 0;
        for (double component : out) {
            largest = Math.max(largest, Math.abs(component));
        }
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            throw Checks.refusal(
                    "the direction", "finite and not 0", Checks.format(out) + " at " + Checks.place(position, t));
        }
        double square = 0;
        for (int axis = 0; axis < out.length; axis++) {
            out[axis] /= largest;
            square += out[axis] * out[axis];
        }
        double length = Math.sqrt(square);
        for (int axis = 0; axis < out.length; axis++) {
            out[axis] /= length;
        }
    }
}
