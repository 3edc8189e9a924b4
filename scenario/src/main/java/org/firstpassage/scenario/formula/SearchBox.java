package org.firstpassage.scenario.formula;

import java.util.ArrayList;
import java.util.List;

/** A box in x, y, z and t, with the range of a formula on it. */
final class SearchBox {
    /** Irrational steps, so that no probe falls on a line of symmetry, where 0/0 is harmless but common. */
    private static final double[] STEPS = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(7), Math.sqrt(13)};

    /** A side is halved no more often than this; by then it is at the level of rounding. */
    private static final int MAX_HALVINGS = 50;

    final Range range;
    private final Formula formula;
    private final FormulaDomain domain;
    private final double[] low;
    private final double[] high;
    private final int[] halvings;

    SearchBox(Formula formula, FormulaDomain domain, double[] low, double[] high) {
        this(formula, domain, low, high, new int[low.length]);
    }

    private SearchBox(Formula formula, FormulaDomain domain, double[] low, double[] high, int[] halvings) {
        this.formula = formula;
        this.domain = domain;
        this.low = low;
        this.high = high;
        this.halvings = halvings;
        range = formula.range(low, high, Range.of(domain.minRadius(), domain.maxRadius()));
    }

    /** The n-th point of a sequence that fills the box evenly. */
    double[] point(int n) {
        double[] point = new double[low.length];
        for (int axis = 0; axis < point.length; axis++) {
            double turns = n * STEPS[axis];
            point[axis] = low[axis] + (turns - Math.floor(turns)) * (high[axis] - low[axis]);
        }
        return point;
    }

    /** The point of the box that is nearest to the origin. */
    double[] corner() {
        double[] point = new double[low.length];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = Math.max(low[axis], Math.min(0, high[axis]));
        }
        return point;
    }

    /** Such a box has no middle to probe or to halve it at. */
    boolean isEndless() {
        return !Double.isFinite(high[0] - low[0] + (high[1] - low[1]) + (high[2] - low[2]));
    }

    int depth() {
        return halvings[0] + halvings[1] + halvings[2] + halvings[3];
    }

    /** The axes along which halving could narrow the range, the least halved first. */
    List<Integer> axes() {
        List<Integer> axes = new ArrayList<>();
        for (int axis = 0; axis < low.length; axis++) {
            if (formula.uses(axis) && halvings[axis] < MAX_HALVINGS && low[axis] < high[axis]) {
                axes.add(axis);
            }
        }
        axes.sort((first, second) -> halvings[first] - halvings[second]);
        return axes;
    }

    /** Those of the two halves that meet the domain. */
    List<SearchBox> halves(int axis) {
        double[] middleHigh = high.clone();
        double[] middleLow = low.clone();
        middleHigh[axis] = low[axis] + (high[axis] - low[axis]) / 2;
        middleLow[axis] = middleHigh[axis];
        int[] deeper = halvings.clone();
        deeper[axis]++;
        List<SearchBox> halves = new ArrayList<>(2);
        if (domain.meets(low, middleHigh)) {
            halves.add(new SearchBox(formula, domain, low, middleHigh, deeper));
        }
        if (domain.meets(middleLow, high)) {
            halves.add(new SearchBox(formula, domain, middleLow, high, deeper));
        }
        return halves;
    }
}
