package org.firstpassage.kmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.rate.tree.Cache;
import org.firstpassage.kmc.rate.tree.OpenBounds;
import org.firstpassage.kmc.shape.BoxShape;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Carrier;
import org.firstpassage.kmc.walk.Fate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Trial;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.WalkEnd;
import org.firstpassage.kmc.walk.WalkFactory;
import org.firstpassage.series.Escape;
import org.jspecify.annotations.Nullable;

/**
 * Draws the next event of a particle whose density follows ∂P/∂t = D∆P − v·∇P − k(r, t)P in a geometry. There is no
 * time step: the particle <em>hops</em> across simple shapes whose laws are known.
 *
 * <p>Most hops are exact to within rounding. Some beside curved walls and corners are not, and each of those errs by
 * the {@link #errorPerHop error per hop}, which {@link Event#errorBound} adds up. Such a hop typically ignores all walls
 * beyond the distance γ√(D∆t), where ∆t is its duration. A {@link #withTolerance tolerance} allows a larger bias, for
 * speed.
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

    private static final double LARGEST_TOLERANCE = 0.1;

    private final Motion motion;
    private final Rate rate;
    private final @Nullable Carrier transport;
    private final Accuracy accuracy;
    private volatile @Nullable Majorant latest;

    /** What stays the same when the rate or the accuracy is changed, and may be costly to prepare. */
    private record Motion(Geometry geometry, Medium medium, boolean hasExit, Function<Accuracy, Mover> movers) {
        static Motion of(Geometry geometry, double diffusion, List<Double> drift) {
            Medium medium = new Medium(geometry.walls(), diffusion, drift);
            return new Motion(
                    geometry, medium, geometry.hasExit(), geometry.shape().movers(medium));
        }
    }

    private Simulation(Motion motion, Rate rate, @Nullable Carrier transport, Accuracy accuracy) {
        this.motion = motion;
        this.rate = rate;
        this.transport = transport;
        this.accuracy = accuracy;
    }

    private static Accuracy accuracy(Geometry geometry, double errorPerHop, double tolerance) {
        return new Accuracy(Escape.gammaFor(geometry.dimension(), errorPerHop), errorPerHop, tolerance);
    }

    /**
     * Returns plain diffusion in a geometry, with an error per hop of 10⁻¹² and no tolerance.
     *
     * @param geometry the region and its walls
     * @param diffusion the diffusion coefficient D, positive and finite
     * @return the simulation
     */
    public static Simulation of(Geometry geometry, double diffusion) {
        Checks.positive("diffusion", diffusion);
        Motion motion = Motion.of(geometry, diffusion, List.of());
        return new Simulation(motion, Rate.none(), null, accuracy(geometry, DEFAULT_ERROR, 0));
    }

    /**
     * Returns this simulation with another rate.
     *
     * @param rate the rate of annihilation, or of attachment if there is transport
     * @return the changed copy
     * @throws IllegalArgumentException for a grid that does not cover the geometry
     */
    public Simulation withRate(Rate rate) {
        rate.requireCover(motion.geometry.shape());
        return new Simulation(motion, rate, transport, accuracy);
    }

    /**
     * Returns this simulation with particles that attach at the rate, and are never annihilated.
     *
     * @param transport how they move while attached
     * @return the changed copy
     */
    public Simulation withTransport(Transport transport) {
        return new Simulation(
                motion, rate, Objects.requireNonNull(transport, "transport").carrier(), accuracy);
    }

    /**
     * Returns this simulation with another γ: a hop that ignores all walls beyond the distance ∆r lasts (∆r/γ)²/D. The
     * error per hop is then {@link Escape#probability}, the chance of getting further than that.
     *
     * @param gamma from 1 to 100; the duration of such a hop goes as 1/γ²
     * @return the changed copy
     */
    public Simulation withGamma(double gamma) {
        Checks.require(gamma >= 1 && gamma <= 100, "gamma", "from 1 to 100", gamma);
        double error = Escape.probability(motion.geometry.dimension(), gamma);
        return new Simulation(motion, rate, transport, new Accuracy(gamma, error, tolerance()));
    }

    /**
     * Returns this simulation with another error for each hop that is not exact, and the {@link #withGamma γ} for it.
     *
     * @param errorPerHop above 0 and at most 0.5
     * @return the changed copy
     */
    public Simulation withErrorPerHop(double errorPerHop) {
        Checks.require(errorPerHop > 0 && errorPerHop <= 0.5, "errorPerHop", "above 0 and at most 0.5", errorPerHop);
        return new Simulation(motion, rate, transport, accuracy(geometry(), errorPerHop, tolerance()));
    }

    /**
     * Returns this simulation with hops that may overlap gently bending walls, and are folded back at them. That is
     * much faster near spheres, rims and finely traced polygons. The bias of any share, and the relative bias of a mean
     * time, stayed under the tolerance in all measurements, but that is not proved.
     *
     * @param tolerance from 0, which is the default and allows no such bias, to 0.1
     * @return the changed copy
     * @since 1.1
     */
    public Simulation withTolerance(double tolerance) {
        Checks.require(tolerance >= 0 && tolerance <= LARGEST_TOLERANCE, "tolerance", "from 0 to 0.1", tolerance);
        return new Simulation(motion, rate, transport, new Accuracy(gamma(), errorPerHop(), tolerance));
    }

    /**
     * Returns this simulation with a constant drift of the diffusing particle. It does not act on one that is attached.
     *
     * @param velocity one finite component for each axis
     * @return the changed copy
     * @throws IllegalArgumentException for a drift other than 0, unless the geometry is a box or open space, and has no
     *     spheres
     * @since 1.1
     */
    public Simulation withDrift(double... velocity) {
        Geometry geometry = geometry();
        List<Double> drift = Arrays.stream(Checks.point("drift", velocity, geometry.dimension()))
                .boxed()
                .toList();
        boolean still = drift.stream().allMatch(component -> component == 0);
        boolean flat = geometry.shape().outer instanceof BoxShape || !geometry.isBounded();
        if (!still && !(flat && geometry.spheres().isEmpty())) {
            throw new IllegalArgumentException("drift needs a box or open space, with no spheres: beside a curved or"
                    + " slanted wall the axes do not move independently, and no exact hop is known");
        }
        Motion drifting = Motion.of(geometry, motion.medium.diffusion(), still ? List.of() : drift);
        return new Simulation(drifting, rate, transport, accuracy);
    }

    /**
     * Returns the bias that {@link #withTolerance} allows.
     *
     * @return the tolerance; 0 for the exact method
     * @since 1.1
     */
    public double tolerance() {
        return accuracy.tolerance();
    }

    /**
     * Returns the drift.
     *
     * @return a new array, with one component of the velocity for each axis
     * @since 1.1
     */
    public double[] drift() {
        double[] velocity = new double[geometry().dimension()];
        Arrays.setAll(velocity, motion.medium::velocity);
        return velocity;
    }

    /**
     * Returns the geometry.
     *
     * @return the region and its walls
     */
    public Geometry geometry() {
        return motion.geometry;
    }

    /**
     * Returns γ: the distance, in units of √(D∆t), beyond which some hops of the duration ∆t ignore the walls.
     *
     * @return γ
     */
    public double gamma() {
        return accuracy.gamma();
    }

    /**
     * Returns the error of each hop that is not exact: the chance that the particle gets further than γ√(D∆t) in it.
     *
     * @return a probability
     */
    public double errorPerHop() {
        return accuracy.errorPerHop();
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
     *     and nothing can end the run, or nothing that might end it has done so in 2²⁷ hops
     * @throws java.util.concurrent.CancellationException if the thread is interrupted during a long run
     */
    public Event next(double[] start, double t0, double tMax, UniformRandomProvider rng) {
        checkRun(t0, tMax);
        checkStart(start, t0);
        WalkFactory walks = walks(t0, tMax);
        Walk walk = walks.begin(walks.newMover(), start, t0, rng);
        return event(walk.end(walk.advance(tMax)));
    }

    /**
     * Follows one particle from time 0, and notes where it is at some times.
     *
     * @param start a point of the geometry
     * @param times finite, 0 or more, and increasing
     * @param rng the source of randomness
     * @return an event that is {@link Outcome#ALIVE} for each time that the particle lives to see, and then its end, if
     *     that comes before the last time
     * @since 1.1
     */
    public List<Event> path(double[] start, double[] times, UniformRandomProvider rng) {
        Checks.increasing("times", times);
        double tMax = times.length == 0 ? 0 : times[times.length - 1];
        Checks.nonNegative("times", times.length == 0 ? 0 : times[0]);
        checkStart(start, 0);
        WalkFactory walks = walks(0, tMax);
        Walk walk = walks.begin(walks.newMover(), start, 0, rng);
        List<Event> path = new ArrayList<>();
        Fate fate = Fate.ALIVE;
        for (int i = 0; i < times.length && fate == Fate.ALIVE; i++) {
            fate = walk.advance(times[i]);
            path.add(event(walk.end(fate)));
        }
        return List.copyOf(path);
    }

    /**
     * Estimates how many times faster runs would be with a tolerance, from trial runs that take a fraction of a second.
     * It compares the simulated time that the two methods cover for the same work, so it is rough, but repeatable.
     *
     * @param tolerance from 0 to 0.1
     * @param start a typical start
     * @param tMax when runs stop; may be infinite
     * @return the factor; about 1 if the tolerance would change nothing
     * @since 1.1
     */
    public double estimateSpeedUp(double tolerance, double[] start, double tMax) {
        Simulation tolerant = withTolerance(tolerance);
        checkRun(0, tMax);
        checkStart(start, 0);
        WalkFactory walks = walks(0, tMax);
        tolerant.latest = latest;
        return Trial.speedUp(walks, tolerant.walks(0, tMax), start, tMax);
    }

    void checkRun(double t0, double tMax) {
        Checks.times(t0, tMax);
        if (tMax == Double.POSITIVE_INFINITY && !geometry().isBounded()) {
            checkEndlessOpenRun(t0);
        } else if (tMax == Double.POSITIVE_INFINITY && !motion.hasExit && (rate.isNone() || transport != null)) {
            String walls =
                    geometry().hasTarget() ? "spheres or patches cover every wall that absorbs" : "no wall absorbs";
            throw new IllegalArgumentException(
                    "the run can never end: " + walls + ", nothing annihilates, and tMax is infinite");
        }
    }

    private void checkEndlessOpenRun(double t0) {
        boolean fades = rate.isNone()
                || (majorant(t0, Double.POSITIVE_INFINITY) instanceof OpenBounds bounds && bounds.fadesAway());
        boolean ridesAway = transport != null && transport.detachRate() == 0 && !rate.isNone();
        if (geometry().dimension() == 2 && motion.medium.drift().isEmpty() && fades) {
            throw new IllegalArgumentException("the run would never end: in the open plane a particle neither escapes"
                    + " nor comes back within a finite mean time, so tMax must be finite");
        }
        if (transport != null && !fades && !ridesAway) {
            throw new IllegalArgumentException("the run would never end: in open space a particle that attaches however"
                    + " far away it is can never be said to have escaped, so tMax must be finite");
        }
    }

    void checkStart(double[] start, double t0) {
        if (!motion.geometry.shape().contains(Checks.point("start", start, motion.geometry.dimension()))) {
            int sphere = geometry().shape().wallAround(start);
            String rule = sphere == Mover.NO_WALL
                    ? "inside the geometry"
                    : "outside the sphere \"" + geometry().wallNames().get(sphere) + "\"";
            throw Checks.refusal("start", rule, Checks.format(start));
        }
        rate.checkAtStart(start, t0);
    }

    WalkFactory walks(double t0, double tMax) {
        // Folds cannot better a run that is a single exact hop.
        boolean oneHop = rate.reaction().isExact()
                && transport == null
                && geometry().shape().isOneDomain(motion.medium);
        Accuracy used = oneHop ? new Accuracy(gamma(), errorPerHop(), 0) : accuracy;
        Supplier<Mover> movers = () -> motion.movers.apply(used);
        // Spheres and patches may hide a wall, spheres may cage a particle, and open space need not bring it to one.
        boolean mayBeSealed = !motion.hasExit
                || !geometry().spheres().isEmpty()
                || !geometry().patches().isEmpty();
        return new WalkFactory(movers, rate.reaction(), majorant(t0, tMax), transport, mayBeSealed);
    }

    private Majorant majorant(double t0, double tMax) {
        Majorant majorant = latest;
        if (majorant == null || !majorant.serves(t0, tMax)) {
            majorant = rate.majorant(
                    motion.geometry.shape(),
                    motion.medium.diffusion(),
                    errorPerHop(),
                    t0,
                    tMax,
                    new Cache(Cache.USUAL_BYTES));
            latest = majorant;
        }
        return majorant;
    }

    Event event(WalkEnd end) {
        String name =
                end.wall == Mover.NO_WALL ? null : motion.geometry.wallNames().get(end.wall);
        return new Event(end, name, accuracy.errorPerHop());
    }
}
