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
 * Runs the benchmarks from the project's root folder: all of them, or each {@link Part} that is named. JMH's log and the
 * times go to standard error, and the table of goals to standard output. Any other argument is a regular expression, and
 * the times of the matching benchmarks are printed instead. With {@code --once} there is one pass in place of two.
 */
public final class Report {
    private static final String GAUSSIAN = "GaussianBenchmark";
    private static final int GAUSSIAN_WARM_UPS = 3;
    private static final TimeValue WARM_UP = TimeValue.milliseconds(300);
    private static final TimeValue ITERATION = TimeValue.milliseconds(100);

    private Report() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        List<String> names = new ArrayList<>(List.of(arguments));
        int passes = names.remove("--once") ? 1 : 2;
        if (names.stream().anyMatch(name -> Part.named(name).isEmpty())) {
            print(measure(String.join("|", names), Part.PAPER.warmUps, passes), out);
            return;
        }
        List<Part> parts = names.isEmpty()
                ? List.of(Part.values())
                : names.stream().flatMap(name -> Part.named(name).stream()).toList();
        for (Part part : parts) {
            List<Timing> timings = measure(part.benchmarks, part.warmUps, passes);
            print(timings, System.err);
            out.println(part + ": G = " + Goal.rounded(gaussian(timings)) + " ns on Java " + Runtime.version() + "\n");
            out.println("| What | Goal | Measured | |\n|---|---|---|---|");
            part.rows(timings).forEach(out::println);
            out.println();
        }
    }

    /** Other work on a machine comes in spells, so the fastest pass counts, and G is measured around each. */
    private static List<Timing> measure(String pattern, int warmUps, int passes) throws RunnerException {
        List<Timing> timings = new ArrayList<>(run(GAUSSIAN, GAUSSIAN_WARM_UPS));
        for (int pass = 0; pass < passes; pass++) {
            timings.addAll(run(pattern, warmUps));
            timings.addAll(run(GAUSSIAN, GAUSSIAN_WARM_UPS));
        }
        return Timing.fastest(timings);
    }

    private static void print(List<Timing> timings, PrintStream out) {
        for (Timing timing : timings) {
            out.println(timing.name() + " " + timing.parameters() + ": " + Goal.rounded(timing.nanoseconds()) + " ns, "
                    + Goal.rounded(timing.nanoseconds() / gaussian(timings)) + " G");
        }
    }

    private static double gaussian(List<Timing> timings) {
        return timings.stream()
                .filter(timing -> timing.name().equals(Goal.GAUSSIAN))
                .mapToDouble(Timing::nanoseconds)
                .min()
                .orElseThrow();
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
