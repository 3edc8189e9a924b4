package org.firstpassage.cli.law;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.series.Domain;

/** Draws the move of a particle to its exit or to a horizon. The exit time is infinite if the horizon comes first. */
record Hop(Shape shape) implements Subject {
    private static final List<String> COLUMNS = List.of("exit_time", "x", "y", "z");

    @Override
    public String variable() {
        return "";
    }

    @Override
    public void check(Query query, boolean plotted) {
        if (query.hasInput() || query.logarithms()) {
            throw new InputException("a hop is drawn, not evaluated; it takes --sample, and --time for its horizon");
        }
    }

    @Override
    public List<String> columns(Problem problem, Query query) {
        return COLUMNS.subList(0, 1 + shape.domain(problem).dimension());
    }

    @Override
    public DoubleFunction<double[]> answers(Problem problem, Query query, UniformRandomProvider rng) {
        Domain domain = shape.domain(problem);
        double[] start = shape.point(problem, domain.dimension());
        // Nothing leaves a wedge, so only a horizon ends its hop.
        double horizon = shape == Shape.WEDGE
                ? problem.number(Parameter.TIME)
                : problem.number(Parameter.TIME, Double.POSITIVE_INFINITY);
        return unused -> {
            double[] position = start.clone();
            double[] row = new double[1 + position.length];
            row[0] = domain.hop(position, horizon, rng);
            System.arraycopy(position, 0, row, 1, position.length);
            return row;
        };
    }
}
