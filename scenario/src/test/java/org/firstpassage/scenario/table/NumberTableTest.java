package org.firstpassage.scenario.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Notes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableTest {
    private static final double[][] EXPECTED = {{0, 1.5, -2}, {10, 0.25, 1200}};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,10\n1.5,0.25\n-2,1200\n",
                "x,y\r\n0,10\r\n1.5,0.25\r\n-2,1200",
                "0;10\r1,5;0,25\r-2;1200\r",
                "X (µm)\tY (µm)\n0\t10\n1,5\t0,25\n−2\t1,2E+03\n",
                "0\t10\n1,5\t0,25\n-2\t1200\n",
                "# x y\n  0   10\n\n 1.5  .25 # a note\n% another\n-2. 1.2e3\n\n",
                "0 10\n1,5 0,25\n-2 1200\n",
                "0, 10\n1.5, 0.25\n-2, 1200\n",
                "Cell 7, traced 2024\n\ny,x,\n10,0,\n0.25,1.5,\n1200,-2,\n,,\n",
                "Pixel size,0.1\nx,y\n0,10\n1.5,0.25\n-2,1200\n",
                "sep=;\n\"x\";\"y\"\n\"0\";\"10\"\n\"1,5\";\"0,25\"\n\"-2\";\"1200\"\n",
                ",x,y,note\n1,0,10,a\n2,1.5,0.25,\"b, c\"\n3,-2,1200,\n"
            })
    void readsEveryWayOfSaving(String text) throws IOException {
        assertArrayEquals(EXPECTED, columns(text, "UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryEncodingWithAndWithoutAMark(String encoding) throws IOException {
        String text = "0,10\n1.5,0.25\n-2,1200\n";
        assertArrayEquals(EXPECTED, columns(text, encoding));
        assertArrayEquals(EXPECTED, columns("\ufeff" + text, encoding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            0,10|1.5,NaN|2,3 @ :2: column 2 holds 'NaN'
            x,y|n/a,1|1,2|2,3 @ :2: column 1 holds 'n/a'
            0,10|1.5|2,3 @ :2: this row ends after 1 of 2
            0,10|1,5,2|2,3 @ :2: this row has 3 values and most have 2
            0;1.5|1,5;2|2;3 @ :2: '1,5' has a comma and '1.5' a point
            0 1,200|1 2|2 3 @ :1: the comma in '1,200' could mark decimals or thousands
            0,10|oops|2,3 @ :2: column 1 holds 'oops'
            x,y| @ the file holds no rows of numbers
            """)
    void namesWhatIsWrongOrAmbiguous(String rows, String expected) {
        String message = assertThrows(InputException.class, () -> columns(rows.replace('|', '\n'), "UTF-8"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private double[][] columns(String text, String encoding) throws IOException {
        Path file = Files.write(folder.resolve("table.csv"), text.getBytes(Charset.forName(encoding)));
        NumberTable table = NumberTable.read(InputFile.at(file));
        int[] columns = Coordinates.columns(table, 2, 0, new Notes()).orElseThrow();
        return new double[][] {table.column(columns[0]), table.column(columns[1])};
    }
}
