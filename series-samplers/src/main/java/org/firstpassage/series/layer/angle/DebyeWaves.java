package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexDebye;
import org.firstpassage.series.math.ComplexDebye.Waves;

/** The waves of widely spaced orders, by Debye's expansions. */
final class DebyeWaves implements BesselWaves<DebyeWaves> {
    private final Orders orders;
    private final Complex q;
    private final double radius;
    private final ComplexArray roots;
    private final ComplexArray singularSums;
    private final ComplexArray rises;
    private final ComplexArray falls;

    DebyeWaves(Orders orders, Complex q, double radius) {
        this.orders = orders;
        this.q = q;
        this.radius = radius;
        roots = new ComplexArray(orders.size());
        singularSums = new ComplexArray(orders.size());
        rises = new ComplexArray(orders.size());
        falls = new ComplexArray(orders.size());
        for (int j = 0; j < roots.size(); j++) {
            double mu = orders.get(j);
            Complex root = ComplexDebye.root(mu, q, radius);
            Waves values = ComplexDebye.values(mu, root);
            Waves slopes = ComplexDebye.slopes(mu, root);
            roots.set(j, root);
            singularSums.set(j, values.singular());
            rises.set(j, root.times(slopes.regular().over(values.regular())));
            falls.set(j, root.times(slopes.singular().over(values.singular())));
        }
    }

    @Override
    public ComplexArray rises() {
        return rises;
    }

    @Override
    public ComplexArray falls() {
        return falls;
    }

    @Override
    public ComplexArray decayTo(DebyeWaves outer, double gap) {
        ComplexArray decays = new ComplexArray(roots.size());
        for (int j = 0; j < roots.size(); j++) {
            Complex phase = ComplexDebye.excessPhase(
                    orders.get(j), q, radius, roots.get(j), outer.radius, outer.roots.get(j), gap);
            decays.set(
                    j,
                    phase.times(-1)
                            .exp()
                            .times(roots.get(j).over(outer.roots.get(j)).sqrt())
                            .times(outer.singularSums.get(j).over(singularSums.get(j))));
        }
        return decays;
    }
}
