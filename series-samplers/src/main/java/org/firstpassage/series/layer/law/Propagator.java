package org.firstpassage.series.layer.law;

import static org.firstpassage.series.math.Exponentials.logSum;

import java.util.function.ToDoubleFunction;
import org.firstpassage.series.Exit;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.DecayRate;
import org.firstpassage.series.layer.transform.DecayRates;
import org.jspecify.annotations.Nullable;

/**
 * The logarithms of the densities and fluxes in a layer. An inversion loses digits if the transform is dominated by
 * paths that ended long before t. So the paths are divided, by whether they reach some point, into routes that each
 * keep relative accuracy, and the routes are added. Decay rates are found when first needed; a race finds them twice.
 */
final class Propagator {
    /** Paths stay in a box of four such multiples of √t with a probability under e^(−60). */
    private static final double NEIGHBOURHOOD = 1.0 / 20;

    /** Such a box decays at least four times as fast as the slowest mode of the whole layer. */
    private static final double WIDEST_NEIGHBOURHOOD = 1.0 / 64;

    /** The exponent by which the second mode must lag, to cover a first mode of tiny weight. */
    private static final double SETTLED_EXPONENT = 120;

    private static final double ALL = Double.POSITIVE_INFINITY;

    private final Layer layer;
    private @Nullable DecayRate slowest;
    private @Nullable DecayRate second;
    private @Nullable Propagator drained;

    Propagator(Layer layer) {
        this.layer = layer;
    }

    Layer layer() {
        return layer;
    }

    DecayRate slowest() {
        DecayRate known = slowest;
        if (known == null) {
            known = DecayRates.slowest(layer);
            slowest = known;
        }
        return known;
    }

    /** The time after which only the slowest mode is left, or infinity if that is plainly later than t. */
    private double settledBy(double t) {
        double length = layer.upper() - layer.lower();
        if (!(t > length * length)) {
            return Double.POSITIVE_INFINITY;
        }
        DecayRate next = second;
        if (next == null) {
            next = DecayRates.of(layer, 2);
            second = next;
        }
        double gap = Math.max(next.minus(slowest()), 0x1p-36 * next.waveSquared());
        return Math.max(length * length, SETTLED_EXPONENT / gap);
    }

    /** Whether the drift brings particles to a wall faster than it takes them: κ &lt; |v|/2. */
    boolean holdsAtWall() {
        double drift = layer.drift();
        double wall = drift < 0 ? layer.lower() : layer.upper();
        return wall < ALL && layer.reactivityAt(wall) < 0.5 * Math.abs(drift);
    }

    double logDensity(double start, double end, double t, Frame frame) {
        return logArrivals(start, end, null, t, frame);
    }

    double logFlux(double start, Exit exit, double t, Frame frame) {
        return logArrivals(start, layer.place(exit), exit, t, frame);
    }

    /** The probability of leaving that way by time t. Early paths are part of it, so they need no cutting off. */
    double logLeftBefore(double start, Exit exit, double t) {
        return sum(start, layer.place(exit), exit, t, false, route -> route.logBefore(t));
    }

    /** The probability of leaving that way after time t. */
    double logLeftAfter(double start, Exit exit, double t) {
        if (t > settledBy(t) && slowest().rate() > Route.LEAST_RATE) {
            return logFlux(start, exit, t, Frame.NONE) - Math.log(slowest().rate());
        }
        return sum(start, layer.place(exit), exit, t, true, route -> route.logAfter(t));
    }

    private double logArrivals(double x, double y, @Nullable Exit exit, double t, Frame frame) {
        double settled = settledBy(t);
        if (t > settled) {
            Frame own = new Frame(0, slowest());
            return sum(x, y, exit, settled, true, route -> route.logDensity(settled, own))
                    - frame.excess(slowest()) * t;
        }
        return sum(x, y, exit, t, true, route -> route.logDensity(t, frame));
    }

    /** Paths that touch a holding wall linger there, however few they are, so they are a route of their own. */
    private double sum(double x, double y, @Nullable Exit exit, double t, boolean late, ToDoubleFunction<Route> part) {
        if (holdsAtWall() && layer.drift() * layer.drift() * t > 1 && slowest().waveSquared() < 0) {
            double wall = layer.drift() < 0 ? layer.lower() : layer.upper();
            if (x == wall || y == wall) {
                return part.applyAsDouble(new Route(this, layer, x, x, y, exit));
            }
            Propagator others = drained();
            return logSum(
                    part.applyAsDouble(new Route(this, others.layer, x, wall, y, exit)),
                    others.sum(x, y, exit, t, late, part));
        }
        if (!late) {
            return part.applyAsDouble(new Route(this, layer, x, x, y, exit));
        }
        double reach = Math.min(NEIGHBOURHOOD * Math.sqrt(t), WIDEST_NEIGHBOURHOOD * (layer.upper() - layer.lower()));
        if (holdsAtWall()) {
            // A wider box could hold a slow mode of its own.
            reach = Math.min(reach, 0.5 / Math.abs(layer.drift()));
        }
        return layer.sink() * reach > NEIGHBOURHOOD
                ? sumBySide(x, y, exit, reach, part)
                : sumOutsideBox(x, y, exit, reach, part);
    }

    /** A strong sink parts the layer. The near side may be empty long before the few paths return from the far one. */
    private double sumBySide(double x, double y, @Nullable Exit exit, double reach, ToDoubleFunction<Route> part) {
        double above = Math.max(x, y) - layer.sinkAt();
        double below = layer.sinkAt() - Math.min(x, y);
        double cut = layer.sinkAt() + (below >= above ? 2 : -2) * reach;
        if (Math.min(above, below) > reach || cut <= layer.lower() || cut >= layer.upper() || cut == layer.sinkAt()) {
            return sumOutsideBox(x, y, exit, reach, part);
        }
        Layer near = below >= above ? layer.between(-ALL, cut) : layer.between(cut, ALL);
        double returned = part.applyAsDouble(new Route(this, near, x, cut, y, exit));
        return near.upper() - near.lower() < 4 * reach
                ? returned
                : logSum(returned, new Propagator(near).sumOutsideBox(x, y, exit, reach, part));
    }

    /** Two close points beside a wall, the centre or the sink are joined mostly by short paths. Only those that go away count. */
    private double sumOutsideBox(double x, double y, @Nullable Exit exit, double reach, ToDoubleFunction<Route> part) {
        double low = Math.min(x, y) - reach;
        double high = Math.max(x, y) + reach;
        boolean atLower = low <= layer.lower();
        boolean atUpper = high >= layer.upper();
        boolean atSink = layer.sink() > 0 && low < layer.sinkAt() && layer.sinkAt() < high;
        boolean resolved = low < Math.min(x, y) && high > Math.max(x, y);
        if (Math.abs(y - x) > 2 * reach || !resolved || !(atLower || atUpper || atSink)) {
            return part.applyAsDouble(new Route(this, layer, x, x, y, exit));
        }
        Layer box = layer.between(atLower ? -ALL : low, atUpper ? ALL : high);
        return logSum(
                atLower ? -ALL : part.applyAsDouble(new Route(this, box, x, low, y, exit)),
                atUpper ? -ALL : part.applyAsDouble(new Route(this, box, x, high, y, exit)));
    }

    /** The same layer, but its holding wall absorbs. */
    private Propagator drained() {
        Propagator known = drained;
        if (known == null) {
            known = new Propagator(
                    layer.drift() < 0 ? layer.between(layer.lower(), ALL) : layer.between(-ALL, layer.upper()));
            drained = known;
        }
        return known;
    }
}
