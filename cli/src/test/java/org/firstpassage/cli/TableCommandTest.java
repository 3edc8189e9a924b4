package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableCommandTest {
    @Test
    void escapeTableIsThePapersButForItsSlip() {
        String csv =
                Invocation.succeeding("table escape --format csv --digits 3").out();
        assertTrue(csv.startsWith("gamma,w2d,escape2d,w3d,escape3d\n"));
        List<double[]> rows = Invocation.rows(csv);
        assertArrayEquals(new double[] {2, 3, 4, 6, 7, 9}, column(rows, 0));
        assertArrayEquals(new double[] {0.623, 0.193, 0.0347, 2.41e-4, 9.39e-6, 3.17e-9}, column(rows, 2));
        assertArrayEquals(new double[] {0.830, 0.357, 0.0827, 8.36e-4, 3.78e-5, 1.63e-8}, column(rows, 4));
    }

    @Test
    void laysTablesOutForPapersAndPages() {
        assertEquals(
                """
                | gamma | w2d | escape2d | w3d | escape3d |
                |------:|----:|---------:|----:|---------:|
                |     9 | 1.0 |   3.2e-9 | 1.0 |   1.6e-8 |
                """,
                Invocation.succeeding("table escape --gamma 9 --digits 2 --format Markdown")
                        .out());
        String latex = Invocation.succeeding("table escape --gamma 9 --digits 2 --format latex")
                .out();
        assertTrue(latex.contains("$9$ & $1.0$ & $3.2 \\times 10^{-9}$ &"), latex);
    }

    /** At the orders -1/2 and 1/2, Y is sqrt(2 / pi x) times sin x and -cos x, and K is sqrt(pi / 2x) exp(-x). */
    @Test
    void printsBesselFunctionsOverOrdersAndArguments() {
        String csv = Invocation.succeeding("table bessel --function Y,log-k --order -0.5,0.5 --at 1..3 --format csv")
                .out();
        assertTrue(csv.startsWith("order,x,y,logk\n"), csv);
        List<double[]> rows = Invocation.rows(csv);
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3}, column(rows, 1));
        for (double[] row : rows) {
            double x = row[1];
            assertEquals(Math.sqrt(2 / Math.PI / x) * (row[0] < 0 ? Math.sin(x) : -Math.cos(x)), row[2], 1e-15);
            assertEquals(Math.log(Math.PI / 2 / x) / 2 - x, row[3], 1e-15);
        }
    }

    @Test
    void jsonHasAnObjectForEachRowAndInfinityAsText() {
        assertEquals(
                """
                [
                {"order": 0, "x": 0, "j": 1.00, "y": "-Infinity"},
                {"order": 0, "x": 1, "j": 0.765, "y": 0.0883}
                ]
                """,
                Invocation.succeeding("table bessel --function j,y --at 0,1 --digits 3 --format json")
                        .out());
    }

    /** Sines give k²π²D/L², to which a drift adds v²/4D. A ball with κR/D = 1 has cos(qR) = 0. */
    @ParameterizedTest
    @CsvSource({
        "interval --length pi --diffusion 2, 2, 8",
        "interval --length pi --drift 2 --from 3, 10, 17",
        "ball --radius pi --wall 1/pi, 0.25, 2.25",
        "shell --inner 1 --outer 1+pi, 1, 4",
        "sector --opening 1, 5.783185962946784, 30.471262343662087"
    })
    void printsDecayRates(String options, double first, double second) {
        String csv = Invocation.succeeding("table rates --count 2 --format csv", options)
                .out();
        assertArrayEquals(new double[] {first, second}, column(Invocation.rows(csv), 1), 1e-11);
    }

    /** The values are from Abramowitz and Stegun, tables 9.5, 9.7 and 10.7, and j_0(x) = sin(x)/x. */
    @ParameterizedTest
    @CsvSource({
        "--function j --order 0, 2.4048255577",
        "--function jprime --order 1, 1.8411837813",
        "--function y, 0.8935769663",
        "--function yprime --order 1, 3.6830228566",
        "--function cross --ratio 2, 3.1230309196",
        "--function sphericalj --from 1e3, 3141.5926535898",
        "--function sphericaljprime --order 1, 2.0815759778"
    })
    void printsZeros(String options, double first) {
        List<double[]> rows = Invocation.rows(Invocation.succeeding("table zeros --count 3 --format csv", options)
                .out());
        assertEquals(3, rows.size());
        assertEquals(first, rows.get(0)[1], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "table escape --gamma -1, gamma",
        "table escape --gamma two, is not a number",
        "table escape --digits 0, --digits must be from 1 to 17",
        "table zeros --function sphericalj --order 0.5, must be a whole number",
        "table zeros --function cross, needs --ratio",
        "table zeros --function cross --ratio 1, and not 1",
        "table zeros --ratio 2, goes with --function cross",
        "table bessel --function y --at -1, must not be negative",
        "table bessel --function kscale --at 1, kscaled",
        "table bessel --function sphericaly --order 0.5 --at 1, whole number",
        "table bessel, --at",
        "table rates half-line, unbounded",
        "table rates box, ask for each interval",
        "table rates disk --drift 1, does not take --drift",
        "table zeros --count 0, must be 1 or more",
        "table zeros --count 1e12, past the largest index",
        "table escap, table escape",
        "table, Missing required subcommand"
    })
    void refusesBadInput(String command, String expected) {
        Invocation.of(command).assertRefused(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "run",
                "law",
                "table",
                "table escape",
                "table bessel",
                "table rates",
                "table zeros",
                "table regenerate",
                "completion"
            })
    void everyHelpShowsAnExample(String command) {
        String help = Invocation.succeeding(command, "--help").out();
        assertTrue(help.substring(help.indexOf("Examples:")).contains("firstpassage " + command), help);
    }

    @Test
    void printsItsVersionAndACompletionScript() {
        assertTrue(Invocation.succeeding("--version").out().matches("firstpassage \\d+\\.\\d+\\.\\d+.*\\R"));
        assertTrue(Invocation.succeeding("completion").out().contains("--quantiles"));
    }

    private static double[] column(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }
}
