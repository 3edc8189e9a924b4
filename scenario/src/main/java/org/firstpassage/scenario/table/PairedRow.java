package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.List;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;

/** A row x1,y1,x2,y2,... of a file whose rows may have any even length, as Cellpose writes its outlines. */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
public record PairedRow(Location line, double[] numbers) {
    private static final int TRIANGLE = 6;

    /** Whether a file has no header, and most of its opening rows are three or more pairs of numbers. */
    public static boolean fills(InputFile file) {
        try (Records records = new Records(file)) {
            Opening opening = new Opening(records, file);
            List<List<String>> rows = opening.data();
            long paired = rows.stream()
                    .filter(row -> row.size() >= TRIANGLE && row.size() % 2 == 0)
                    .filter(row -> row.stream().allMatch(Cells::standsForNumber))
                    .count();
            return 2 * paired >= Math.max(1, rows.size())
                    && opening.headers().stream()
                            .noneMatch(line ->
                                    Headings.names(line, opening.dialect()).size()
                                                    >= rows.get(0).size() - 1
                                            && (!line.isComment() || Headings.namesXAndY(line.cells())));
        }
    }

    public static List<PairedRow> read(InputFile file) {
        List<PairedRow> rows = new ArrayList<>();
        try (Records records = new Records(file)) {
            Opening opening = new Opening(records, file);
            opening.readData((line, cells) -> {
                if (!cells.isEmpty()) {
                    rows.add(new PairedRow(file.line(line), numbers(cells, opening.dialect(), file.line(line))));
                }
            });
        }
        return rows;
    }

    private static double[] numbers(List<String> cells, Dialect dialect, Location place) {
        if (cells.size() % 2 != 0) {
            throw place.error("this row has " + cells.size() + " values, but an outline on one line is made of pairs"
                    + " x,y; for one vertex in each row, name the columns x and y in a header row");
        }
        double[] numbers = new double[cells.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = dialect.number(cells.get(i), place.line());
            if (Double.isNaN(numbers[i])) {
                throw place.error("value " + (i + 1) + " is " + Typography.quote(cells.get(i))
                        + "; write a finite number such as -1234.5");
            }
        }
        return numbers;
    }
}
