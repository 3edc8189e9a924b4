package org.firstpassage.benchmarks.report;

import java.util.List;

/** The speed goals of Y and K. */
final class SecondKindGoals {
    static final List<Goal> ALL = List.of(
            Goal.within("Y₀, Y₁ over Colt's time", "SecondLowOrder.y", "SecondLowOrder.coltY", 1.25),
            Goal.within("K₀, K₁ over Colt's time", "SecondLowOrder.k", "SecondLowOrder.coltK", 1.25),
            Goal.within("Y of orders 0.3 to 500, over J", "SecondOrder.y", "SecondOrder.j", 2),
            Goal.within("K of orders 0.3 to 500, over I", "SecondOrder.k", "SecondOrder.i", 2));

    private SecondKindGoals() {}
}
