package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.ArrayForms;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One problem for each row of a file. */
class LawRowsTest {
    @TempDir
    private Path folder;

    /** From x in an absorbing interval of length L, the mean exit time is x (L - x) / 2D. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,length\n0.5,2\n1,4\n",
                "\ufeffTrials of March\r\n\r\nStart;Length\r\n0,5;2\r\n;\r\n1;4",
                "sep=;\nstart;length\n0.5;2\n1;4\n",
                ",start,size\n0,0.5,2\n1,1,4\n",
                "\"start\" \"length\"\n\"1\" 0.5 2\n\"2\" 1 4\n",
                "# the start varies\n# start length\n5.0e-01 2.0e+00\n# and now\n1.0e+00 4.0e+00\n",
                "--start\tlength\twalls\n1/2\tmax(1,2)\tabsorbing\n1\t4\tinf,Absorbing\n",
                "start,length,walls_1,walls_2\n0.5,2,Inf,absorbing\n1,4,absorbing,Infinity\n"
            })
    void readsFilesAsProgramsWriteThem(String text) throws IOException {
        List<double[]> rows = Invocation.rows(answers("interval exit-time", text));
        assertArrayEquals(
                new double[] {0.375, 1.5},
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                1e-12);
    }

    @Test
    void givesTheLikelihoodOfEachTrial() throws IOException {
        String csv = answers("interval flux --log --length 0.5 --diffusion 0.5 --ignore subject", """
                subject,t,exit,drift,start
                "A, B",0.16,lower,0.5,0.15
                C,0.16,upper,-0.5,0.35
                """);
        assertTrue(csv.startsWith("t,log_flux\n"), csv);
        assertEquals(2, Invocation.rows(csv).size());
        Invocation.rows(csv).forEach(row -> assertEquals(Math.log(0.39297705290790587), row[1], 1e-11));
    }

    @Test
    void numbersTheRowsIfEachHasSeveralAnswers() throws IOException {
        String csv = answers("disk exit-time --quantiles 0.1,0.9", "radius\n1\n2\n");
        assertTrue(csv.startsWith("row,cumulative,t\n1,0.1,"), csv);
        List<double[]> rows = Invocation.rows(csv);
        assertArrayEquals(new double[] {2, 0.9, 4 * rows.get(1)[2]}, rows.get(3), 1e-12);
    }

    @Test
    void drawsTheHopsOfTheLibrary() throws IOException {
        List<double[]> rows =
                Invocation.rows(answers("disk hop --seed 7", "start_x,start_y,time\n0.1,0.2,inf\n0.3,0,0.01\n"));
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(7L);
        double[] points = {0.1, 0.2, 0.3, 0};
        double[] times = ArrayForms.hop(
                Disk.of(1, 1, Wall.ABSORBING), points, new double[] {Double.POSITIVE_INFINITY, 0.01}, rng);
        assertArrayEquals(new double[] {times[0], points[0], points[1]}, rows.get(0));
        assertArrayEquals(new double[] {times[1], points[2], points[3]}, rows.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start,at/0.5,1/2,1 | rows.csv:3: --start must be in | 2
            start,at/0.5,1//0.5 | rows.csv:4: column 'at': the cell is empty | 2
            start,at/NA,1 | rows.csv:2: column 'start': 'NA' is not a number | 0
            start,at/0,5,1 | rows.csv:2: this row has 3 cells | 0
            start,at/0.5,"1,5" | rows.csv:2: column 'at' takes one value | 0
            start;at/0.5;1,500 | could mark decimals, thousands or a list | 0
            start,drfit/0.5,1 | rows.csv:1: no option is named like the column 'drfit'; did you mean 'drift'? | 0
            drift/(0.5) | may mean a negative number | 0
            size,length/1,1 | set the same thing | 0
            walls_2/1 | one for each of its values | 0
            start,time/0.5,1 | does not take --time | 0
            diffusion/1 | both as an option and as a column | 0
            0.5,1 | no line names the columns | 0
            start,at | no rows below | 0
            """)
    void aBadRowNamesItsLineAfterTheAnswersAboveIt(String text, String expected, int lines) throws IOException {
        Invocation run = Invocation.of("law interval exit-time --diffusion 1 --rows", file(text.replace('/', '\n')));
        assertEquals(2, run.status());
        assertTrue(run.err().contains(expected), run.err());
        assertEquals(lines, run.out().lines().count());
    }

    /** A program in another language writes a row, and waits for its answer before it writes the next. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void answersEachRowOfAPipeAtOnce() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "law",
                        "interval",
                        "exit-probability",
                        "--rows",
                        "-")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader answers = process.inputReader()) {
            try (PrintWriter questions = new PrintWriter(process.outputWriter(), true)) {
                questions.println("start\n0.25");
                assertEquals("lower,upper", answers.readLine());
                assertEquals(0.75, Double.parseDouble(answers.readLine().split(",", -1)[0]), 1e-12);
                questions.println("0.5");
                assertEquals(0.5, Double.parseDouble(answers.readLine().split(",", -1)[0]), 1e-12);
            }
            assertEquals(0, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
    }

    private String answers(String law, String text) throws IOException {
        return Invocation.succeeding("law", law, "--rows", file(text)).out();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("rows.csv"), text);
    }
}
