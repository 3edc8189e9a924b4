package org.firstpassage.scenario.grid;

import static org.firstpassage.scenario.Scenarios.assertAgrees;
import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridFileTest {
    private static final String BOX =
            "diffusion = 1|start = [1, 1]|domain = {shape = 'box', size = [4, 4]}|[rate]|grid = 'g.csv'|";
    private static final String MATRIX = BOX + "first_row = 'top'|";

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            20,9,4|7,30,8|5,6,40 @ `` @ ``
            ` ,X0,X1,X2|1,20,9,4|2,7,30,8|3,5,6,40` @ `` @ ``
            "","V1","V2","V3"|"1",20,9,4|"2",7,30,8|"3",5,6,40 @ `` @ ``
            "V1" "V2" "V3"|"1" 20 9 4|"2" 7 30 8|"3" 5 6 40 @ `` @ ``
            V1,V2,V3|20,9,4|7,30,8|5,6,40 @ `` @ ``
            ,0,1,2|0,20,9,4|1,7,30,8|2,5,6,40 @ `` @ ``
            y/x,0,2,4|4,20,9,4|2,7,30,8|0,5,6,40 @ `` @ ``
            ,A,B,C|top,20,9,4|middle,7,30,8|bottom,5,6,40 @ `` @ ``
            0,1,2|20,9,4|7,30,8|5,6,40 @ `` @ g.csv:1: this row only numbers the columns
            1;2;3|20;9;4|7;30;8|5;6;40 @ `` @ g.csv:1: this row only numbers the columns
            0,20,9,4|1,7,30,8|2,5,6,40 @ `` @ column 1 only numbers the rows
            X,V1,V2,V3|1,20,9,4|2,7,30,8|3,5,6,40 @ `` @ column 1 only numbers the rows
            0,2,4|20,9,4|7,30,8|5,6,40 @ header = true @ ``
            4,20,9,4|2,7,30,8|0,5,6,40 @ row_names = true @ ``
            """)
    void labelsAreNeverRates(String rows, String key, String note) {
        Scenario scenario = read(MATRIX + key, "g.csv", rows);
        assertArrayEquals(
                new double[] {5, 7, 20, 6, 30, 9, 40, 8, 4},
                scenario.rateGrid().orElseThrow().values());
        assertNote(note, scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            0,1,2|10,11,12|20,21,22 @ `` @ add header = true or header = false
            0,1,2|3,1,4|1,5,9 @ `` @ add header = true or header = false
            0,10,20|1,11,21|2,12,22 @ `` @ add row_names = true or row_names = false
            0,1,2|20,20,20|20,20,20 @ header = false @ ``
            0,20,20|1,20,20|2,20,20 @ row_names = false @ ``
            """)
    void ratesThatCountStayRates(String rows, String key, String note) {
        Scenario scenario = read(MATRIX + key, "g.csv", rows);
        assertEquals(9, scenario.rateGrid().orElseThrow().values().length);
        assertNote(note, scenario);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1,2|0.0,0.0,1.0|0.0,4.0,2.0|4.0,0.0,3.0|4.0,4.0,4.0",
                ",0,1,2|0,0,0,1|1,0,4,2|2,4,0,3|3,4,4,4",
                "0,0,0,1|1,0,4,2|2,4,0,3|3,4,4,4",
                "\"x\" \"y\" \"z\"|\"1\" 0 0 1|\"2\" 0 4 2|\"3\" 4 0 3|\"4\" 4 4 4",
                "X,Y,Value,note|0,0,1,a|0,4,2,\"b|c\"|4,0,3,|4,4,4,d"
            })
    void readsNodesAsRAndPandasWriteThem(String rows) {
        assertArrayEquals(
                new double[] {1, 2, 3, 4},
                read(BOX, "g.csv", rows).rateGrid().orElseThrow().values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x,y,rate|0,0,20|0,4,20|4,0,20|4,4,20 @ first_row = 'top' @ s.toml:6: first_row does not fit g.csv
            0,0,20|0,4,20|4,0,20|4,4,20 @ first_row = 'top' @ s.toml:6: first_row does not fit g.csv
            ,0,1,2|0,0,0,1|1,0,4,2|2,4,0,3|3,4,4,4 @ pixel = 4 @ s.toml:6: pixel does not fit g.csv
            5,a,5|5,b,5 @ first_row = 'top' @ g.csv:1: column 2 holds 'a'
            5,5|5,5 @ origin = [0, 0] @ s.toml:6: origin needs pixel
            5,5|5,5 @ pixel = 1 @ s.toml:5: grid covers x from 0 to 1, but the domain reaches from 0 to 4
            5,5|5,5 @ pixel = [4, 4, 4] @ s.toml:6: pixel must be one length
            """)
    void refusesAFileThatDoesNotFitItsKeys(String rows, String key, String expected) {
        assertRefused(expected, BOX + key, "g.csv", rows);
    }

    /** The cell lies where the rate is 5, so it lives for 1/5. */
    @Test
    void anImageMayBeLargerThanTheCell() {
        Scenario scenario = read(
                "diffusion = 1|start = [1.5, 3]|domain = {shape = 'polygon', vertices = [[1.5, 2.5], [2.5, 2.5], [2.5, 3.5], [1.5, 3.5]]}|"
                        + "rate = {grid = 'g.txt', first_row = 'bottom', pixel = 0.5, origin = [-1, 2]}",
                "g.txt",
                "0 0 0 0 5 5 5 5 5|".repeat(5));
        assertAgrees(0.2, scenario.ensemble(1).run(2_000).meanEventTime());
        assertEquals(2.5, scenario.rate().at(new double[] {0.75, 3}, 0));
    }

    /** A grid of 2048² nodes must fit into 512 MB. Unless the tests are thorough, both are a sixteenth of that. */
    @Test
    void aTableIsReadAsAStream(@TempDir Path folder) throws IOException, InterruptedException {
        int side = Integer.getInteger("firstpassage.effort", 1) > 1 ? 2048 : 512;
        String digits = ".000000000000000000e+00";
        try (Writer out = Files.newBufferedWriter(folder.resolve("g.csv"))) {
            for (int node = 0; node < side * side; node++) {
                out.write(node / side + digits + " " + node % side + digits + " " + node % 7 + digits + "\n");
            }
        }
        Path scenario = Files.writeString(folder.resolve("s.toml"), BOX.replace('|', '\n'));
        Process reader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + side * side / 8192 + "m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PrintRate.class.getName(),
                        scenario.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, reader.waitFor(), printed);
        assertTrue(printed.strip().endsWith((3 * side + 2) % 7 + ".0"), printed);
    }

    public static final class PrintRate {
        private PrintRate() {}

        @SuppressWarnings("SystemOut")
        public static void main(String[] arguments) {
            System.out.println(Scenario.read(Path.of(arguments[0])).rate().at(new double[] {3, 2}, 0));
        }
    }
}
