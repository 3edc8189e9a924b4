package org.firstpassage.series.round.law;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Inversion;
import org.firstpassage.series.math.GaussLegendre;
import org.firstpassage.series.round.green.AngularSeries;
import org.jspecify.annotations.Nullable;

/**
 * An angle in [0, π] with density ∝ sin^(dimension − 2) θ · e^(−exponent) · factor, with the exponent of an
 * {@link AngularDecay} and a factor that varies slowly. Each tail is a Gauss quadrature of the density from its own end.
 */
public final class AngularLaw extends AbstractLaw {
    /** Equal panels cover the exponent up to this. It changes by at most 11 on one, which 16 nodes resolve. */
    private static final double BULK_EXPONENT = 30;

    private static final int PANELS = 5;

    /** Beyond the bulk, panels let the exponent grow by about this much each, up to {@link #TAIL_EXPONENT}. */
    private static final double TAIL_PANEL_EXPONENT = 8;

    private static final double TAIL_EXPONENT = 42;

    private final int dimension;
    private final AngularDecay decay;
    private final DoubleBinaryOperator factor;
    private final double bulkEnd;

    private final double massBeyondBulk;

    // Each of these is made when first needed, since one draw needs no masses. Threads that race make equal ones.
    private @Nullable Masses masses;
    private @Nullable AngularStrips strips;

    /** The unnormalised mass below and above each panel edge. */
    private final class Masses {
        private final double[] below = new double[PANELS + 1];
        private final double[] above = new double[PANELS + 1];

        Masses() {
            double[] panels = new double[PANELS];
            for (int i = 0; i < PANELS; i++) {
                panels[i] = mass(edge(i), edge(i + 1));
                below[i + 1] = below[i] + panels[i];
            }
            above[PANELS] = massBeyondBulk;
            for (int i = PANELS - 1; i >= 0; i--) {
                above[i] = above[i + 1] + panels[i];
            }
        }
    }

    /** The exponent is concentration·versine, and the factor a function of the versine 1 − cos θ. */
    public AngularLaw(int dimension, double concentration, DoubleUnaryOperator factor) {
        this(dimension, AngularDecay.straight(concentration), (angle, versine) -> factor.applyAsDouble(versine));
    }

    /** The factor is given the angle and its versine. */
    public AngularLaw(int dimension, AngularDecay decay, DoubleBinaryOperator factor) {
        super(Math.PI);
        this.dimension = dimension;
        this.decay = decay;
        this.factor = factor;
        bulkEnd = decay.angleAt(BULK_EXPONENT);
        massBeyondBulk = scaledTail(bulkEnd) * Math.exp(-exponent(bulkEnd));
    }

    @Override
    public double pdf(double angle) {
        return girth(angle) * kernel(angle) / total();
    }

    @Override
    public double logPdf(double angle) {
        double versine = AngularSeries.versine(angle);
        return Math.log(girth(angle))
                + Math.log(factor.applyAsDouble(angle, versine) / total())
                - decay.exponent(angle, versine);
    }

    @Override
    public double cdf(double angle) {
        int panel = panel(angle);
        return panel == PANELS || masses().below[panel] > masses().above[panel]
                ? 1 - sf(angle)
                : (masses().below[panel] + mass(edge(panel), angle)) / total();
    }

    @Override
    public double sf(double angle) {
        int panel = panel(angle);
        if (panel == PANELS) {
            return Math.exp(logSf(angle));
        }
        return (masses().above[panel + 1] + mass(angle, edge(panel + 1))) / total();
    }

    @Override
    public double logCdf(double angle) {
        if (angle < 0x1p-40 * bulkEnd) {
            // The kernel is flat here, and the probability may underflow.
            return (dimension - 1) * Math.log(angle) + Math.log(kernel(0) / total() / (dimension - 1));
        }
        return Math.log(cdf(angle));
    }

    @Override
    public double logSf(double angle) {
        return panel(angle) == PANELS ? Math.log(scaledTail(angle) / total()) - exponent(angle) : Math.log(sf(angle));
    }

    @Override
    public double centre() {
        return dimension == 2 ? 0 : width();
    }

    @Override
    public double width() {
        return 1 / Math.sqrt(1 + decay.concentration());
    }

    /** Fisher's law, which is exact in the ball with the wall out of reach. */
    @Override
    public double guess(double p, boolean upperTail) {
        double lower = dimension == 2 ? p * p : p;
        double z = Math.max(decay.concentration(), 1e-3);
        double versine =
                upperTail ? -Math.log(p + (1 - p) * Math.exp(-2 * z)) / z : -Math.log1p(lower * Math.expm1(-2 * z)) / z;
        return AngularSeries.angle(versine);
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        AngularStrips known = strips;
        if (known == null) {
            known = new AngularStrips(dimension, this::kernel, bulkEnd, massBeyondBulk);
            strips = known;
        }
        double angle = known.draw(rng);
        return Double.isNaN(angle) ? drawBeyondBulk(rng) : angle;
    }

    private double drawBeyondBulk(UniformRandomProvider rng) {
        return Inversion.solve(this, (1 - rng.nextDouble()) * massBeyondBulk / total(), true);
    }

    private Masses masses() {
        Masses known = masses;
        if (known == null) {
            known = new Masses();
            masses = known;
        }
        return known;
    }

    private double total() {
        return masses().above[0];
    }

    private double edge(int i) {
        return i == PANELS ? bulkEnd : bulkEnd * i / PANELS;
    }

    private int panel(double angle) {
        return angle >= bulkEnd ? PANELS : Math.min(PANELS - 1, (int) (angle / bulkEnd * PANELS));
    }

    private double girth(double angle) {
        return dimension == 2 ? 1 : Math.sin(angle);
    }

    private double exponent(double angle) {
        return decay.exponent(angle, AngularSeries.versine(angle));
    }

    private double kernel(double angle) {
        double versine = AngularSeries.versine(angle);
        return factor.applyAsDouble(angle, versine) * Math.exp(-decay.exponent(angle, versine));
    }

    private double mass(double from, double to) {
        return GaussLegendre.SIXTEEN.integrate(angle -> girth(angle) * kernel(angle), from, to);
    }

    /** The mass above an angle, times e^exponent. It runs in the offset, which the angle itself may not resolve. */
    private double scaledTail(double angle) {
        double rest = Math.PI - angle;
        DoubleUnaryOperator integrand = offset -> girth(Math.min(Math.PI, angle + offset))
                * factor.applyAsDouble(angle + offset, AngularSeries.versine(angle + offset))
                * Math.exp(-decay.growth(angle, offset));
        double sum = 0;
        double from = 0;
        while (from < rest && decay.growth(angle, from) < TAIL_EXPONENT) {
            double slope = decay.slope(angle + from) + Math.sqrt(2 * decay.concentration());
            double to = Math.min(rest, from + TAIL_PANEL_EXPONENT / slope);
            sum += GaussLegendre.SIXTEEN.integrate(integrand, from, to);
            from = to;
        }
        return sum;
    }
}
