package org.firstpassage.benchmarks.report;

import java.util.List;

/** The speed goal of folded hops in polygons. */
final class TracedOutlineGoals {
    static final List<Goal> ALL = List.of(Goal.within(
            "1,000 to 100,000 vertices at a tolerance of 1e-3, over the exact 16-gon",
            "TracedOutline.folded",
            "TracedOutline.exactSixteenGon",
            4));

    private TracedOutlineGoals() {}
}
