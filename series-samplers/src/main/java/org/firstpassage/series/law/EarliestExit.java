package org.firstpassage.series.law;

import static org.firstpassage.series.math.Exponentials.logSum;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.LogIntegral;

/** The least of independent exit times. Every function is a sum of positive products, so none cancels. */
public final class EarliestExit extends AbstractLaw {
    /** The moments are integrals over log t, from this far below the centre and in first panels of this length. */
    private static final double FIRST = -40;

    private static final double PANEL = 6;

    /** They end at this exponent of the slowest decay, or this far into a tail like t^(−3/2). */
    private static final double LAST_EXPONENT = 100;

    private static final double POWER_TAIL = 1e30;

    private final AbstractLaw[] laws;
    private final double slowestRate;
    private final double tailPower;

    /** The survival decays like exp(−slowestRate·t) at long times, or like t^(−tailPower) if that rate is 0. */
    public EarliestExit(List<AbstractLaw> laws, double slowestRate, double tailPower) {
        super(Double.POSITIVE_INFINITY);
        this.laws = laws.toArray(new AbstractLaw[0]);
        this.slowestRate = slowestRate;
        this.tailPower = tailPower;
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
            density = logSum(density + own, survival + law.logPdf(t));
            survival += own;
        }
        return density;
    }

    @Override
    public double logCdf(double t) {
        double gone = Double.NEGATIVE_INFINITY;
        for (AbstractLaw law : laws) {
            gone = logSum(gone, Math.log1p(-Math.min(1, Math.exp(gone))) + law.logCdf(t));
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
    protected double logMassAtInfinity() {
        double never = 0;
        for (AbstractLaw law : laws) {
            never += law.logMassAtInfinity();
        }
        return never;
    }

    @Override
    public double getMean() {
        return slowestRate > 0 || tailPower > 1
                ? centre() * Math.exp(survivalIntegral().log())
                : Double.POSITIVE_INFINITY;
    }

    /** E[t²] = ∫ 2t·survival dt. */
    @Override
    public double getVariance() {
        if (slowestRate == 0) {
            return Double.POSITIVE_INFINITY;
        }
        LogIntegral integral = survivalIntegral();
        double unit = centre();
        double mean = unit * Math.exp(integral.log());
        return mean * integral.mean(u -> 2 * unit * Math.exp(u) - mean);
    }

    /** ∫ survival dt over u = log(t/centre). */
    private LogIntegral survivalIntegral() {
        double unit = centre();
        double latest = 0;
        for (AbstractLaw law : laws) {
            latest = Math.max(latest, law.centre());
        }
        double last = slowestRate > 0 ? 8 * latest + LAST_EXPONENT / slowestRate : latest * POWER_TAIL;
        double span = Math.log(Math.min(last, Double.MAX_VALUE)) - Math.log(unit) - FIRST;
        double[] breaks = new double[2 + (int) (span / PANEL)];
        Arrays.setAll(breaks, i -> FIRST + span * i / (breaks.length - 1));
        return LogIntegral.of(u -> u + logSurvivalProbability(unit * Math.exp(u)), breaks);
    }
}
