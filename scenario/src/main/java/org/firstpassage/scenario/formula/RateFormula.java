package org.firstpassage.scenario.formula;

import static org.firstpassage.scenario.formula.Range.INFINITY;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.StringJoiner;
import org.firstpassage.scenario.text.Decimals;

/**
 * A formula as a rate within a domain: never negative, and with a rigorous upper bound on any box. A loose enclosure is
 * tightened by halving the box with the highest bound (Moore and Skelboe's method). Immutable.
 */
public final class RateFormula {
    private static final int SURVEY_POINTS = 2_000;
    private static final int SURVEY_SPLITS = 2_000;
    /** Deeper than this, the survey would close in on a single point, where 0/0 does no harm. */
    private static final int SURVEY_DEPTH = 30;

    /** A negative value within this share of the peak is a zero that was rounded, as in sin(2*pi). */
    private static final double ROUNDING = 1e-12;

    /** Operations of the formula that the search for one bound may spend on splits. */
    private static final int MAX_WORK = 2_000_000;

    /** With a bound this far above every value, thinning would reject candidates for ever. */
    private static final double HOPELESS = 1e7;

    private static final Comparator<SearchBox> HIGHEST_FIRST =
            Comparator.<SearchBox>comparingDouble(box -> -box.range.high()).thenComparingInt(box -> -box.depth());
    private static final Comparator<SearchBox> DOUBTFUL_FIRST =
            Comparator.<SearchBox>comparingInt(SearchBox::depth).thenComparingDouble(box -> box.range.low());

    private final Formula formula;
    private final Evaluator evaluator;
    private final FormulaDomain domain;
    private final double[] domainLow;
    private final double[] domainHigh;
    private final double negligible;
    private final double peak;

    /** A bound over all that was surveyed. */
    private final double ceiling;

    /**
     * Surveys the formula over the domain and the times from 0 to {@code until}.
     *
     * @param negligible a rate so low that a tighter bound would save nothing
     * @throws FormulaException if it is found to be negative, undefined or unbounded
     */
    public RateFormula(Formula formula, FormulaDomain domain, double until, double negligible) {
        this(formula, domain, until, negligible, INFINITY);
    }

    /** Surveys an endless domain only to the distance {@code reach} along each axis. Values beyond are checked when used. */
    public RateFormula(Formula formula, FormulaDomain domain, double until, double negligible, double reach) {
        this.formula = formula;
        evaluator = formula.compile();
        this.domain = domain;
        this.negligible = negligible;
        domainLow = domain.low();
        domainHigh = domain.high();
        SearchBox whole = box(within(domainLow, reach), within(domainHigh, reach), 0, until);
        double largest = 0;
        for (int n = 1; n <= SURVEY_POINTS; n++) {
            double[] point = whole.point(n);
            double value = domain.contains(point) ? formula.value(point[0], point[1], point[2], point[3]) : 0;
            largest = value > largest && value < INFINITY ? value : largest;
        }
        peak = largest;
        searchForFaults(whole);
        ceiling = tighten(whole);
    }

    private static double[] within(double[] corner, double reach) {
        return Arrays.stream(corner)
                .map(x -> Double.isFinite(x) ? x : Math.copySign(reach, x))
                .toArray();
    }

    /** The rate at a point of the domain. */
    public double value(double x, double y, double z, double t) {
        double value = evaluator.value(x, y, z, t);
        return value >= 0 && value < INFINITY ? value : zeroOrFault(value, new double[] {x, y, z, t});
    }

    /** An upper bound over the part of a box that lies in the domain, during a finite window of time. */
    public double bound(double[] low, double[] high, double from, double to) {
        SearchBox box = box(low, high, from, to);
        if (box.isEndless()) {
            return Math.max(0, box.range.high());
        }
        if (isDoubtful(box)) {
            // Where the bound is 0 the rate is never asked for, and a fault there would go unseen.
            probe(box);
        }
        double bound = box.range.high();
        if (bound <= negligible) {
            return Math.max(0, bound);
        }
        if (!domain.meets(low, high)) {
            return 0;
        }
        // A search would cost more than it saves: the caller goes on to smaller boxes wherever that pays.
        return bound <= 2 * ceiling ? bound : Math.max(0, tighten(box));
    }

    private SearchBox box(double[] low, double[] high, double from, double to) {
        double[] first = {0, 0, 0, from};
        double[] last = {0, 0, 0, to};
        for (int axis = 0; axis < low.length; axis++) {
            first[axis] = Math.min(Math.max(low[axis], domainLow[axis]), domainHigh[axis]);
            last[axis] = Math.max(Math.min(high[axis], domainHigh[axis]), domainLow[axis]);
        }
        return new SearchBox(formula, domain, first, last);
    }

    private static boolean isDoubtful(SearchBox box) {
        return box.range.low() < 0 || box.range.maybeUndefined();
    }

    private void searchForFaults(SearchBox whole) {
        for (int n = 1; n <= SURVEY_POINTS && isDoubtful(whole); n++) {
            probe(whole.point(n));
        }
        PriorityQueue<SearchBox> boxes = new PriorityQueue<>(DOUBTFUL_FIRST);
        boxes.add(whole);
        for (int splits = Math.min(SURVEY_SPLITS, MAX_WORK / formula.size()); splits > 0 && !boxes.isEmpty(); ) {
            SearchBox box = boxes.remove();
            if (isDoubtful(box) && box.depth() < SURVEY_DEPTH && !box.axes().isEmpty()) {
                probe(box);
                boxes.addAll(box.halves(box.axes().get(0)));
                splits--;
            }
        }
    }

    private double tighten(SearchBox whole) {
        PriorityQueue<SearchBox> boxes = new PriorityQueue<>(HIGHEST_FIRST);
        boxes.add(whole);
        double reached = 0;
        for (int splits = 0; !boxes.isEmpty(); splits++) {
            SearchBox top = boxes.remove();
            double bound = top.range.high();
            reached = Math.max(reached, top.depth() < SURVEY_DEPTH ? probe(top) : 0);
            if (isTight(bound, reached, splits)) {
                return bound;
            }
            if (top.axes().isEmpty() || splits > MAX_WORK / formula.size()) {
                return requireUsable(whole, top, reached);
            }
            boxes.addAll(bestHalves(top));
        }
        return 0;
    }

    /** The more splits have been spent, the looser a bound may stay. */
    private boolean isTight(double bound, double reached, int splits) {
        if (splits < 8) {
            return bound <= 1.25 * reached || bound <= negligible;
        }
        return splits < 256 ? bound <= 4 * Math.max(reached, negligible) : bound <= 8 * scale(reached);
    }

    private double scale(double reached) {
        return Math.max(Math.max(reached, peak), negligible);
    }

    /** Halves along the axis that lowers the bounds most, or else along the one least halved. */
    private static List<SearchBox> bestHalves(SearchBox box) {
        List<SearchBox> best = List.of();
        double least = INFINITY;
        for (int axis : box.axes()) {
            List<SearchBox> halves = box.halves(axis);
            double bound = box.range.high();
            double kept = 0;
            for (SearchBox half : halves) {
                kept += half.range.high() >= bound ? 1 : Math.max(0, half.range.high()) / bound;
            }
            if (kept < 0.8 * least) {
                least = kept;
                best = halves;
            }
        }
        return best;
    }

    private double requireUsable(SearchBox whole, SearchBox top, double reached) {
        double bound = top.range.high();
        double[] point = top.point(1);
        double value = formula.value(point[0], point[1], point[2], point[3]);
        if (bound < INFINITY
                && (bound <= HOPELESS * scale(reached) || bound <= 2 * value || isApproached(whole, bound))) {
            return bound;
        }
        String advice = value <= 8 * Math.max(peak, negligible)
                ? "if it is 0/0 or 0*log(0) there, guard it with a margin, as in if(x > 1e-6, ..., its limit)"
                : "limit it, as in min(1e6, ...), or keep its denominators away from zero";
        throw new FormulaException("no finite bound can be found for the rate near " + place(top.corner())
                + ", where it reaches " + Decimals.rounded(value, 3) + "; " + advice);
    }

    /** Looks breadth first for a value near the bound, which the other probes miss if it fills only a tiny spot. */
    private boolean isApproached(SearchBox whole, double bound) {
        Queue<SearchBox> boxes = new ArrayDeque<>(List.of(whole));
        for (int splits = Math.min(SURVEY_SPLITS, MAX_WORK / formula.size()); splits > 0 && !boxes.isEmpty(); ) {
            SearchBox box = boxes.remove();
            if (box.range.high() >= bound / 2 && !box.axes().isEmpty()) {
                double[] point = box.point(1);
                if (domain.contains(point) && bound <= 8 * formula.value(point[0], point[1], point[2], point[3])) {
                    return true;
                }
                boxes.addAll(box.halves(box.axes().get(0)));
                splits--;
            }
        }
        return false;
    }

    private double probe(SearchBox box) {
        return probe(box.point(1));
    }

    private double probe(double[] point) {
        return domain.contains(point) ? value(point[0], point[1], point[2], point[3]) : 0;
    }

    private double zeroOrFault(double value, double[] point) {
        if (value < 0 && value >= -ROUNDING * peak) {
            return 0;
        }
        String advice = "it has no finite bound; limit it, as in min(1e6, ...)";
        if (value < 0) {
            advice = "a rate cannot be negative; cut it off with max(0, ...)";
        } else if (Double.isNaN(value)) {
            advice = "look for a root or logarithm of a negative number, or for 0/0, and guard it with if(...);"
                    + " or for an overflow, as in exp(u)/(1+exp(u)), which is safe as 1/(1+exp(-u))";
        }
        throw new FormulaException("the rate is " + Decimals.rounded(value, 6) + " at " + place(point) + ": " + advice);
    }

    private String place(double[] point) {
        StringJoiner place = new StringJoiner(", ");
        for (int axis = 0; axis < point.length; axis++) {
            if (axis < formula.dimension() || axis == Formula.TIME) {
                place.add("xyzt".charAt(axis) + " = " + Decimals.rounded(point[axis], 6));
            }
        }
        return place.toString();
    }
}
