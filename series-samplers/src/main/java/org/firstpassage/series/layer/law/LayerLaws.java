package org.firstpassage.series.layer.law;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.law.SampledLaw;
import org.firstpassage.series.law.ScaledLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.transform.DecayRates;
import org.firstpassage.series.layer.transform.ExitChances;
import org.firstpassage.series.math.Exponentials;

/** The laws of a layer, in the caller's units and with the checks of the arguments. */
public record LayerLaws(Layer layer, LayerUnits units, String startName) {
    /** A reduced time that stands for infinity, and its inverse for 0. */
    private static final double LATEST = 1e280;

    /** At this multiple of 1/v² a cloud that drifts onto the half-line's wall has its final shape to rounding. */
    private static final double FINAL_SHAPE = 1e18;

    /** From this exponent on, a factor that all ways out share is left out of their logarithms. */
    private static final double LARGE_EXPONENT = 100;

    /** By this exponent of decay the hazard has reached its limit, and the logarithms still hold nine decimals. */
    private static final double SETTLED_HAZARD = 1e6;

    /** The law by any way. It draws by inversion, so a sampler may fall back on it. */
    public Law exitTime(double start) {
        Compartment part = compartment(start);
        if (!part.layer().hasExit()) {
            return PointMass.NEVER;
        }
        if (part.absorbed()) {
            return PointMass.AT_ONCE;
        }
        return scaled(
                DriftExitTime.serves(part.layer())
                        ? new EitherWallExitTime(part.layer(), part.start())
                        : LayerExitTime.byAnyWay(part.layer(), part.start()));
    }

    public Law exitTime(double start, ToDoubleFunction<UniformRandomProvider> sampler) {
        return SampledLaw.of(exitTime(start), sampler);
    }

    public Law exitTime(double start, Exit exit) {
        Compartment part = compartment(start, exit);
        Exit way = part.way(exit);
        if (way == null) {
            requireOpen(exit);
            throw new IllegalArgumentException(
                    "exit must be within reach, but nothing from " + startName + " = " + start + " gets to " + exit);
        }
        if (part.absorbed() && part.layer().place(way) == part.start()) {
            return PointMass.AT_ONCE;
        }
        return scaled(
                DriftExitTime.serves(part.layer())
                        ? new DriftExitTime(part.layer(), part.start(), way)
                        : LayerExitTime.given(part.layer(), part.start(), way));
    }

    public double exitProbability(double start, Exit exit) {
        return Math.exp(logExitProbability(start, exit));
    }

    public double logExitProbability(double start, Exit exit) {
        Compartment part = compartment(start, exit);
        Exit way = part.way(exit);
        if (way == null) {
            return Double.NEGATIVE_INFINITY;
        }
        if (part.absorbed()) {
            return part.layer().place(way) == part.start() ? 0 : Double.NEGATIVE_INFINITY;
        }
        if (DriftExitTime.serves(part.layer())) {
            return new DriftExitTime(part.layer(), part.start(), way).logProbability();
        }
        // Near 1, the other ways give the logarithm more accurately.
        ExitChances chances = new ExitChances(part.layer(), part.start());
        double own = chances.log(way);
        if (own < -1) {
            return own;
        }
        double others = Math.exp(chances.logNever());
        for (Exit other : part.layer().exits()) {
            others += other == way ? 0 : Math.exp(chances.log(other));
        }
        return Math.log1p(0 - others);
    }

    public double exitShare(double start, double t, Exit exit) {
        Compartment part = compartment(start, exit);
        Layer within = part.layer();
        double tau = Math.max(1 / LATEST, finite(within, tau(t)));
        if (!within.hasExit()) {
            throw Arguments.noExit(t);
        }
        Exit way = part.way(exit);
        if (way == null || within.exits().size() == 1) {
            return way == null ? 0 : 1;
        }
        if (part.absorbed() && t == 0) {
            return within.place(way) == part.start() ? 1 : 0;
        }
        Propagator propagator = new Propagator(within);
        Frame frame = sharedFrame(propagator, part.start(), tau);
        double own = propagator.logFlux(part.start(), way, tau, frame);
        double total = own;
        for (Exit other : within.exits()) {
            if (other != way) {
                total = Exponentials.logSum(total, propagator.logFlux(part.start(), other, tau, frame));
            }
        }
        return Math.exp(own - total);
    }

    public double decayRate(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be 1 or more, but is " + k);
        }
        if (!layer.bounded()) {
            throw new IllegalArgumentException("an unbounded shape has no decay rates, but k = " + k + " is asked for");
        }
        return units.tau(
                Compartment.isParted(layer)
                        ? Compartment.rate(layer, k)
                        : DecayRates.of(layer, k).rate());
    }

    /** The exponential rate at which the survival ends; 0 if it falls more slowly, or some particles never leave. */
    public double survivalRate(double start) {
        Layer within = compartment(start).layer();
        return within.bounded() || within.drift() < 0
                ? units.tau(DecayRates.slowest(within).rate())
                : 0;
    }

    /** The logarithm of the survivors' rate of leaving at time t, with the limits of {@link #exitShare}. */
    public double logHazard(double start, double t) {
        Compartment part = compartment(start);
        Layer within = part.layer();
        LayerExitTime law = LayerExitTime.byAnyWay(within, part.start());
        double rate = DecayRates.slowest(within).rate();
        double tau = Math.max(1 / LATEST, Math.min(tau(t), Math.min(LATEST, SETTLED_HAZARD / rate)));
        return law.logPdf(tau) - law.logSf(tau) + Math.log(units.tau(1));
    }

    /** The position or radius given survival. It draws by inversion, so a sampler may fall back on it. */
    public Law position(double start, double t) {
        Compartment part = compartment(start);
        Layer within = part.layer();
        double tau = tau(t);
        if (!within.bounded() && within.drift() >= 0 && tau == Double.POSITIVE_INFINITY) {
            return new PointMass(Double.POSITIVE_INFINITY);
        }
        tau = finite(within, tau);
        double centre = part.start() + within.drift() * tau;
        boolean free = within.drift() == 0 || (centre >= within.lower() && centre <= within.upper());
        if (tau < 1 / LATEST || (free && Math.sqrt(tau) < Math.ulp(centre))) {
            return new PointMass(units.length(centre));
        }
        return new LayerPosition(within, units, part.start(), tau);
    }

    public void requireOpen(Exit exit) {
        if (!(layer.reactivity(Objects.requireNonNull(exit, "exit")) > 0)) {
            throw new IllegalArgumentException("exit must be a way out of this shape, but nothing leaves by " + exit);
        }
    }

    public double reduced(String name, double x) {
        return units.reduced(Arguments.within(
                name, x, units.length(layer.lower()), Math.min(units.length(layer.upper()), Double.MAX_VALUE)));
    }

    public double tau(double t) {
        return units.tau(Arguments.nonNegative("t", t));
    }

    private static double finite(Layer layer, double tau) {
        if (!layer.bounded() && layer.drift() == 0 && tau < Double.POSITIVE_INFINITY) {
            return tau;
        }
        boolean settles = !layer.bounded() && layer.drift() < 0;
        return Math.min(tau, settles ? Math.min(LATEST, FINAL_SHAPE / layer.drift() / layer.drift()) : LATEST);
    }

    private static Frame sharedFrame(Propagator propagator, double start, double tau) {
        Layer layer = propagator.layer();
        double nearest = Double.POSITIVE_INFINITY;
        for (Exit exit : layer.exits()) {
            nearest = Math.min(nearest, Math.abs(layer.place(exit) - start));
        }
        if (nearest * nearest > 4 * tau * Math.max(LARGE_EXPONENT, layer.drift() * layer.drift() * tau)) {
            return new Frame(nearest, null);
        }
        double length = layer.upper() - layer.lower();
        boolean late = tau > length * length || layer.drift() * layer.drift() * tau > LARGE_EXPONENT;
        return late && propagator.slowest().rate() * tau > LARGE_EXPONENT
                ? new Frame(0, propagator.slowest())
                : Frame.NONE;
    }

    private Compartment compartment(double start) {
        return Compartment.about(layer, reduced(startName, start), Exit.SINK);
    }

    private Compartment compartment(double start, Exit exit) {
        return Compartment.about(layer, reduced(startName, start), Objects.requireNonNull(exit, "exit"));
    }

    private Law scaled(AbstractLaw ofTau) {
        return new ScaledLaw(ofTau, units.time(1));
    }
}
