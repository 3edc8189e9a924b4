package org.firstpassage.series.layer.flat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;
import org.firstpassage.series.interval.BoxExits;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.EarliestExit;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Exponentials;

/** The exits from a box with a reactive face, a drift, a sink or an unbounded axis. */
public record FlatBox(List<FlatCoordinate> axes) implements BoxExits {
    @Override
    public Law exitTime(double[] start) {
        List<AbstractLaw> laws = new ArrayList<>();
        double slowestRate = 0;
        double tailPower = 0;
        for (int i = 0; i < start.length; i++) {
            FlatCoordinate axis = axes.get(i);
            double x = start[i];
            Law law = axis.laws().exitTime(x, rng -> axis.exitTime(x, rng));
            if (law.equals(PointMass.AT_ONCE)) {
                return law;
            }
            if (law instanceof AbstractLaw spread) {
                laws.add(spread);
                double rate = axis.laws().survivalRate(x);
                Layer layer = axis.layer();
                slowestRate += rate;
                tailPower += rate == 0 && layer.drift() == 0 ? 0.5 : 0;
            }
        }
        if (laws.isEmpty()) {
            return PointMass.NEVER;
        }
        return laws.size() == 1 ? laws.get(0) : new EarliestExit(laws, slowestRate, tailPower);
    }

    @Override
    public int exitAxis(double[] start, double t, UniformRandomProvider rng) {
        int chosen = -1;
        double total = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < start.length; i++) {
            if (axes.get(i).absorbs()) {
                double hazard = axes.get(i).laws().logHazard(start[i], t);
                total = Exponentials.logSum(total, hazard);
                chosen = chosen < 0 || rng.nextDouble() < Math.exp(hazard - total) ? i : chosen;
            }
        }
        if (chosen < 0) {
            throw Arguments.noExit(t);
        }
        return chosen;
    }

    @Override
    public double exitPoint(int axis, double x, double t, UniformRandomProvider rng) {
        return axes.get(axis).exitPoint(x, t, rng);
    }
}
