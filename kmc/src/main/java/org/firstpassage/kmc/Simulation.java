package org.firstpassage.kmc;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Carrier;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.WalkEnd;
import org.firstpassage.kmc.walk.WalkFactory;
import org.firstpassage.series.Escape;
import org.jspecify.annotations.Nullable;

/**
 * Draws the next event of a particle whose density follows ∂P/∂t = D∆P − k(r, t)P in a geometry. There is no time step.
 * Hops are exact to within rounding, except for those of the maximum-distance method, which assume that the particle
 * moves less than γ√(D∆t): near most reflecting corners of a polygon, and near the reflecting rim of a disk or ball in
 * which the rate has local bounds. Events report a bound on the error from those.
 *
 * <p>Immutable and thread-safe. Keep one simulation for many draws, since it caches the bounds of the rate for the
 * latest {@code tMax}. The cache never affects a result.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.of(Geometry.disk(1).withAllWalls(Wall.ABSORBING), 1).withRate(Rate.constant(2));
 * Event event = simulation.next(new double[] {0, 0}, Double.POSITIVE_INFINITY, rng);
 * }</pre>
 */
public final class Simulation {
    private static final double DEFAULT_ERROR = 1e-12;

    private final Medium medium;
    private final Rate rate;
    private final @Nullable Carrier transport;
    private final Accuracy accuracy;
    private volatile @Nullable Majorant latest;

    /** What stays the same when a simulation is changed, and may be costly to prepare. */
    private record Medium(Geometry geometry, double diffusion, boolean hasExit, DoubleFunction<Mover> movers) {}

    private record Accuracy(double gamma, double errorPerHop) {
        static Accuracy ofError(int dimension, double errorPerHop) {
            return new Accuracy(Escape.gammaFor(dimension, errorPerHop), errorPerHop);
        }
    }

    private Simulation(Medium medium, Rate rate, @Nullable Carrier transport, Accuracy accuracy) {
        this.medium = medium;
        this.rate = rate;
        this.transport = transport;
        this.accuracy = accuracy;
    }

    /**
     * Returns plain diffusion in a geometry, with an error of 10⁻¹² for each maximum-distance hop.
     *
     * @param geometry the region and its walls
     * @param diffusion the diffusion coefficient D, positive and finite
     * @return the simulation
     */
    public static Simulation of(Geometry geometry, double diffusion) {
        Checks.positive("diffusion", diffusion);
        Medium medium = new Medium(geometry, diffusion, geometry.hasExit(), geometry.movers(diffusion));
        return new Simulation(medium, Rate.none(), null, Accuracy.ofError(geometry.dimension(), DEFAULT_ERROR));
    }

    /**
     * Returns this simulation with another rate.
     *
     * @param rate the rate of annihilation, or of attachment if there is transport
     * @return the changed copy
     * @throws IllegalArgumentException for a grid that does not cover the geometry
     */
    public Simulation withRate(Rate rate) {
        rate.requireCover(medium.geometry.shape());
        return new Simulation(medium, rate, transport, accuracy);
    }

    /**
     * Returns this simulation with particles that attach at the rate, and are never annihilated.
     *
     * @param transport how they move while attached
     * @return the changed copy
     */
    public Simulation withTransport(Transport transport) {
        return new Simulation(
                medium, rate, Objects.requireNonNull(transport, "transport").carrier(), accuracy);
    }

    /**
     * Returns this simulation with another γ for the maximum-distance method. The error per hop is then 1 − w(γ).
     *
     * @param gamma from 1 to 100; the duration of such a hop goes as 1/γ²
     * @return the changed copy
     */
    public Simulation withGamma(double gamma) {
        Checks.require(gamma >= 1 && gamma <= 100, "gamma", "from 1 to 100", gamma);
        double error = Escape.probability(medium.geometry.dimension(), gamma);
        return new Simulation(medium, rate, transport, new Accuracy(gamma, error));
    }

    /**
     * Returns this simulation with the γ that gives each maximum-distance hop a chosen chance of being wrong.
     *
     * @param errorPerHop above 0 and at most 0.5
     * @return the changed copy
     */
    public Simulation withErrorPerHop(double errorPerHop) {
        Checks.require(errorPerHop > 0 && errorPerHop <= 0.5, "errorPerHop", "above 0 and at most 0.5", errorPerHop);
        return new Simulation(medium, rate, transport, Accuracy.ofError(medium.geometry.dimension(), errorPerHop));
    }

    /**
     * Returns the geometry.
     *
     * @return the region and its walls
     */
    public Geometry geometry() {
        return medium.geometry;
    }

    /**
     * Returns γ, the maximum distance of a hop in units of √(D∆t).
     *
     * @return γ
     */
    public double gamma() {
        return accuracy.gamma;
    }

    /**
     * Returns the chance that a particle goes beyond the maximum distance in one hop.
     *
     * @return 1 − w(γ)
     */
    public double errorPerHop() {
        return accuracy.errorPerHop;
    }

    /**
     * Draws the next event of a particle that starts at time 0.
     *
     * @param start a point of the geometry; on an absorbing wall the particle is absorbed at once
     * @param tMax when to stop; may be infinite
     * @param rng the source of randomness
     * @return the event
     * @see #next(double[], double, double, UniformRandomProvider)
     */
    public Event next(double[] start, double tMax, UniformRandomProvider rng) {
        return next(start, 0, tMax, rng);
    }

    /**
     * Draws the next event of a particle. Going on from an event that is {@link Outcome#ALIVE} has the law of one
     * unbroken run, except with transport, since every call starts with a particle that is not attached.
     *
     * @param start a point of the geometry; on an absorbing wall the particle is absorbed at once
     * @param t0 the start time, finite and 0 or more
     * @param tMax when to stop, at least {@code t0}; may be infinite
     * @param rng the source of randomness
     * @return the event
     * @throws IllegalArgumentException for a start outside or a bad value of the rate; also if {@code tMax} is infinite,
     *     no wall absorbs, and the rate cannot end the run or has not done so in 2²⁷ hops
     * @throws java.util.concurrent.CancellationException if the thread is interrupted during a long run
     */
    public Event next(double[] start, double t0, double tMax, UniformRandomProvider rng) {
        checkRun(t0, tMax);
        checkStart(start, t0);
        WalkFactory walks = walks(t0, tMax);
        Walk walk = walks.begin(walks.newMover(), start, t0, rng);
        return event(walk.end(walk.advance(tMax)));
    }

    void checkRun(double t0, double tMax) {
        Checks.times(t0, tMax);
        if (tMax == Double.POSITIVE_INFINITY && !medium.hasExit && (rate.isNone() || transport != null)) {
            throw new IllegalArgumentException(
                    "the run can never end: no wall absorbs, nothing annihilates, and tMax is infinite");
        }
    }

    void checkStart(double[] start, double t0) {
        if (!medium.geometry.shape().contains(Checks.point("start", start, medium.geometry.dimension()))) {
            throw Checks.refusal("start", "inside the geometry", Checks.format(start));
        }
        rate.checkAtStart(start, t0);
    }

    WalkFactory walks(double t0, double tMax) {
        Supplier<Mover> movers = () -> medium.movers.apply(accuracy.gamma);
        return new WalkFactory(movers, rate.reaction(), majorant(t0, tMax), transport, !medium.hasExit);
    }

    private Majorant majorant(double t0, double tMax) {
        Majorant majorant = latest;
        if (majorant == null || !majorant.serves(t0, tMax)) {
            majorant = rate.majorant(medium.geometry.shape(), medium.diffusion, t0, tMax);
            latest = majorant;
        }
        return majorant;
    }

    Event event(WalkEnd end) {
        String name =
                end.wall == Mover.NO_WALL ? null : medium.geometry.wallNames().get(end.wall);
        return new Event(end, name, accuracy.errorPerHop);
    }
}
