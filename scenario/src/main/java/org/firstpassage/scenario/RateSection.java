package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.Optional;
import org.firstpassage.kmc.Rate;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.formula.FormulaException;
import org.firstpassage.scenario.formula.RateFormula;
import org.firstpassage.scenario.grid.GridFile;
import org.firstpassage.scenario.grid.RateGrid;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/**
 * What [rate] describes.
 *
 * @param grid if the rate comes from a file
 */
record RateSection(Rate rate, Optional<RateGrid> grid) {
    private static final String PART = "[rate]";

    /** A bound that yields this many candidates in the life of a sample is as good as none. */
    private static final double NEGLIGIBLE_CANDIDATES = 0.01;

    /**
     * How far and how long the particles go. The last two are rough guesses, which only guide the survey of a formula.
     *
     * @param reach from the origin along any axis, in open space
     */
    record Span(double until, double lifetime, double reach) {}

    static RateSection read(Section section, FormulaDomain domain, Span span, Fingerprint fingerprint) {
        Optional<Value> grid = section.find("grid");
        if (grid.isPresent()) {
            section.forbid("cannot stand beside grid", "formula");
            if (Double.isInfinite(domain.high()[0])) {
                throw grid.get().error("cannot cover open space; use a formula, or a large box");
            }
            RateGrid nodes = GridFile.read(grid.get(), section, domain);
            Arrays.stream(nodes.axes()).forEach(axis -> fingerprint.add(PART, axis));
            fingerprint.add(PART, nodes.values());
            return new RateSection(Rate.grid(nodes.axes(), nodes.values()), Optional.of(nodes));
        }
        section.forbid(
                "applies only to a grid", "scale", "first_row", "pixel", "origin", "channel", "header", "row_names");
        Rate rate = section.values().isEmpty()
                ? Rate.none()
                : formula(section.require("formula", "\"2 * x^2\""), domain, span, fingerprint);
        return new RateSection(rate, Optional.empty());
    }

    private static Rate formula(Value value, FormulaDomain domain, Span span, Fingerprint fingerprint) {
        String text = value.isText() ? value.text() : Decimals.exact(value.nonNegative());
        Formula formula = value.locating(() -> Formula.parse(text, domain.low().length, value.parameters()));
        fingerprint.add(PART, formula.canonical());
        // With no end, only the start can be surveyed; later times are checked as the particles reach them.
        double surveyed = Double.isFinite(span.until) ? span.until : 0;
        RateFormula rate = value.locating(
                () -> new RateFormula(formula, domain, surveyed, NEGLIGIBLE_CANDIDATES / span.lifetime, span.reach));
        if (!formula.dependsOnPlace() && !formula.dependsOnTime()) {
            return value.locating(() -> Rate.constant(rate.value(0, 0, 0, 0)));
        }
        return located(rate, value);
    }

    /** A fault that shows only in mid-run still names the formula's line. */
    private static Rate located(RateFormula rate, Value source) {
        Rate.Field field = (position, t) -> {
            try {
                double y = position.length > 1 ? position[1] : 0;
                return rate.value(position[0], y, position.length > 2 ? position[2] : 0, t);
            } catch (FormulaException e) {
                throw source.location().error(String.valueOf(e.getMessage()));
            }
        };
        Rate.Bound bound = (low, high, from, to) -> source.locating(() -> rate.bound(low, high, from, to));
        return Rate.of(field, bound);
    }
}
