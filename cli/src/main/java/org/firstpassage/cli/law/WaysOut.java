package org.firstpassage.cli.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Exit;
import org.firstpassage.series.ExitLaws;
import org.firstpassage.series.Law;

/** A number for each way out of a shape, or for the one way that the problem names. */
record WaysOut(Shape shape, Measure measure) implements Subject {
    /** Which number. */
    enum Measure {
        /** The probability of having left that way by time t, or ever. */
        PROBABILITY,
        /** The probability of that way, given an exit at time t. */
        SHARE,
        /** The share of an interval's right wall alone. */
        SIDE,
        /** The density of leaving that way at time t, which is the likelihood of a drift-diffusion model. */
        FLUX
    }

    @Override
    public String variable() {
        return "t";
    }

    @Override
    public void check(Query query, boolean plotted) {
        boolean needsTimes = measure != Measure.PROBABILITY && !plotted;
        if (query.kind() != Query.Kind.AT && (needsTimes || query.kind() != Query.Kind.NONE)) {
            String meaning = switch (measure) {
                case PROBABILITY -> "exit-probability is that of having left one way, ever or by a given time";
                case FLUX -> "flux is the density of leaving one way at a given time";
                case SIDE -> "exit-side is the probability that an exit at a given time is through the right wall";
                case SHARE -> "exit-share is the probability that an exit at a given time is by one way";
            };
            throw new InputException(meaning + "; it takes --at with the times, or --plot");
        }
        if (query.logarithms() && (measure == Measure.SHARE || measure == Measure.SIDE)) {
            throw new InputException("a share has no --log; flux has, for each way out");
        }
    }

    @Override
    public List<String> columns(Problem problem, Query query) {
        if (measure != Measure.PROBABILITY && query.kind() == Query.Kind.NONE) {
            return List.of();
        }
        Stream<String> results = query.named(names(problem).stream());
        return (query.hasInput() ? Stream.concat(Stream.of(variable()), results) : results).toList();
    }

    @Override
    public DoubleFunction<double[]> answers(Problem problem, Query query, UniformRandomProvider rng) {
        List<DoubleUnaryOperator> curves = curves(problem, query.logarithms(), query.hasInput());
        return t -> {
            double[] values = new double[curves.size()];
            Arrays.setAll(values, i -> curves.get(i).applyAsDouble(t));
            return values;
        };
    }

    @Override
    public Supplier<Picture> plot(Problem problem) {

        Axis times = LawPicture.range(shape.exitLaws(problem).exitTime(shape.start(problem)), "t");
        return () -> LawPicture.ofWays(ways(problem), curves(problem, false, true), times, measure == Measure.FLUX);
    }

    private List<Exit> ways(Problem problem) {
        if (measure == Measure.SIDE) {
            return List.of(Exit.UPPER);
        }
        return problem.has(Parameter.EXIT) ? List.of(problem.exit()) : shape.ways(problem);
    }

    /** A named way may change from row to row, so its column has the name of the measure. */
    private List<String> names(Problem problem) {
        if (measure == Measure.SIDE) {
            return List.of("right");
        }
        return problem.has(Parameter.EXIT)
                ? List.of(measure.name().toLowerCase(Locale.ROOT))
                : ways(problem).stream().map(Parameter::word).toList();
    }

    private List<DoubleUnaryOperator> curves(Problem problem, boolean logarithms, boolean timed) {
        ExitLaws laws = shape.exitLaws(problem);
        double start = shape.start(problem);
        List<DoubleUnaryOperator> curves = new ArrayList<>();
        for (Exit way : ways(problem)) {
            curves.add(
                    switch (measure) {
                        case PROBABILITY ->
                            timed
                                    ? unconditional(laws, start, way, logarithms)
                                    : t -> logarithms
                                            ? laws.logExitProbability(start, way)
                                            : laws.exitProbability(start, way);
                        case SHARE, SIDE -> t -> laws.exitShare(start, time(t), way);
                        case FLUX -> unconditional(laws, start, way, logarithms);
                    });
        }
        return curves;
    }

    /** The density or distribution function of the time, given the way, times the probability of that way. */
    private DoubleUnaryOperator unconditional(ExitLaws laws, double start, Exit way, boolean logarithms) {
        double logWeight = laws.logExitProbability(start, way);
        if (logWeight == Double.NEGATIVE_INFINITY) {
            return t -> logarithms ? logWeight : 0;
        }
        Law given = laws.exitTime(start, way);
        return t -> {
            double log =
                    logWeight + (measure == Measure.FLUX ? given.logDensity(t) : given.logCumulativeProbability(t));
            return logarithms ? log : Math.exp(log);
        };
    }

    private static double time(double t) {
        if (!(t >= 0)) {
            throw new InputException("--at takes times from 0 up, but has " + Decimals.exact(t));
        }
        return t;
    }
}
