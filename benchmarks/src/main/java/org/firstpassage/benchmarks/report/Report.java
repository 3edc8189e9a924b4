package org.firstpassage.benchmarks.report;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks from the project's root folder. JMH's log goes to standard error, and the table of goals to
 * standard output. With a regular expression as its argument it runs only those benchmarks, and prints their times.
 */
public final class Report {
    private static final String GAUSSIAN = "GaussianBenchmark";
    private static final int PASSES = 2;

    /** In iterations. The samplers with many paths take seconds to compile. */
    private static final int SHORT_WARM_UP = 3;

    private static final int LONG_WARM_UP = 7;
    private static final TimeValue WARM_UP = TimeValue.milliseconds(300);
    private static final TimeValue ITERATION = TimeValue.milliseconds(100);

    private Report() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        // Other work on a machine comes in spells, so everything is measured in two passes, and G around each.
        List<Timing> passes = new ArrayList<>(run(GAUSSIAN, SHORT_WARM_UP));
        for (int pass = 0; pass < PASSES; pass++) {
            if (arguments.length == 0) {
                passes.addAll(run("(?<!Outline|Round|Sink|Polygon)Benchmark\\.", SHORT_WARM_UP));
                passes.addAll(run("(Outline|Round|Polygon)Benchmark", LONG_WARM_UP));
                passes.addAll(run("SinkBenchmark", 3 * LONG_WARM_UP));
            } else {
                passes.addAll(run(arguments[0], 3 * LONG_WARM_UP));
            }
            passes.addAll(run(GAUSSIAN, SHORT_WARM_UP));
        }
        List<Timing> timings = Timing.fastest(passes);
        double gaussian = timings.stream()
                .filter(timing -> timing.name().equals(Goal.GAUSSIAN))
                .mapToDouble(Timing::nanoseconds)
                .min()
                .orElseThrow();
        for (Timing timing : timings) {
            String line = timing.name() + " " + timing.parameters() + ": " + Goal.rounded(timing.nanoseconds())
                    + " ns, " + Goal.rounded(timing.nanoseconds() / gaussian) + " G";
            (arguments.length == 0 ? System.err : out).println(line);
        }
        if (arguments.length == 0) {
            out.println("G = " + Goal.rounded(gaussian) + " ns on Java " + Runtime.version() + "\n");
            out.println("| What | Goal | Measured | |\n|---|---|---|---|");
            Goals.ALL.forEach(goal -> out.println(goal.row(timings)));
            HollowGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            LayerAngleGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            PixelOutlineGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            TracedOutlineGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            SecondKindGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            out.println(RowsGoal.row(timings));
            SphereGoals.ALL.forEach(goal -> out.println(goal.row(timings)));
            out.println(WorstCases.cornerRow());
            out.println(WorstCases.slowestCallRow());
            out.println(ColdStarts.firstDrawRow());
            out.println(ColdStarts.escapeTableRow());
        }
    }

    private static List<Timing> run(String pattern, int warmUps) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(pattern)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(WARM_UP)
                .measurementIterations(8)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .build();
        Runner runner = new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        return runner.run().stream().map(Timing::of).toList();
    }
}
