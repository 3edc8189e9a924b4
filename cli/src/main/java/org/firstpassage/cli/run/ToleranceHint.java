package org.firstpassage.cli.run;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;

/** Tells the user of an exact run, before its first sample, if a tolerance would make it severalfold faster. */
final class ToleranceHint {
    /** About the standard error of a share at the default number of samples. */
    private static final double TOLERANCE = 1e-3;

    private static final double WORTH_SAYING = 3;

    private ToleranceHint() {}

    static Optional<String> of(Study study) {
        return of(
                study,
                scenario -> scenario.simulation()
                        .estimateSpeedUp(
                                TOLERANCE,
                                scenario.startSection().point(),
                                scenario.observation().until()));
    }

    /** An estimate takes trial runs, so only a sweep's first, middle and last points are tried. */
    static Optional<String> of(Study study, ToDoubleFunction<Scenario> speedUp) {
        int last = study.sweep().size() - 1;
        List<Integer> tried = IntStream.of(0, last / 2, last).distinct().boxed().toList();
        for (int point : tried) {
            double factor = estimate(study.scenario(point), speedUp);
            if (factor >= WORTH_SAYING) {
                return Optional.of("tolerance = " + Decimals.exact(TOLERANCE) + " under [accuracy] would make this run"
                        + " about " + Decimals.rounded(factor, 1) + " times as fast"
                        + (study.sweep().isNone() ? "" : " at " + study.sweep().label(point))
                        + ". It allows a bias of that size in shares and, relatively, in mean times.");
            }
        }
        return Optional.empty();
    }

    private static double estimate(Scenario scenario, ToDoubleFunction<Scenario> speedUp) {
        try {
            return scenario.simulation().tolerance() > 0 ? 1 : speedUp.applyAsDouble(scenario);
        } catch (IllegalArgumentException | InputException refusal) {
            // Only the run's own samples may refuse it.
            return 1;
        }
    }
}
