package org.firstpassage.scenario.outline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.input.Typography;

/**
 * Outlines in GeoJSON, read as a stream: a geometry, a feature, a collection or a list of these, as QuPath exports them.
 * Each part of a MultiPolygon is an outline of its own. A bare list of points is one too.
 */
final class GeoJsonOutlines {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    /** The lists in brackets, by their depth. */
    private sealed interface Item {}

    private record Point(double x, double y) implements Item {}

    private record Line(Ring ring, boolean isClosed) implements Item {}

    private record Shapes(List<Outline> outlines) implements Item {}

    private final InputFile file;
    private final JsonParser parser;

    private GeoJsonOutlines(InputFile file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static List<Outline> read(InputFile file) {
        try (JsonParser parser = JSON.createParser(TextFile.open(file))) {
            GeoJsonOutlines reader = new GeoJsonOutlines(file, parser);
            List<Outline> outlines = new ArrayList<>();
            while (parser.nextToken() != null) {
                outlines.addAll(outlinesOf(reader.item()));
            }
            return outlines;
        } catch (JsonProcessingException e) {
            String problem =
                    String.valueOf(e.getOriginalMessage()).replaceFirst("(?s)(?: \\(start marker|: enable).*", "");
            throw file.line(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error("cannot read this as JSON (" + Typography.printable(problem) + "); export it again");
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static List<Outline> outlinesOf(Item item) {
        if (item instanceof Line line) {
            return List.of(new Outline(line.ring.place(0), List.of(), List.of(line.ring)));
        }
        return item instanceof Shapes shapes ? shapes.outlines : List.of();
    }

    /** Reads the value at the current token. */
    private Item item() throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return object();
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return new Shapes(List.of());
        }
        Location place = place();
        if (parser.nextToken().isScalarValue()) {
            return point(place);
        }
        DoubleStream.Builder coordinates = DoubleStream.builder();
        List<Ring> rings = new ArrayList<>();
        List<Outline> outlines = new ArrayList<>();
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            Item item = item();
            if (item instanceof Point point) {
                coordinates.add(point.x).add(point.y);
            } else if (item instanceof Line line) {
                rings.add(line.ring);
            } else {
                outlines.addAll(outlinesOf(item));
            }
        }
        double[] xy = coordinates.build().toArray();
        if (xy.length > 0) {
            return new Line(new Ring(xy, place), Arrays.equals(xy, 0, 2, xy, xy.length - 2, xy.length));
        }
        return new Shapes(rings.isEmpty() ? outlines : List.of(new Outline(place, List.of(), rings)));
    }

    /** A height after x and y is passed over. */
    private Point point(Location place) throws IOException {
        double[] xy = {Double.NaN, Double.NaN};
        for (int axis = 0; parser.currentToken() != JsonToken.END_ARRAY; axis++, parser.nextToken()) {
            if (axis < 2 && (parser.currentToken().isNumeric() || parser.currentToken() == JsonToken.VALUE_STRING)) {
                xy[axis] = parser.getValueAsDouble(Double.NaN);
            }
            parser.skipChildren();
        }
        if (!Double.isFinite(xy[0]) || !Double.isFinite(xy[1])) {
            throw place.error("a vertex must be two finite numbers, as in [1.5, 2]");
        }
        return new Point(xy[0], xy[1]);
    }

    private Shapes object() throws IOException {
        Location place = place();
        String type = "";
        Item coordinates = new Shapes(List.of());
        List<String> ids = new ArrayList<>();
        List<Outline> members = new ArrayList<>();
        List<Ring> nucleus = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().toLowerCase(Locale.ROOT);
            parser.nextToken();
            switch (key) {
                case "type" -> type = parser.getValueAsString("").toLowerCase(Locale.ROOT);
                case "coordinates" -> coordinates = item();
                case "features", "geometry", "geometries" -> members.addAll(outlinesOf(item()));
                case "nucleusgeometry" ->
                    outlinesOf(item())
                            .forEach(part -> part.rings().stream().limit(1).forEach(nucleus::add));
                case "id", "properties" -> addIds(ids);
                default -> {}
            }
            parser.skipChildren();
        }
        boolean isOpenLine = type.equals("linestring") && coordinates instanceof Line line && !line.isClosed;
        if (!isOpenLine && !type.equals("multipoint") && !type.equals("multilinestring")) {
            members.addAll(outlinesOf(coordinates));
        }
        if (type.endsWith("collection")) {
            return new Shapes(members);
        }
        return new Shapes(members.stream()
                .map(member -> new Outline(
                        place,
                        ids.isEmpty() ? member.ids() : ids,
                        member.rings(),
                        nucleus.isEmpty() ? member.nucleus() : nucleus,
                        ""))
                .toList());
    }

    /** Takes an id, or the properties that are ids or names, also that of QuPath's classification. */
    private void addIds(List<String> ids) throws IOException {
        if (parser.currentToken().isScalarValue() && parser.currentToken() != JsonToken.VALUE_NULL) {
            ids.add(parser.getText());
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean names =
                        parser.currentName().matches("(?i)name|label|cell|classification|(?:cell|object)?[-_ ]?id");
                parser.nextToken();
                if (names) {
                    addIds(ids);
                }
                parser.skipChildren();
            }
        }
    }

    private Location place() {
        return file.line(parser.currentTokenLocation().getLineNr());
    }
}
