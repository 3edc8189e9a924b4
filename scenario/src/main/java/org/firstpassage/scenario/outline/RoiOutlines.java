package org.firstpassage.scenario.outline;

import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/**
 * A selection of ImageJ, or a zip file of them as its ROI Manager saves it. The layout is that of the comment in ImageJ's
 * RoiDecoder: a big-endian header of 64 bytes, then all x and all y as 16-bit offsets from the top left corner, and
 * perhaps once more as absolute floats.
 */
final class RoiOutlines {
    static final String ROI = "Iout";
    static final String ZIP = "PK\3\4";

    private static final int MAX_MEGABYTES = 16;

    private static final int TYPE_AT = 6;
    private static final int TOP_AT = 8;
    private static final int LEFT_AT = 10;
    private static final int BOTTOM_AT = 12;
    private static final int RIGHT_AT = 14;
    private static final int COUNT_AT = 16;
    private static final int FLOAT_BOX_AT = 18;
    private static final int PATH_LENGTH_AT = 36;
    private static final int OPTIONS_AT = 50;
    private static final int CORNER_ARC_AT = 54;
    private static final int HEADER = 64;

    private static final int POLYGON = 0;
    private static final int RECTANGLE = 1;
    private static final int OVAL = 2;
    private static final int FREEHAND = 7;
    private static final int TRACED = 8;
    private static final int SPLINE_OPTION = 1;
    private static final int FLOAT_OPTION = 128;

    /** The steps of a path are coded as in {@code java.awt.geom.PathIterator}. */
    private static final int MOVE = 0;

    private static final int LINE = 1;
    private static final int CLOSE = 4;

    /** ImageJ keeps 16-bit coordinates from here up, and wraps those above 32767. */
    private static final int LOWEST = -5000;

    private final ByteBuffer bytes;
    private final Location place;
    private final List<String> ids;

    private RoiOutlines(byte[] bytes, String name, Location place) {
        this.bytes = ByteBuffer.wrap(bytes);
        this.place = place;
        ids = List.of(name.replaceFirst(".*/", "").replaceFirst("(?i)\\.roi$", ""));
    }

    static List<Outline> read(InputFile file, Notes notes) {
        if (file.beginsWith(ROI)) {
            return new RoiOutlines(file.bytes(MAX_MEGABYTES), file.name(), file.line(0)).outlines(notes);
        }
        List<Outline> outlines = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(file.open(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.toLowerCase(Locale.ROOT).endsWith(".roi") && !name.startsWith("__MACOSX/")) {
                    outlines.addAll(
                            new RoiOutlines(zip.readNBytes(MAX_MEGABYTES << 20), name, file.line(0)).outlines(notes));
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        if (outlines.isEmpty()) {
            throw file.line(0)
                    .error("this is a zip file or a workbook with no ImageJ selection; save the vertices as CSV");
        }
        return outlines;
    }

    private List<Outline> outlines(Notes notes) {
        try {
            if (bytes.getInt(PATH_LENGTH_AT) > 0) {
                return composite();
            }
            int type = bytes.get(TYPE_AT);
            if (has(SPLINE_OPTION)) {
                notes.add(
                        place,
                        "a selection is a fitted spline, whose points are joined by straight edges here; apply Edit > Selection > Interpolate first");
            }
            if (type == POLYGON || type == FREEHAND || type == TRACED) {
                return List.of(new Outline(place, ids, List.of(polygon())));
            }
            if (type == OVAL || (type == RECTANGLE && bytes.getShort(CORNER_ARC_AT) == 0)) {
                return List.of(new Outline(place, ids, List.of(inBox(type))));
            }
            return unusable(type == RECTANGLE ? "has rounded corners" : "encloses no area");
        } catch (IndexOutOfBoundsException e) {
            throw place.error("the file is damaged or cut short; save it again");
        }
    }

    private List<Outline> unusable(String reason) {
        return List.of(Outline.unusable(
                place,
                ids,
                "the selection " + ids.get(0) + " " + reason + "; save it as a polygon or a traced outline"));
    }

    private boolean has(int option) {
        return (bytes.getShort(OPTIONS_AT) & option) != 0;
    }

    private int coordinate(int at) {
        return bytes.getShort(at) < LOWEST ? bytes.getChar(at) : bytes.getShort(at);
    }

    private Ring polygon() {
        int count = bytes.getChar(COUNT_AT) > 0 ? bytes.getChar(COUNT_AT) : bytes.getInt(FLOAT_BOX_AT);
        if (count < 0 || count > bytes.limit() / 4) {
            throw new IndexOutOfBoundsException(count);
        }
        double[] coordinates = new double[2 * count];
        Arrays.setAll(coordinates, i -> {
            int index = i % 2 * count + i / 2;
            return has(FLOAT_OPTION)
                    ? (double) bytes.getFloat(HEADER + 4 * count + 4 * index)
                    : (double) coordinate(i % 2 == 0 ? LEFT_AT : TOP_AT) + coordinate(HEADER + 2 * index);
        });
        return new Ring(coordinates, place);
    }

    private Ring inBox(int type) {
        double[] box = {
            coordinate(LEFT_AT),
            coordinate(TOP_AT),
            coordinate(RIGHT_AT) - coordinate(LEFT_AT),
            coordinate(BOTTOM_AT) - coordinate(TOP_AT)
        };
        if (has(FLOAT_OPTION)) {
            Arrays.setAll(box, i -> bytes.getFloat(FLOAT_BOX_AT + 4 * i));
        }
        double right = box[0] + box[2];
        double bottom = box[1] + box[3];
        return type == RECTANGLE
                ? new Ring(new double[] {box[0], box[1], right, box[1], right, bottom, box[0], bottom}, place)
                : Ring.ellipse(
                        new double[] {(box[0] + right) / 2, (box[1] + bottom) / 2},
                        new double[] {box[2] / 2, 0},
                        new double[] {0, box[3] / 2},
                        place);
    }

    /** A selection made of others, such as a cell without its nucleus, is a path of floats with several rings. */
    private List<Outline> composite() {
        List<Ring> rings = new ArrayList<>();
        DoubleStream.Builder ring = DoubleStream.builder();
        long end = HEADER + 4L * bytes.getInt(PATH_LENGTH_AT);
        for (int at = HEADER; at < end; at += 4) {
            int step = (int) bytes.getFloat(at);
            if (step != MOVE && step != LINE && step != CLOSE) {
                return unusable("has curved parts");
            }
            if (step != LINE) {
                rings.add(new Ring(ring.build().toArray(), place));
                ring = DoubleStream.builder();
            }
            if (step != CLOSE) {
                ring.add(bytes.getFloat(at + 4)).add(bytes.getFloat(at + 8));
                at += 8;
            }
        }
        rings.add(new Ring(ring.build().toArray(), place));
        rings.removeIf(part -> part.size() < 3);
        return nested(rings);
    }

    /** A ring that lies within an odd number of others is a hole of the innermost. */
    private List<Outline> nested(List<Ring> rings) {
        List<List<Ring>> around = rings.stream()
                .map(ring ->
                        rings.stream().filter(other -> encloses(other, ring)).toList())
                .toList();
        List<Outline> outlines = new ArrayList<>();
        for (int outer = 0; outer < rings.size(); outer++) {
            int depth = around.get(outer).size();
            List<Ring> parts = new ArrayList<>(List.of(rings.get(outer)));
            for (int inner = 0; inner < rings.size(); inner++) {
                if (around.get(inner).size() == depth + 1 && around.get(inner).contains(rings.get(outer))) {
                    parts.add(rings.get(inner));
                }
            }
            if (depth % 2 == 0) {
                outlines.add(new Outline(place, ids, parts));
            }
        }
        return outlines;
    }

    /** The rings do not cross, so the first vertex that is off the other ring decides. */
    private static boolean encloses(Ring outer, Ring inner) {
        double[][] vertices = outer.vertices();
        Coordinate[] closed = new Coordinate[vertices.length + 1];
        Arrays.setAll(closed, i -> new Coordinate(vertices[i % vertices.length][0], vertices[i % vertices.length][1]));
        return !outer.equals(inner)
                && Arrays.stream(inner.vertices())
                                .mapToInt(point -> RayCrossingCounter.locatePointInRing(
                                        new Coordinate(point[0], point[1]), closed))
                                .filter(where -> where != BOUNDARY)
                                .findFirst()
                                .orElse(EXTERIOR)
                        == INTERIOR;
    }
}
