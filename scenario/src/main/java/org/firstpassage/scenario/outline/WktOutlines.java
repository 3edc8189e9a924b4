package org.firstpassage.scenario.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.input.Typography;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Outlines as well-known text, alone or in a column of a table, whose other cells are then their ids. */
final class WktOutlines {
    static final Pattern SHAPE = Pattern.compile(
            "(?i)\\b(?:(?:MULTI)?POLYGON\\s*+Z?M?\\s*+\\(\\s*+\\(|LINE(?:ARRING|STRING)\\s*+Z?M?\\s*+\\()");

    private static final int MAX_MEGABYTES = 128;

    private WktOutlines() {}

    static List<Outline> read(InputFile file) {
        String text = Typography.plain(TextFile.read(file, MAX_MEGABYTES)).replaceAll("(?m)^ *+(?:#|//).*", "");
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        List<Outline> outlines = new ArrayList<>();
        Matcher shape = SHAPE.matcher(text);
        int line = 1;
        for (int counted = 0, end = 0; shape.find(end); counted = shape.start()) {
            line += (int) text.substring(counted, shape.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            Location place = file.line(line);
            end = pastBrackets(text, shape.start());
            Geometry geometry;
            try {
                geometry = reader.read(text.substring(shape.start(), end));
            } catch (ParseException | IllegalArgumentException e) {
                throw place.error(
                        "cannot read this shape as WKT (" + Typography.printable(String.valueOf(e.getMessage()))
                                + "); write it as in POLYGON ((0 0, 4 0, 0 4, 0 0))");
            }
            List<String> ids = otherCells(text, shape.start(), end);
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                outlines.add(outline(geometry.getGeometryN(part), ids, place));
            }
        }
        return outlines;
    }

    private static int pastBrackets(String text, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                depth++;
            } else if (text.charAt(at) == ')' && --depth == 0) {
                return at + 1;
            }
        }
        return text.length();
    }

    private static List<String> otherCells(String text, int start, int end) {
        int lineEnd = text.indexOf('\n', end);
        String rest = text.substring(text.lastIndexOf('\n', start) + 1, start) + ","
                + text.substring(end, lineEnd < 0 ? text.length() : lineEnd);
        return rest.contains("(") || rest.contains(")")
                ? List.of()
                : Arrays.stream(rest.replace("\"", "").split("[,;\t]"))
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty() && !cell.startsWith("SRID="))
                        .toList();
    }

    private static Outline outline(Geometry geometry, List<String> ids, Location place) {
        List<Ring> rings = new ArrayList<>();
        if (geometry instanceof Polygon polygon) {
            rings.add(ring(polygon.getExteriorRing(), place));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(ring(polygon.getInteriorRingN(hole), place));
            }
        } else if (geometry instanceof LineString line && line.isClosed()) {
            rings.add(ring(line, place));
        } else {
            return Outline.unusable(place, ids, "this line does not end where it begins; save it as a POLYGON");
        }
        return new Outline(place, ids, rings);
    }

    private static Ring ring(LineString line, Location place) {
        return new Ring(
                Arrays.stream(line.getCoordinates())
                        .flatMapToDouble(vertex -> DoubleStream.of(vertex.x, vertex.y))
                        .toArray(),
                place);
    }
}
