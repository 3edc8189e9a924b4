package org.firstpassage.series.layer.law;

import static org.firstpassage.series.math.Exponentials.logSum;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.firstpassage.series.Exit;
import org.firstpassage.series.law.LogLaw;
import org.firstpassage.series.law.TimeMoments;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.ExitChances;

/** The exit time from a layer, by any way or given one. Every function is a sum over the ways, so none cancels. */
final class LayerExitTime extends LogLaw {
    private final Propagator propagator;
    private final double start;
    private final List<Exit> ways;
    private final double logMass;
    private final double logNever;

    private LayerExitTime(Layer layer, double start, List<Exit> ways, double logMass, double logNever) {
        super(0, Double.POSITIVE_INFINITY);
        propagator = new Propagator(layer);
        this.start = start;
        this.ways = ways;
        this.logMass = logMass;
        this.logNever = logNever;
    }

    static LayerExitTime byAnyWay(Layer layer, double start) {
        return new LayerExitTime(layer, start, layer.exits(), 0, new ExitChances(layer, start).logNever());
    }

    static LayerExitTime given(Layer layer, double start, Exit exit) {
        double logMass = new ExitChances(layer, start).log(exit);
        return new LayerExitTime(layer, start, List.of(exit), logMass, Double.NEGATIVE_INFINITY);
    }

    @Override
    public double logPdf(double t) {
        return overWays(exit -> propagator.logFlux(start, exit, t, Frame.NONE));
    }

    @Override
    public double logCdf(double t) {
        return overWays(exit -> propagator.logLeftBefore(start, exit, t));
    }

    @Override
    public double logSf(double t) {
        return logSum(logNever, overWays(exit -> propagator.logLeftAfter(start, exit, t)));
    }

    @Override
    protected double logMassAtInfinity() {
        return logNever;
    }

    /** The time to reach the first way out and to be taken there, roughly. */
    @Override
    public double centre() {
        Layer layer = propagator.layer();
        double soonest = Double.POSITIVE_INFINITY;
        for (Exit exit : ways) {
            double distance = Math.abs(layer.place(exit) - start) + 1 / layer.reactivity(exit);
            double resistance = 2 / distance + Math.abs(layer.drift()) + 2 / (layer.upper() - layer.lower());
            soonest = Math.min(soonest, distance / resistance);
        }
        return Math.min(Math.max(soonest, Double.MIN_NORMAL), Double.MAX_VALUE);
    }

    @Override
    public double width() {
        return centre();
    }

    @Override
    public double getMean() {
        return hasMoments() ? moments().mean() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double getVariance() {
        return hasMoments() ? moments().variance() : Double.POSITIVE_INFINITY;
    }

    private boolean hasMoments() {
        return logNever == Double.NEGATIVE_INFINITY && propagator.slowest().rate() > 0x1p-1000;
    }

    /** With strong drift the paths arrive in narrow fronts: directly, and by way of either wall. */
    private TimeMoments moments() {
        Layer layer = propagator.layer();
        double speed = Math.abs(layer.drift());
        DoubleUnaryOperator arrival = distance -> speed * distance > 8 ? distance / speed : Double.NaN;
        double[] fronts = new double[2 * ways.size()];
        double earliest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ways.size(); i++) {
            double place = layer.place(ways.get(i));
            double wall = layer.drift() < 0 ? layer.lower() : layer.upper();
            fronts[2 * i] = arrival.applyAsDouble(Math.abs(place - start));
            fronts[2 * i + 1] = arrival.applyAsDouble(Math.abs(wall - start) + Math.abs(place - wall));
            earliest = Math.min(earliest, Math.abs(place - start));
        }
        double rate = propagator.slowest().rate();
        return new TimeMoments(this::logPdf, earliest / (200 / earliest + 4 * speed), rate, speed * speed, fronts);
    }

    private double overWays(ToDoubleFunction<Exit> logPart) {
        double sum = Double.NEGATIVE_INFINITY;
        for (Exit exit : ways) {
            sum = logSum(sum, logPart.applyAsDouble(exit));
        }
        return sum - logMass;
    }
}
