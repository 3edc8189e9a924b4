package org.firstpassage.series.layer.sampler;

import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselY;
import org.firstpassage.bessel.SphericalBesselJ;
import org.firstpassage.series.layer.Layer;

/**
 * A radial eigenfunction φ of a bounded round layer, with the wave number k. It is regular at the centre, or has the
 * amplitude √(φ² + φ′²/k²) = 1 at the inner wall. The weight of a radius is m = r^(dimension − 1).
 */
final class RadialMode {
    /** Within this phase of a wall, and this share of its radius, a Taylor series keeps the digits of a small φ. */
    private static final double TAYLOR_BELOW = 0.01;

    /** Terms that leave a tail under 1e-16 there. */
    private static final int TAYLOR_TERMS = 9;

    /** Newton's method converges quadratically, so after a step this small the rate is right to rounding. */
    private static final double LAST_STEP = 1e-8;

    /** Bisection alone would reach rounding in fewer steps. */
    private static final int MOST_STEPS = 1200;

    private final Layer layer;
    private final double rate;
    private final double k;
    private final double innerValue;
    private final double innerSlope;
    private final double regular;
    private final double singular;
    private final double outerAmplitude;
    private final double outerValue;
    private final double outerSlope;
    private final double norm;

    /** What is left of the outer wall's condition. With the outer amplitude, it is the sine and cosine of a phase. */
    private final double mismatch;

    /** The solution for any rate that obeys the inner wall. */
    private RadialMode(Layer layer, double rate) {
        this.layer = layer;
        this.rate = rate;
        k = Math.sqrt(rate);
        double a = layer.lower();
        innerValue = cosine(layer.lowerWall());
        innerSlope = slope(layer.lowerWall());
        if (layer.solid() || k == 0) {
            regular = 1;
            singular = 0;
        } else if (layer.dimension() == 3) {
            regular = innerValue + a * innerSlope;
            singular = a * innerValue;
        } else {
            // The Wronskian of J₀ and Y₀ is 2/πx.
            double scale = 0.5 * Math.PI * a;
            regular = -scale * (k * innerValue * BesselY.value(1, k * a) + innerSlope * BesselY.value(0, k * a));
            singular = scale * (k * innerValue * BesselJ.value(1, k * a) + innerSlope * BesselJ.value(0, k * a));
        }
        double b = layer.upper();
        double cosine = cosine(layer.upperWall());
        double slope = slope(layer.upperWall());
        double value = value(b);
        double derivative = derivative(b);
        outerAmplitude = k == 0 ? 1 : value * cosine - derivative * (slope / rate);
        mismatch = (value * slope + derivative * cosine) / k;
        outerValue = outerAmplitude * cosine;
        outerSlope = -outerAmplitude * slope;
        norm = lommel(value, derivative);
    }

    /**
     * Finds the n-th mode, from 1. Its wave number lies between (n − 1)π and nπ over the width, as those of two reflecting
     * and two absorbing walls do. Green's identity gives Newton's step. Measured: this is ten times as fast as the laws'
     * search, which serves every kind of layer.
     */
    static RadialMode of(Layer layer, int n) {
        if (n == 1 && !layer.hasExit()) {
            return new RadialMode(layer, 0);
        }
        double unit = Math.PI / (layer.upper() - layer.lower());
        double low = (n - 1) * unit * (n - 1) * unit;
        double high = n * unit * n * unit;
        double sign = n % 2 == 1 ? 1 : -1;
        double rate = n == 1 ? Math.min(high, roughSlowestRate(layer)) : roughRate(layer, n, unit);
        for (int i = 0; i < MOST_STEPS && rate > 0; i++) {
            RadialMode trial = new RadialMode(layer, rate);
            low = sign * trial.mismatch > 0 ? rate : low;
            high = sign * trial.mismatch > 0 ? high : rate;
            if (!(sign * trial.outerAmplitude > Math.abs(trial.mismatch))) {
                rate = 0.5 * (low + high);
                continue;
            }
            double step = trial.weight(layer.upper()) * trial.k * trial.mismatch * trial.outerAmplitude / trial.norm();
            if (Math.abs(step) * n <= LAST_STEP * rate) {
                return new RadialMode(layer, rate + step);
            }
            rate = rate + step > low ? Math.min(high, rate + step) : 0.5 * (low + high);
        }
        return new RadialMode(layer, rate);
    }

    /** The walls' conductances over the volume. It is right for weak walls, and else within a small factor. */
    static double roughSlowestRate(Layer layer) {
        double a = layer.lower();
        double b = layer.upper();
        double depth = (b - a) * (1.0 / 3);
        boolean plane = layer.dimension() == 2;
        double inner = (plane ? a : a * a) / (1 / layer.lowerWall() + Math.min(depth, plane ? 2 * a : a));
        double outer = (plane ? b : b * b) / (1 / layer.upperWall() + depth);
        return (inner + outer) / (depth * (plane ? 1.5 * (a + b) : a * a + a * b + b * b));
    }

    /** A flat wall of reactivity h adds arctan(h/k) to the phase, and curvature adds ±(dimension − 1)/2r to h. */
    private static double roughRate(Layer layer, int n, double unit) {
        double k = (n - 0.5) * unit;
        double bend = 0.5 * (layer.dimension() - 1);
        double inner = layer.lowerWall() + Math.min(bend / layer.lower(), bend < 1 ? k : Double.POSITIVE_INFINITY);
        double outer = layer.upperWall() - bend / layer.upper();
        double turns = 0.5 / (1 + k / inner) + Math.copySign(0.5, outer) / (1 + k / Math.abs(outer));
        double wave = (n - 1 + Math.max(0.01, turns)) * unit;
        return wave * wave;
    }

    double rate() {
        return rate;
    }

    /** The mode at a start. On an absorbing wall it is scaled like that of a start just inside. */
    double atStart(double r0) {
        double innerGap = Math.max(r0 - layer.lower(), 0x1p-200);
        double outerGap = Math.max(layer.upper() - r0, 0x1p-200);
        if (innerGap * k < TAYLOR_BELOW && innerGap < TAYLOR_BELOW * layer.lower()) {
            return taylor(layer.lower(), innerValue, innerSlope, innerGap);
        }
        if (outerGap * k < TAYLOR_BELOW && outerGap < TAYLOR_BELOW * layer.upper()) {
            return taylor(layer.upper(), outerValue, outerSlope, -outerGap);
        }
        return value(r0);
    }

    double value(double r) {
        if (k == 0 || r == 0) {
            return 1;
        }
        if (layer.dimension() == 2) {
            return regular * BesselJ.value(0, k * r) + (singular == 0 ? 0 : singular * BesselY.value(0, k * r));
        }
        double phase = k * (r - layer.lower());
        return (regular * Math.sin(phase) / k + singular * Math.cos(phase)) / r;
    }

    /** A bound on |m·φ|. It is proved: m²·(φ² + φ′²/k²) has the derivative 2m·m′·φ² ≥ 0. */
    double ceiling() {
        return weight(layer.upper()) * Math.abs(outerAmplitude);
    }

    double innerFlux() {
        return weight(layer.lower()) * innerSlope;
    }

    double outerFlux() {
        return -weight(layer.upper()) * outerSlope;
    }

    /** ∫m·φ²dr. */
    double norm() {
        return norm;
    }

    double weight(double r) {
        return layer.dimension() == 2 ? r : r * r;
    }

    /** Lommel's integral for the norm, from the value and the derivative at the outer wall. */
    private double lommel(double value, double derivative) {
        double a = layer.lower();
        double b = layer.upper();
        double steepness = k == 0 ? 0 : derivative / k;
        double ends = b * weight(b) * (value * value + steepness * steepness) - a * weight(a);
        if (layer.dimension() == 2) {
            return 0.5 * ends;
        }
        return k == 0 ? ends / 3 : 0.5 * (ends + (weight(b) * value * derivative - innerValue * innerFlux()) / rate);
    }

    private double derivative(double r) {
        if (layer.dimension() == 2) {
            return -k * (regular * BesselJ.value(1, k * r) + (singular == 0 ? 0 : singular * BesselY.value(1, k * r)));
        }
        double phase = k * (r - layer.lower());
        double flux = weight(layer.lower()) * innerSlope * Math.cos(phase)
                - singular * r * k * Math.sin(phase)
                - regular * phase * (r - layer.lower()) * SphericalBesselJ.value(1, phase);
        return flux / (r * r);
    }

    /** The value at a wall for the amplitude 1. */
    private double cosine(double reactivity) {
        double tangent = reactivity / k;
        return k == 0 ? 1 : 1 / Math.sqrt(1 + tangent * tangent);
    }

    /** The slope into the layer there. */
    private double slope(double reactivity) {
        return reactivity > k ? k / Math.sqrt(1 + rate / reactivity / reactivity) : reactivity * cosine(reactivity);
    }

    /** Sums the series of r·φ″ + (dimension − 1)·φ′ + k²r·φ = 0 about a wall. */
    private double taylor(double wall, double value, double slope, double step) {
        double share = step / wall;
        double phaseSquared = rate * step * step;
        double earliest = 0;
        double earlier = value;
        double last = slope * step;
        double sum = earlier + last;
        for (int n = 2; n < TAYLOR_TERMS; n++) {
            double next = -(share * (n - 1) * (n + layer.dimension() - 3) * last
                            + phaseSquared * (earlier + share * earliest))
                    / (n * (n - 1));
            earliest = earlier;
            earlier = last;
            last = next;
            sum += next;
        }
        return sum;
    }
}
