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

    /** The values are from Abramowitz and Stegun, tables 9.5 and 10.7, and j_0(x) = sin(x)/x. */
    @ParameterizedTest
    @CsvSource({
        "--function j --order 0, 2.4048255577",
        "--function jprime --order 1, 1.8411837813",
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
        "table zeros --count 0, must be 1 or more",
        "table zeros --count 1e12, past the largest index",
        "table escap, table escape",
        "table, Missing required subcommand"
    })
    void refusesBadInput(String command, String expected) {
        Invocation.of(command).assertRefused(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "law", "table", "table escape", "table zeros", "table regenerate", "completion"})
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
