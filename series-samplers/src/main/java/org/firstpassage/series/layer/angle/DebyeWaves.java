package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexDebye;
import org.firstpassage.series.math.ComplexDebye.Waves;

/** The waves of widely spaced orders, by Debye's expansions. */
final class DebyeWaves implements BesselWaves<DebyeWaves> {
    private final Orders orders;
    private final Complex q;
    private final double radius;
    private final Complex[] roots;
    private final Complex[] singularSums;
    private final Complex[] rises;
    private final Complex[] falls;

    DebyeWaves(Orders orders, Complex q, double radius) {
        this.orders = orders;
        this.q = q;
        this.radius = radius;
        roots = new Complex[orders.size()];
        singularSums = new Complex[orders.size()];
        rises = new Complex[orders.size()];
        falls = new Complex[orders.size()];
        for (int j = 0; j < roots.length; j++) {
            double mu = orders.get(j);
            Complex root = ComplexDebye.root(mu, q, radius);
            Waves values = ComplexDebye.values(mu, root);
            Waves slopes = ComplexDebye.slopes(mu, root);
            roots[j] = root;
            singularSums[j] = values.singular();
            rises[j] = root.times(slopes.regular().over(values.regular()));
            falls[j] = root.times(slopes.singular().over(values.singular()));
        }
    }

    @Override
    public Complex rise(int j) {
        return rises[j];
    }

    @Override
    public Complex fall(int j) {
        return falls[j];
    }

    @Override
    public Complex[] decayTo(DebyeWaves outer, double gap) {
        Complex[] decays = new Complex[roots.length];
        for (int j = 0; j < roots.length; j++) {
            Complex phase =
                    ComplexDebye.excessPhase(orders.get(j), q, radius, roots[j], outer.radius, outer.roots[j], gap);
            decays[j] = phase.times(-1)
                    .exp()
                    .times(roots[j].over(outer.roots[j]).sqrt())
                    .times(outer.singularSums[j].over(singularSums[j]));
        }
        return decays;
    }
}
