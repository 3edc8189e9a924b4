package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawCommandTest {
    /** Closed forms: (R² - r²)/(2·dim·D) for exit times, uniform laws after a long time, Rayleigh's law at the apex. */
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
            disk exit-time --plot law.pdf | ends in .png
            """)
    void refusesBadInput(String law, String expected) {
        Invocation.of("law", law).assertRefused(expected);
    }

    private static List<double[]> rows(String law) {
        return Invocation.rows(Invocation.succeeding("law", law, "--format csv").out());
    }
}
