package org.firstpassage.cli.law;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.series.Law;

/** A law of one variable: its values, quantiles, draws and moments. */
record Distribution(String variable, Function<Problem, Law> law) implements Subject {
    @Override
    public void check(Query query, boolean plotted) {
        if (query.logarithms() && query.kind() != Query.Kind.AT) {
            throw new InputException("--log goes with --at");
        }
    }

    @Override
    public List<String> columns(Problem problem, Query query) {
        return switch (query.kind()) {
            case AT ->
                Stream.concat(Stream.of(variable), query.named(Stream.of("density", "cumulative", "survival")))
                        .toList();
            case QUANTILES -> List.of(query.upper() ? "survival" : "cumulative", variable);
            case SAMPLE -> List.of(variable);
            case NONE -> List.of("mean", "variance", "median", "low", "high");
        };
    }

    @Override
    public DoubleFunction<double[]> answers(Problem problem, Query query, UniformRandomProvider rng) {
        Law of = law.apply(problem);
        return switch (query.kind()) {
            case AT ->
                query.logarithms()
                        ? x -> new double[] {
                            of.logDensity(x), of.logCumulativeProbability(x), of.logSurvivalProbability(x)
                        }
                        : x -> new double[] {of.density(x), of.cumulativeProbability(x), of.survivalProbability(x)};
            case QUANTILES ->
                p -> new double[] {query.upper() ? of.inverseSurvivalProbability(p) : of.inverseCumulativeProbability(p)
                };
            case SAMPLE -> {
                ContinuousDistribution.Sampler sampler = of.createSampler(rng);
                yield unused -> new double[] {sampler.sample()};
            }
            case NONE ->
                unused -> new double[] {
                    of.getMean(),
                    of.getVariance(),
                    of.inverseCumulativeProbability(0.5),
                    of.getSupportLowerBound(),
                    of.getSupportUpperBound()
                };
        };
    }

    @Override
    public Supplier<Picture> plot(Problem problem) {
        Law of = law.apply(problem);
        Axis range = LawPicture.range(of, variable);
        return () -> LawPicture.of(of, variable, range);
    }
}
