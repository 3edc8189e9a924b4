package org.firstpassage.benchmarks.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A part of the benchmarks that can be run by its name. */
enum Part {
    BESSEL("Bessel\\w+|Second\\w+", 3, Goals.BESSEL),
    SAMPLERS("Centred|Interval|SeriesWithBrent|Round|Wedge", 6, Goals.SAMPLERS),
    LAYERS("Flat|Hollow|LayerAngle", 7, Goals.LAYERS),
    PAPER("Sink|BatchedSink", 21, Goals.PAPER),
    CELLS("Polygon|TracedOutline|PixelOutline", 12, Goals.CELLS),
    SPHERES("Sphere", 12, Goals.SPHERES),
    COMMANDS("Rows", 7, List.of());

    /** A regular expression for the names of its benchmarks. */
    final String benchmarks;

    /** In iterations. Code with many paths takes seconds to compile. */
    final int warmUps;

    @SuppressWarnings("ImmutableEnumChecker") // The lists of goals cannot be modified.
    private final List<Goal> goals;

    Part(String classes, int warmUps, List<Goal> goals) {
        benchmarks = "\\.(" + classes + ")Benchmark\\.";
        this.warmUps = warmUps;
        this.goals = goals;
    }

    static Optional<Part> named(String name) {
        return Arrays.stream(values())
                .filter(part -> part.name().toLowerCase(Locale.ROOT).equals(name))
                .findAny();
    }

    /** The rows of the report. Some are measured here, since they are not about a mean time. */
    List<String> rows(List<Timing> timings) throws IOException, InterruptedException {
        List<String> rows = new ArrayList<>();
        goals.forEach(goal -> rows.add(goal.row(timings)));
        switch (this) {
            case LAYERS -> rows.add(WorstCases.slowestCallRow());
            case CELLS -> rows.add(WorstCases.cornerRow());
            case COMMANDS ->
                rows.addAll(List.of(RowsGoal.row(timings), ColdStarts.firstDrawRow(), ColdStarts.escapeTableRow()));
            default -> {}
        }
        return rows;
    }
}
