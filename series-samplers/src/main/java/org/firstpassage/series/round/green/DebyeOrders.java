package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexDebye;
import org.firstpassage.series.math.ComplexDebye.Waves;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;

/**
 * Mode 0 and the widely spaced orders μ = j·spacing, by Debye's expansions (DLMF 10.41) in W = √(μ² + q²r²). For a
 * concentration of 1000 or more |W| is at least 80.
 */
final class DebyeOrders implements AngularOrders {
    private final double lowest;
    private final RadiusPair pair;
    private final double spacing;
    private final int size;

    DebyeOrders(int dimension, RadiusPair pair, double spacing, int size) {
        lowest = 0.5 * dimension - 1;
        this.pair = pair;
        this.spacing = spacing;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double order(int j) {
        return j == 0 ? 0 : j * spacing - lowest;
    }

    @Override
    public RadialSolutions[] at(Complex q, boolean withOuter) {
        RadialSolutions[] solutions = new RadialSolutions[size];
        for (int j = 0; j < size; j++) {
            double mu = order(j) + lowest;
            Complex root = ComplexDebye.root(mu, q, 1);
            Waves rim = ComplexDebye.values(mu, root);
            Waves slope = ComplexDebye.slopes(mu, root);
            Waves inner = relativeTo(rim, root, mu, q, pair.inner());
            Waves outer = withOuter ? relativeTo(rim, root, mu, q, pair.outer()) : inner;
            solutions[j] = new RadialSolutions(
                    inner.regular(),
                    outer.regular(),
                    outer.singular(),
                    root.times(slope.regular().over(rim.regular())).plus(-lowest),
                    root.times(slope.singular().over(rim.singular())).plus(lowest));
        }
        return solutions;
    }

    private Waves relativeTo(Waves rim, Complex rimRoot, double mu, Complex q, Radius place) {
        double r = place.r();
        Complex root = ComplexDebye.root(mu, q, r);
        Complex wave = ComplexDebye.excessPhase(mu, q, r, root, 1, rimRoot, place.gap())
                .exp();
        Complex amplitude = rimRoot.over(root).sqrt().times(lowest == 0 ? 1 : 1 / Math.sqrt(r));
        Waves sums = ComplexDebye.values(mu, root);
        return new Waves(
                amplitude.over(wave).times(sums.regular().over(rim.regular())),
                amplitude.times(wave).times(sums.singular().over(rim.singular())));
    }
}
