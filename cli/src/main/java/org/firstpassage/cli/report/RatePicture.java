package org.firstpassage.cli.report;

import java.util.Arrays;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Ramp;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.text.Decimals;

/** The domain with its rate, at the time when the rate is highest over all. */
final class RatePicture {
    private static final int[] POINTS = {600, 400, 160};
    private static final int[] COARSE_POINTS = {64, 24, 12};
    private static final int LAYERS = 24;
    private static final int TRIED_TIMES = 64;

    private final Scenario scenario;
    private final Geometry geometry;

    private RatePicture(Scenario scenario) {
        this.scenario = scenario;
        geometry = scenario.geometry();
    }

    static Picture of(Results results) {
        RatePicture picture = new RatePicture(results.scenario());
        int dimension = picture.geometry.dimension();
        double end = results.scenario().observation().until();
        double span =
                Double.isFinite(end) ? end : results.tally().meanEventTime().value();
        double[] totals = new double[TRIED_TIMES];
        Arrays.setAll(totals, i -> total(picture.sample(COARSE_POINTS[dimension - 1], span * i / TRIED_TIMES)));
        int highest = 0;
        for (int i = 1; i < TRIED_TIMES; i++) {
            highest = totals[i] > totals[highest] ? i : highest;
        }
        double time = span * highest / TRIED_TIMES;
        double[][] rates = picture.sample(POINTS[dimension - 1], time);
        if (total(rates) == 0) {
            return FieldPictures.of(results, "Domain", "", Ramp.RATE, rates);
        }
        boolean varies = Arrays.stream(totals).distinct().count() > 1;
        String quantity = dimension == 3 ? "largest rate along z" : "rate";
        String title = (results.scenario().hasTransport() ? "Attachment rate" : "Annihilation rate")
                + (varies ? " at t = " + Decimals.rounded(time, 4) : "");
        return FieldPictures.of(results, title, quantity, Ramp.RATE, rates);
    }

    private static double total(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
    }

    private double[][] sample(int points, double time) {
        int dimension = geometry.dimension();
        double[] low = geometry.low();
        double[] high = geometry.high();
        int[] counts = {points, dimension > 1 ? points : 1, dimension > 2 ? LAYERS : 1};
        double[][] rates = new double[counts[0]][counts[1]];
        double[] point = new double[dimension];
        for (int n = 0; n < counts[0] * counts[1] * counts[2]; n++) {
            int[] index = {n / counts[2] / counts[1], n / counts[2] % counts[1], n % counts[2]};
            // Slightly off the centre of the pixel, so that no point is on a line of symmetry, where 0/0 is common.
            Arrays.setAll(
                    point,
                    axis -> low[axis] + (high[axis] - low[axis]) * (index[axis] + 0.501 + 0.001 * axis) / counts[axis]);
            if (geometry.contains(point)) {
                rates[index[0]][index[1]] =
                        Math.max(rates[index[0]][index[1]], scenario.rate().at(point, time));
            }
        }
        return rates;
    }
}
