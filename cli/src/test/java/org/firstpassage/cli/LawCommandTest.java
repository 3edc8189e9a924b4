package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawCommandTest {
    /** Closed forms: the solution of D·∆T = -1 for exit times, equilibrium after a long time, and free laws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interval exit-time --length 3 --start 1 --diffusion 2 | 0.5
            interval exit-time --walls reflecting,absorbing --start 0 | 0.5
            interval position --walls reflecting --size 4 --start 1 --time 1e3 | 2
            box exit-time --size 2,7 --walls absorbing,absorbing,reflecting,reflecting | 0.5
            disk exit-time --start 0.5 | 0.1875
            disk radius --wall reflecting --radius 3 --start 1 --time 1e3 | 2
            disk angle --start 0.5 --time 100 --end-radius 0.5 | 1.5707963267948966
            disk exit-angle --start 0.5 --time 100 | 1.5707963267948966
            BALL Exit_Time --radius 2 --start 1 | 0.5
            ball radius --wall reflecting --time 100 | 0.75
            ball angle --time 0.1 --end-radius 0.5 | 1.5707963267948966
            ball exit-angle --start 0.5 --time 100 | 1.5707963267948966
            interval exit-time --walls reflecting,2 --start 0 | 1
            interval exit-time --start 0.5 --exit left | 0.125
            interval exit-time --walls reflecting --start 0 --sink 0.5 --sink-reactivity 4 | 0.375
            interval position --walls 0 --drift 1 --time 100 | 0.5819767068693265
            half-line exit-time --start 3 --drift -2 | 1.5
            half-line position --wall reflecting --start 0 --time pi | 2
            box exit-time --size 1,7 --walls 0,reactive(2),0,0 --drift 0,3 --start 0,1 | 1
            disk exit-time --reactivity 2 | 0.5
            ball exit-time --wall reactive:1/3 | 1.1666666666666667
            annulus radius --inner 1 --outer 2 --walls reflecting --start 1 --time 100 | 1.5555555555555556
            annulus exit-angle --inner 0.5 --start 0.7 --time 100 --exit inner | 1.5707963267948966
            shell exit-time --inner 1 --outer 2 --walls reflecting,absorbing --start 1 | 0.3333333333333333
            shell angle --inner 0.5 --start 0.7 --time 100 --end-radius 0.6 | 1.5707963267948966
            outside-ball exit-time --start 2 | Infinity
            sector exit-time --opening 1 --start 0.5 | 0.1875
            sector exit-angle --opening 1 --start 0.5 --start-angle 0.2 --time 100 | 0.5
            wedge radius --opening pi/3 --start 0 --time 1/pi | 1
            wedge angle --opening 1 --start 1 --start-angle 0.5 --time 0.1 --end-radius 2 | 0.5
            """)
    void everyLawHasItsKnownMean(String law, double mean) {
        assertEquals(mean, rows(law).get(0)[0], 1e-9);
    }

    @Test
    void quantilesAndPointsAgree() {
        double t = rows("disk exit-time --start 0.5 --upper --quantiles 1e-30").get(0)[1];
        assertEquals(1, rows("disk exit-time --start 0.5 --at " + t).get(0)[3] / 1e-30, 1e-9);
        assertEquals(
                Math.log(1e-30),
                rows("disk exit-time --start 0.5 --log --at " + t).get(0)[3],
                1e-9);
    }

    @Test
    void bothSidesAreEquallyLikelyFromTheMiddle() {
        assertEquals(0.5, rows("interval exit-side --at 0.01").get(0)[1], 1e-15);
    }

    /** The share of a sphere's escapes is Collins and Kimball's; the rest are harmonic functions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interval exit-probability --length 0.5 --diffusion 0.5 --drift 0.5 --start 0.15 --at 0.16 | 1 | 0.62620964772334982
            interval flux --length 0.5 --diffusion 0.5 --drift 0.5 --start 0.15 --at 0.16 | 1 | 0.39297705290790587
            interval exit-probability --start 0.25 --exit right | 0 | 0.25
            interval exit-probability --walls 0 --sink 0.3 --sink-reactivity 1 | 2 | 1
            interval exit-share --start 0.25 --at 100 | 1 | 0.5
            interval flux --walls reflecting,absorbing --at 1 --log | 1 | -Infinity
            half-line exit-probability --drift 1e3 --start 2 --log | 0 | -2000
            annulus exit-probability --inner 1 --outer 4 --start 2 | 1 | 0.5
            outside-ball exit-probability --radius 2 --wall 1.5 --start 4 | 0 | 0.375
            outside-circle exit-probability --start 9 | 0 | 1
            """)
    void eachWayOutHasItsKnownValue(String law, int column, double expected) {
        assertEquals(expected, rows(law).get(0)[column], 1e-11);
    }

    /** The mean square distance less 2·dim·D·t does not change in a hop. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interval hop --start 0.3 --time 0.05 | 1 | 0.09
            box hop --size 1,2 --start 0.3,0.4 --time 0.05 | 2 | 0.25
            ball hop --start 0,0.3,0.4 --time 0.05 | 3 | 0.25
            annulus hop --inner 0.2 --start 0.5 --time 0.05 | 2 | 0.25
            sector hop --opening 1 --start 0.5 --start-angle 0.4 --time 0.05 | 2 | 0.25
            """)
    void hopsKeepTheMartingale(String law, int dimension, double square) {
        double[] values = rows(law + " --sample 4000").stream()
                .mapToDouble(row ->
                        Arrays.stream(row, 1, 1 + dimension).map(x -> x * x).sum()
                                - 2 * dimension * Math.min(row[0], 0.05))
                .toArray();
        double variance = Arrays.stream(values)
                .map(value -> (value - square) * (value - square))
                .average()
                .orElseThrow();
        assertEquals(square, Arrays.stream(values).average().orElseThrow(), 4 * Math.sqrt(variance / values.length));
    }

    @Test
    void everyListTakesFormulasWithCommasAndRanges() {
        assertEquals(
                List.of(1.0, 0.1, 0.2, 0.3),
                rows("disk exit-time --at min(1,2),0.1..0.3:3").stream()
                        .map(row -> row[0])
                        .toList());
        assertEquals(0.25, rows("disk exit-time --quantiles min(0.25,2)").get(0)[0]);
        assertArrayEquals(
                rows("box exit-time --size 1,2 --start 0.5,1 --walls 2 --drift 1,2")
                        .get(0),
                rows("box exit-time --size min(1,2),max(1,2) --start 0.5..1:2 --walls max(1,2) --drift 1..2")
                        .get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--at", "--quantiles", "--size", "--walls", "--drift", "--start", "--time", "--exit"})
    void noListMayBeEmpty(String option) {
        Invocation.of("law interval exit-time", option, ",").assertRefused("is empty");
        Invocation.of("law interval exit-time", option + "=").assertRefused(option);
        Invocation.of("law interval exit-time", option, "1,,2").assertRefused("empty item");
    }

    @Test
    void samplesFollowTheLawAndTheSeed() {
        List<double[]> draws = rows("ball exit-time --sample 4e3");
        assertEquals(4_000, draws.size());
        double standardError = Math.sqrt(1.0 / 90 / draws.size());
        assertEquals(
                1.0 / 6, draws.stream().mapToDouble(row -> row[0]).average().orElseThrow(), 4 * standardError);
        assertEquals(draws.get(0)[0], rows("ball exit-time --sample 1 --seed 1").get(0)[0]);
        assertNotEquals(
                draws.get(0)[0], rows("ball exit-time --sample 1 --seed 2").get(0)[0]);
    }

    @Test
    void plotsALaw(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("law.png");
        Invocation plot = Invocation.of("law interval exit-time --start 1e-3 --at 1 --plot", file);
        assertTrue(plot.out().contains("survival"));
        Assumptions.assumeFalse(plot.err().contains("Fontconfig") || plot.err().contains("libf"), "no fonts here");
        assertEquals(0, plot.status(), plot.err());
        assertEquals(1840, ImageIO.read(file.toFile()).getWidth());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            disc exit-time | did you mean 'disk'?
            wedge exit-time | the wedge has no law 'exit-time'
            disk radius | this law needs --time
            disk exit-time --time 1 | does not take --time
            disk exit-time --start 1.5 | --start must be in [0.0, 1.0], but is 1.5
            disk exit-time --start 0,5 | write decimals with a point
            disk exit-time --quantiles 2 | 2.0
            disk exit-time --at 1 --sample 3 | only one of
            disk exit-time --wall sticky | cannot be 'sticky'
            disk exit-time --wall -1 | --reactivity must be
            disk exit-time --drift 1 | does not take --drift
            disk exit-time --exit lower | --exit must be a way out
            disk exit-time --exit top | cannot be 'top'
            disk exit-time --upper | write --exit upper
            disk exit-share | it takes --at
            disk exit-probability --sample 1 | it takes --at
            disk hop --at 1 | a hop is drawn
            wedge hop --opening 1 --start 1 --start-angle 0.5 | needs --time
            disk hop --start 2 | --start must
            ball hop --start 0.1,0.2 | needs one value or 3
            interval exit-time --sink 0.5 | needs --sink-reactivity
            interval exit-time --sink 2 --sink-reactivity 1 | --sink must
            box exit-time --size 1,1 --drift 1 | for each of the box's 2 axes
            shell exit-time --start 0.5 | needs --inner
            shell exit-time --inner 2 --start 0.5 | --outer must
            shell exit-angle --inner 0.2 --start 0.5 --time 1 | needs --exit
            disk exit-time --plot law.pdf | ends in .png
            """)
    void refusesBadInput(String law, String expected) {
        Invocation.of("law", law).assertRefused(expected);
    }

    private static List<double[]> rows(String law) {
        return Invocation.rows(Invocation.succeeding("law", law, "--format csv").out());
    }
}
