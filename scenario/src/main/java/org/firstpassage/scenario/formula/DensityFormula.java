package org.firstpassage.scenario.formula;

import java.util.Arrays;

/** A formula in space alone, with a rigorous upper bound on any box. Immutable. */
public final class DensityFormula {
    private final Formula formula;
    private final Evaluator evaluator;
    private final double maxRadius;

    /** Bounds hold for the points of a box that are within this distance of the origin. */
    public DensityFormula(Formula formula, double maxRadius) {
        this.formula = formula;
        this.maxRadius = maxRadius;
        evaluator = formula.compile();
    }

    public double value(double[] point) {
        return evaluator.value(point[0], point.length > 1 ? point[1] : 0, point.length > 2 ? point[2] : 0, 0);
    }

    /** Coordinates that the corners lack are 0. The bound may be infinite. */
    public double bound(double[] low, double[] high) {
        int variables = Formula.TIME + 1;
        return formula.range(Arrays.copyOf(low, variables), Arrays.copyOf(high, variables), maxRadius)
                .high();
    }

    public boolean dependsOn(int axis) {
        return formula.uses(axis);
    }

    /** Whether the value depends on nothing but r. */
    public boolean isRadial() {
        return formula.isRadial();
    }
}
