package org.firstpassage.kmc;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.WalkFactory;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Domain;

/**
 * Diffusion with a {@link Rate} inside one {@link Domain} of the caller's choice, as a many-particle code needs it. The
 * domain is placed in the coordinates of the rate, and the rate is bounded over that place alone. Immutable, and
 * thread-safe if the domain is; cheap enough to make for each event.
 *
 * <pre>{@code
 * Domain disk = Disk.of(r, diffusion, Wall.ABSORBING);
 * Event event = ProtectiveDomain.of(disk, new double[] {-r, -r}, new double[] {r, r})
 *         .at(position)
 *         .next(rate, position, now, tMax, rng);
 * }</pre>
 */
public final class ProtectiveDomain {
    private final Domain domain;
    private final double[] low;
    private final double[] high;
    private final double[] origin;

    private ProtectiveDomain(Domain domain, double[] low, double[] high, double[] origin) {
        this.domain = domain;
        this.low = low;
        this.high = high;
        this.origin = origin;
    }

    /**
     * Returns a domain whose coordinates are those of the rate.
     *
     * @param domain any domain, the caller's own included; only its {@link Domain#hop} is used
     * @param low the lowest corner of a box around all that the particle can reach, in the domain's coordinates
     * @param high the highest corner
     * @return the protective domain
     */
    public static ProtectiveDomain of(Domain domain, double[] low, double[] high) {
        int dimension = domain.dimension();
        Checks.point("low", low, dimension);
        Checks.point("high", high, dimension);
        for (int axis = 0; axis < dimension; axis++) {
            Checks.require(high[axis] >= low[axis], "high", "at least low", high[axis]);
        }
        return new ProtectiveDomain(domain, low.clone(), high.clone(), new double[dimension]);
    }

    /**
     * Returns this domain in another place.
     *
     * @param origin where the domain's own origin lies, in the coordinates of the rate
     * @return the moved copy
     */
    public ProtectiveDomain at(double... origin) {
        return new ProtectiveDomain(domain, low, high, Checks.point("origin", origin.clone(), low.length));
    }

    /**
     * Draws the next event, exactly. {@link Outcome#ABSORBED} means that a wall or sink of the domain took the
     * particle.
     *
     * @param rate the rate of annihilation
     * @param start a point of the domain, in the coordinates of the rate, as the event's position is
     * @param t0 the start time, finite and 0 or more
     * @param tMax when to stop, at least {@code t0}; may be infinite
     * @param rng the source of randomness
     * @return the event
     * @throws IllegalArgumentException for a start outside or a bad value of the rate; also if {@code tMax} is infinite
     *     and the run cannot end or has not done so in 2²⁷ hops
     */
    public Event next(Rate rate, double[] start, double t0, double tMax, UniformRandomProvider rng) {
        Checks.times(t0, tMax);
        Checks.point("start", start, low.length);
        Majorant majorant = Objects.requireNonNull(rate, "rate").majorant(placed(low), placed(high), t0, tMax);
        WalkFactory walks = new WalkFactory(DomainMover::new, rate.reaction(), majorant, null, true);
        Walk walk = walks.begin(walks.newMover(), start, t0, rng);
        rate.checkAtStart(start, t0);
        return new Event(walk.end(walk.advance(tMax)), null, 0);
    }

    private double[] placed(double[] point) {
        double[] placed = new double[point.length];
        for (int axis = 0; axis < point.length; axis++) {
            placed[axis] = origin[axis] + point[axis];
        }
        return placed;
    }

    /** Always chooses the caller's domain. */
    private final class DomainMover extends Mover {
        private final double[] local = new double[low.length];

        DomainMover() {
            super(low.length);
        }

        @Override
        public void place(double[] start) {
            for (int axis = 0; axis < local.length; axis++) {
                if (start[axis] < origin[axis] + low[axis] || start[axis] > origin[axis] + high[axis]) {
                    throw Checks.refusal("start", "inside the domain", Checks.format(start));
                }
                // Taking the origin off may round a start on a side to just beyond it.
                local[axis] = Math.max(low[axis], Math.min(high[axis], start[axis] - origin[axis]));
                position[axis] = start[axis];
            }
        }

        @Override
        public Zone choose(Zone zone, double t) {
            return zone;
        }

        @Override
        public double hop(double horizon, UniformRandomProvider rng) {
            double exit;
            try {
                exit = domain.hop(local, horizon, rng);
            } catch (IllegalArgumentException refusal) {
                exit = hopFromBeside(horizon, rng, refusal);
            }
            for (int axis = 0; axis < local.length; axis++) {
                position[axis] = origin[axis] + local[axis];
            }
            wall = exit == NO_EXIT ? NO_WALL : 0;
            return exit;
        }

        /** Taking the origin off can round a start on a curved or slanted wall to just beyond it. */
        private double hopFromBeside(double horizon, UniformRandomProvider rng, IllegalArgumentException refusal) {
            for (int corner = 0; corner < 1 << local.length; corner++) {
                for (int axis = 0; axis < local.length; axis++) {
                    double grain = Math.ulp(Math.abs(position[axis]) + Math.abs(origin[axis]));
                    double beside = position[axis] - origin[axis] + ((corner >> axis & 1) == 0 ? -grain : grain);
                    local[axis] = Math.max(low[axis], Math.min(high[axis], beside));
                }
                try {
                    return domain.hop(local, horizon, rng);
                } catch (IllegalArgumentException again) {
                    refusal.addSuppressed(again);
                }
            }
            throw new IllegalArgumentException(
                    "the domain refuses a hop from the start " + Checks.format(position) + "; in its own coordinates, "
                            + refusal.getMessage(),
                    refusal);
        }

        @Override
        public double fly(double[] direction, double length) {
            throw new UnsupportedOperationException("a caller's domain has no transport");
        }
    }
}
