package org.firstpassage.benchmarks.report;

import java.util.List;

/** The speed goal of an outline that was traced along pixels. */
final class PixelOutlineGoals {
    static final List<Goal> ALL = List.of(Goal.within(
            "Smoothed pixel outline at tolerance 1e-3, against the exact 16-gon",
            "PixelOutline.smoothedStaircase",
            "PixelOutline.exactSixteenGon",
            6));

    private PixelOutlineGoals() {}
}
