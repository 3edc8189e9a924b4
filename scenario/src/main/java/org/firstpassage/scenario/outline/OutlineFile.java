package org.firstpassage.scenario.outline;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.toml.Value;

/** The outlines of one file, in any format. */
record OutlineFile(InputFile file, List<Outline> outlines) {
    private static final int JUDGED_CHARACTERS = 8192;
    private static final int MAX_LISTED = 6;
    private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+[\\[{\\]]");

    /**
     * Reads the file that a value names.
     *
     * @param chooses whether the scenario picks one outline, and so says that there are several
     */
    static OutlineFile read(Value source, Optional<Boolean> header, boolean chooses) {
        InputFile file = source.file();
        return source.context().parsed(file, OutlineFile.class, List.of(header, chooses), notes -> {
            List<Outline> outlines = parse(file, header, chooses, notes);
            if (outlines.isEmpty()) {
                throw file.line(1).error("the file holds no polygon; export the outline as a closed shape");
            }
            return new OutlineFile(file, outlines);
        });
    }

    private static List<Outline> parse(InputFile file, Optional<Boolean> header, boolean chooses, Notes notes) {
        if (file.beginsWith(RoiOutlines.ROI, RoiOutlines.ZIP)) {
            return RoiOutlines.read(file, notes);
        }
        if (file.beginsWith("\211PNG", "II*\0", "MM\0*", "\223NUMPY", "PAR1")) {
            throw file.line(0)
                    .error("this is an image or a binary table, but vertices are needed; export the cell's outline as"
                            + " CSV, GeoJSON, WKT, Cellpose's text or an ImageJ selection");
        }
        String opening = opening(file);
        if (JSON.matcher(opening).lookingAt()) {
            return GeoJsonOutlines.read(file);
        }
        return WktOutlines.SHAPE.matcher(opening).find()
                ? WktOutlines.read(file)
                : TableOutlines.read(file, header, chooses, notes);
    }

    /** The start of the text, without comments. */
    private static String opening(InputFile file) {
        try (Reader reader = TextFile.open(file)) {
            char[] buffer = new char[JUDGED_CHARACTERS];
            String text = new String(buffer, 0, Math.max(0, reader.read(buffer)));
            return Typography.plain(text)
                    .replaceAll("(?m)^\\s*+(?:#|//|```).*", "")
                    .strip();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /**
     * The outline that the key {@code outline} picks, which may be left out if there is only one.
     *
     * @param remedy how to write that key in this place
     */
    Outline choose(Optional<Value> choice, String remedy) {
        if (choice.isEmpty() && outlines.size() > 1) {
            throw outlines.get(1)
                    .place()
                    .error("the file holds "
                            + listed(IntStream.range(0, outlines.size()).toArray())
                            + "; choose one by its number or its id in quotes, with " + remedy);
        }
        return usable(outlines.get(choice.map(this::indexOf).orElse(0)));
    }

    static Outline usable(Outline outline) {
        if (!outline.problem().isEmpty()) {
            throw outline.place().error(outline.problem());
        }
        return outline;
    }

    /** Text is an id, or else a parameter. A number is a place in the file, or else an id. */
    private int indexOf(Value choice) {
        int[] named = withId(choice.isText() ? choice.text().strip() : Long.toString(choice.whole()));
        if (named.length == 0 || !choice.isText()) {
            long number = numberOf(choice);
            if (number >= 1 && number <= outlines.size()) {
                if (named.length > 0 && IntStream.of(named).noneMatch(index -> index == number - 1)) {
                    choice.note(number + " is taken for the place in the file, which has "
                            + described((int) number - 1) + "; for the outline with the id " + number
                            + ", put that in quotes");
                }
                return (int) number - 1;
            }
            named = withId(Long.toString(number));
        }
        if (named.length > 1) {
            throw choice.error("fits " + listed(named) + "; choose one by its number");
        }
        if (named.length == 0) {
            throw unknown(choice);
        }
        return named[0];
    }

    private long numberOf(Value choice) {
        try {
            return choice.whole();
        } catch (InputException neitherIdNorNumber) {
            throw unknown(choice);
        }
    }

    private InputException unknown(Value choice) {
        return choice.error("cannot be " + Typography.quote(choice.raw().toString()) + ", since " + file.path()
                + " holds " + listed(IntStream.range(0, outlines.size()).toArray()));
    }

    private int[] withId(String id) {
        return IntStream.range(0, outlines.size())
                .filter(index -> outlines.get(index).ids().stream().anyMatch(id::equalsIgnoreCase))
                .toArray();
    }

    private String listed(int[] indices) {
        return indices.length
                + (indices.length == 1 ? " outline: " : " outlines: ")
                + IntStream.of(indices)
                        .limit(MAX_LISTED)
                        .mapToObj(this::described)
                        .collect(Collectors.joining(", "))
                + (indices.length > MAX_LISTED ? " and more" : "");
    }

    private String described(int index) {
        Outline outline = outlines.get(index);
        return "number " + (index + 1)
                + (outline.ids().isEmpty()
                        ? ""
                        : " with the id " + Typography.quote(outline.ids().get(0)))
                + (outline.place().line() > 0 ? " on line " + outline.place().line() : "");
    }
}
