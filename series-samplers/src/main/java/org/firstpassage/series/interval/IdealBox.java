package org.firstpassage.series.interval;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.EarliestExit;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.math.Exponentials;

/** The exits from a box whose faces absorb or reflect, with no drift or sink. */
public final class IdealBox implements BoxExits {
    /** At this share of the least gap²/D, the hazards of unequal gaps already differ by more than a double can hold. */
    private static final double EARLIEST = 0x1p-80;

    private final IdealInterval[] axes;

    public IdealBox(IdealInterval[] axes) {
        this.axes = axes;
    }

    @Override
    public Law exitTime(double[] start) {
        List<AbstractLaw> laws = new ArrayList<>();
        double slowestRate = 0;
        for (int i = 0; i < axes.length; i++) {
            if (axes[i].absorbs()) {
                if (axes[i].gap(start[i]) == 0) {
                    return PointMass.AT_ONCE;
                }
                laws.add(axes[i].exitTimeLaw(start[i]));
                slowestRate += axes[i].unitInterval().tau(UnitIntervalExitTime.SLOWEST_RATE);
            }
        }
        if (laws.isEmpty()) {
            return PointMass.NEVER;
        }
        return laws.size() == 1 ? laws.get(0) : new EarliestExit(laws, slowestRate, 0);
    }

    @Override
    public double exitPoint(int axis, double x, double t, UniformRandomProvider rng) {
        return rng.nextDouble() < axes[axis].share(x, t, true) ? axes[axis].length() : 0;
    }

    @Override
    public int exitAxis(double[] start, double t, UniformRandomProvider rng) {
        double soonest = Double.POSITIVE_INFINITY;
        int chosen = -1;
        for (int i = 0; i < axes.length; i++) {
            double gap = axes[i].gap(start[i]);
            double time = axes[i].unitInterval().time(gap) * gap;
            if (axes[i].absorbs() && time < soonest) {
                soonest = time;
                chosen = i;
            }
        }
        if (chosen < 0) {
            throw Arguments.noExit(t);
        }
        double time = Math.max(t, EARLIEST * soonest);
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int i = 0; i < axes.length; i++) {
            double tau = axes[i].unitInterval().tau(time);
            if (axes[i].absorbs() && tau >= Double.MIN_NORMAL) {
                double gap = Math.max(axes[i].gap(start[i]), Exponentials.TINY_GAP * Math.sqrt(Math.min(tau, 1)));
                UnitIntervalExitTime law = new UnitIntervalExitTime(gap);
                double exponent = law.hazardExponent(tau);
                if (exponent < least) {
                    total *= Math.exp(exponent - least);
                    least = exponent;
                }
                double hazard = axes[i].unitInterval().tau(law.scaledHazard(tau) * Math.exp(least - exponent));
                if (hazard > 0) {
                    total += hazard;
                    chosen = rng.nextDouble() * total < hazard ? i : chosen;
                }
            }
        }
        return chosen;
    }
}
