package org.firstpassage.series.layer.sampler;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Domain;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;

/** The samplers of a round layer, in the caller's units and with the checks of the arguments. */
public record RoundLayerDomain(Layer layer, LayerUnits units) implements Domain {
    /** A point computed on a wall may lie this share of its radius beyond it. */
    private static final double ROUNDING = 0x1p-50;

    /** A walk outside a wall ends at this reduced time, so that its squares stay in range. The rest is a free step. */
    private static final double LATEST = 1e300;

    @Override
    public int dimension() {
        return layer.dimension();
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        double r0 = radiusOf("start", start);
        return layer.hasExit() ? units.time(new LayerDraws(layer, rng).exitTime(r0)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        double r0 = radiusOf("start", start);
        double tau = units.tau(Arguments.nonNegative("t", t));
        Arguments.point("out", out, dimension());
        if (!layer.hasExit()) {
            throw Arguments.noExit(t);
        }
        reduce(start, out);
        new LayerDraws(layer, rng).exit(r0, tau, out);
        restore(out);
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        double r0 = radiusOf("start", start);
        double tau = units.tau(Arguments.nonNegative("t", t));
        Arguments.point("out", out, dimension());
        reduce(start, out);
        if (tau > 0 && !isForGood(t)) {
            new LayerDraws(layer, rng).survive(r0, walked(tau), out);
        }
        finish(t, tau, rng, out);
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        double r0 = radiusOf("position", position);
        double tau = units.tau(Arguments.nonNegative("horizon", horizon));
        if (absorbsAt(r0)) {
            return 0;
        }
        if (!layer.hasExit()) {
            samplePosition(position, horizon, rng, position);
            return Double.POSITIVE_INFINITY;
        }
        reduce(position, position);
        double exit = new LayerDraws(layer, rng).hop(r0, isForGood(horizon) ? tau : walked(tau), position);
        if (exit == Double.POSITIVE_INFINITY) {
            finish(horizon, tau, rng, position);
            return exit;
        }
        restore(position);
        return Math.min(horizon, units.time(exit));
    }

    private boolean absorbsAt(double r) {
        return (r == layer.lower() && layer.lowerWall() == Double.POSITIVE_INFINITY)
                || (r == layer.upper() && layer.upperWall() == Double.POSITIVE_INFINITY);
    }

    private boolean isForGood(double t) {
        return t == Double.POSITIVE_INFINITY && !layer.bounded();
    }

    private double walked(double tau) {
        return tau > LATEST && !layer.bounded() ? LATEST : tau;
    }

    /** Returns a survivor to the caller's units. After an infinite time outside a wall, it is at infinity. */
    private void finish(double t, double tau, UniformRandomProvider rng, double[] point) {
        restore(point);
        if (walked(tau) < tau) {
            double rest = t == Double.POSITIVE_INFINITY ? t : Math.max(0, t - units.time(LATEST));
            double deviation = Math.sqrt(2) * Math.sqrt(units.diffusion()) * Math.sqrt(rest);
            for (int i = 0; i < point.length; i++) {
                double step = deviation * Ziggurat.gaussian(rng);
                point[i] = Double.isInfinite(step) ? step : point[i] + step;
            }
        }
    }

    private void reduce(double[] start, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = units.reduced(start[i]);
        }
    }

    /** Undoes any rounding across a wall, and returns to the caller's units. */
    private void restore(double[] point) {
        for (double r = RoundDirections.length(point, 1);
                r < layer.lower() || r > layer.upper();
                r = RoundDirections.length(point, 1)) {
            double scale = r < layer.lower() ? 1 + 0x1p-52 : 1 - 0x1p-52;
            for (int i = 0; i < point.length; i++) {
                point[i] *= scale;
            }
        }
        for (int i = 0; i < point.length; i++) {
            point[i] = units.length(point[i]);
        }
    }

    private double radiusOf(String name, double[] point) {
        Arguments.point(name, point, dimension());
        double r = RoundDirections.length(point, units.reduced(1));
        return r >= layer.lower() && r < layer.upper() ? r : radiusOnWall(name, point, r);
    }

    private double radiusOnWall(String name, double[] point, double r) {
        if (!(r >= layer.lower() * (1 - ROUNDING) && r <= layer.upper() * (1 + ROUNDING))
                || !Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(name + " must lie at a distance in [" + units.length(layer.lower())
                    + ", " + units.length(layer.upper()) + "] from the centre, but is " + Arrays.toString(point));
        }
        return r < layer.lower() ? layer.lower() : Math.min(layer.upper(), Math.min(r, Double.MAX_VALUE));
    }
}
