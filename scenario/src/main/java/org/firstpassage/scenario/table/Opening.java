package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.table.Records.Row;

/** The first rows of a table's file, which tell its dialect, its headers and where its data begin. */
final class Opening {
    private static final int MAX_ROWS = 500;
    private static final int MAX_CHARACTERS = 200_000;
    private static final int MIN_ROWS = 8;
    private static final int MAX_COMMENTS = 5_000;

    /** The dialect is judged by the last of the opening rows, which are the furthest from any title. */
    private static final int JUDGED_ROWS = 20;

    private final Records records;
    private final InputFile file;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> withData = new ArrayList<>();
    private final Dialect dialect;
    private final List<String> typical;
    private final List<Headings.Line> headers = new ArrayList<>();
    private final int firstData;

    Opening(Records records, InputFile file) {
        this.records = records;
        this.file = file;
        int characters = 0;
        while (withData.size() < (characters < MAX_CHARACTERS ? MAX_ROWS : MIN_ROWS)) {
            Row row = records.next();
            if (row == null) {
                break;
            }
            if (row.hasData()) {
                withData.add(row);
                characters += row.text().length();
            }
            if (row.hasData() || rows.size() < MAX_COMMENTS) {
                rows.add(row);
            }
        }
        List<String> judged = withData.stream()
                .skip(Math.max(0, withData.size() - JUDGED_ROWS))
                .map(Row::text)
                .toList();
        dialect = new Dialect(judged);
        typical = typical(judged);
        firstData = findFirstData();
    }

    /** The last row with two numbers, or else the last row. */
    private List<String> typical(List<String> judged) {
        List<List<String>> split = judged.stream().map(dialect::split).toList();
        return split.stream()
                .reduce((earlier, later) -> numbers(later) < 2 && numbers(earlier) >= 2 ? earlier : later)
                .orElse(List.of());
    }

    /**
     * A row without numbers is a title or a header. So is one that begins with text, such as "Pixel size, 0.1", if it
     * is narrower than the data or a header follows it; otherwise it is data with a bad cell.
     */
    private int findFirstData() {
        int first = rows.size();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (!row.hasData()) {
                // NumPy and gnuplot put the header in a comment.
                headers.add(new Headings.Line(dialect.split(row.text().replaceFirst("^\\s*[#%/]+", "")), true));
                continue;
            }
            List<String> cells = dialect.split(row.text());
            if (isTitle(cells) || labelsColumns(row, cells)) {
                headers.add(new Headings.Line(cells, false));
                first = rows.size();
            } else {
                first = Math.min(first, i);
                if (Cells.isNumber(cells.get(0)) || numbers(cells) >= 2) {
                    break;
                }
            }
        }
        return first;
    }

    private boolean isTitle(List<String> cells) {
        long numbers = numbers(cells);
        boolean likeData = IntStream.range(0, typical.size())
                .filter(column -> Cells.isNumber(typical.get(column)))
                .allMatch(column -> column < cells.size() && Cells.standsForNumber(cells.get(column)));
        if (numbers == 0 || likeData) {
            return numbers == 0;
        }
        return Headings.namesXAndY(cells)
                || (numbers < cells.size() && cells.size() != typical.size() && 2 * numbers <= cells.size());
    }

    /** Numbers that can only be the names of columns: in quotes unlike the data, or beside a column of row names. */
    private boolean labelsColumns(Row row, List<String> cells) {
        if (!row.equals(withData.get(withData.size() - 1)) && typical.size() > 1 && isQuotedUnlikeData(row, cells)) {
            return true;
        }
        if (cells.size() == typical.size() - 1) {
            return cells.size() > 1 && Numbering.counts(cells);
        }
        String corner = cells.get(0);
        boolean besideNames = cells.size() == typical.size()
                && !typical.get(0).isEmpty()
                && (corner.isEmpty() || (!Cells.standsForNumber(corner) && Cells.isNumber(typical.get(0))));
        List<String> labels = cells.subList(1, cells.size());
        return besideNames && (Numbering.counts(labels) || Numbering.isEvenlySpaced(labels));
    }

    private boolean isQuotedUnlikeData(Row row, List<String> cells) {
        return cells.stream().noneMatch(cell -> cell.contains(","))
                && !hasBareDigits(row)
                && hasBareDigits(withData.get(withData.size() - 1));
    }

    private static boolean hasBareDigits(Row row) {
        return row.text().replaceAll("\"[^\"]*+\"", "").chars().anyMatch(Character::isDigit);
    }

    private static long numbers(List<String> cells) {
        return cells.stream().filter(Cells::standsForNumber).count();
    }

    Dialect dialect() {
        return dialect;
    }

    List<Headings.Line> headers() {
        return headers;
    }

    /** The cells of the opening rows of data. */
    List<List<String>> data() {
        return rows.stream()
                .skip(firstData)
                .filter(Row::hasData)
                .map(row -> dialect.split(row.text()))
                .toList();
    }

    /** Whether the first cell of a row is in quotes and some number after it is not, as R writes row names. */
    boolean quotesFirstColumn() {
        Row last = withData.get(withData.size() - 1);
        return last.text().stripLeading().startsWith("\"")
                && dialect.split(last.text()).stream().skip(1).anyMatch(Cells::isNumber)
                && last.text().matches("\\s*+\"[^\"]*+\"(?:\"[^\"]*+\"|[^\"0-9])*+[0-9].*");
    }

    /** Hands on every row from the first with data to the end of the file. A blank row has no cells. */
    void readData(BiConsumer<Integer, List<String>> action) {
        if (firstData == rows.size()) {
            int line =
                    withData.isEmpty() ? 1 : withData.get(withData.size() - 1).line();
            throw file.line(line).error("the file holds no rows of numbers; export it again");
        }
        rows.subList(firstData, rows.size()).forEach(row -> handOn(row, action));
        for (Row row = records.next(); row != null; row = records.next()) {
            handOn(row, action);
        }
        dialect.requireClearDecimals(file);
    }

    private void handOn(Row row, BiConsumer<Integer, List<String>> action) {
        action.accept(row.line(), row.hasData() ? dialect.split(row.text()) : List.of());
    }
}
