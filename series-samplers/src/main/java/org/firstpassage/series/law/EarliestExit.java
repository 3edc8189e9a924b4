package org.firstpassage.series.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.GaussLegendre;

/** The least of independent exit times. Every function is a sum of positive products, so none cancels. */
public final class EarliestExit extends AbstractLaw {
    private final AbstractLaw[] laws;
    private final double slowestRate;

    /** The survival decays like exp(−slowestRate·t) at long times. */
    public EarliestExit(List<AbstractLaw> laws, double slowestRate) {
        super(Double.POSITIVE_INFINITY);
        this.laws = laws.toArray(new AbstractLaw[0]);
        this.slowestRate = slowestRate;
    }

    @Override
    public double pdf(double t) {
        double density = 0;
        double survival = 1;
        for (AbstractLaw law : laws) {
            double own = law.sf(t);
            density = density * own + survival * law.pdf(t);
            survival *= own;
        }
        return survival >= Double.MIN_NORMAL ? density : Math.exp(logPdf(t));
    }

    @Override
    public double cdf(double t) {
        double gone = 0;
        for (AbstractLaw law : laws) {
            gone += (1 - gone) * law.cdf(t);
        }
        return gone;
    }

    @Override
    public double sf(double t) {
        double survival = 1;
        for (AbstractLaw law : laws) {
            survival *= law.sf(t);
        }
        return survival;
    }

    @Override
    public double logPdf(double t) {
        double density = Double.NEGATIVE_INFINITY;
        double survival = 0;
        for (AbstractLaw law : laws) {
            double own = law.logSf(t);
            density = logOfSum(density + own, survival + law.logPdf(t));
            survival += own;
        }
        return density;
    }

    @Override
    public double logCdf(double t) {
        double gone = Double.NEGATIVE_INFINITY;
        for (AbstractLaw law : laws) {
            gone = logOfSum(gone, Math.log1p(-Math.min(1, Math.exp(gone))) + law.logCdf(t));
        }
        return gone;
    }

    @Override
    public double logSf(double t) {
        double survival = 0;
        for (AbstractLaw law : laws) {
            survival += law.logSf(t);
        }
        return survival;
    }

    @Override
    public double centre() {
        double centre = Double.POSITIVE_INFINITY;
        for (AbstractLaw law : laws) {
            centre = Math.min(centre, law.centre());
        }
        return centre;
    }

    @Override
    public double width() {
        return centre();
    }

    @Override
    public double guess(double p, boolean upperTail) {
        double guess = Double.POSITIVE_INFINITY;
        for (AbstractLaw law : laws) {
            guess = Math.min(guess, law.guess(p, upperTail));
        }
        return guess;
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        double time = Double.POSITIVE_INFINITY;
        for (AbstractLaw law : laws) {
            time = Math.min(time, law.draw(rng));
        }
        return time;
    }

    @Override
    public double getMean() {
        return integrate(this::sf) / slowestRate;
    }

    @Override
    public double getVariance() {
        double mean = integrate(this::sf);
        return (integrate(t -> 2 * slowestRate * t * sf(t)) - mean * mean) / slowestRate / slowestRate;
    }

    /** slowestRate·∫ f dt for f ≤ 1 near 0, on panels that halve until the rest is below rounding. */
    private double integrate(DoubleUnaryOperator function) {
        double sum = 0;
        for (double to = 64; to > 0x1p-56 * sum && to > Double.MIN_NORMAL; to *= 0.5) {
            sum += GaussLegendre.SIXTEEN.integrate(s -> function.applyAsDouble(s / slowestRate), 0.5 * to, to);
        }
        return sum;
    }

    private static double logOfSum(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
