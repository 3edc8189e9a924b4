package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.boundary.Loop;
import org.firstpassage.scenario.boundary.Repair;
import org.firstpassage.scenario.boundary.Smoothing;
import org.firstpassage.scenario.boundary.WrittenEdges;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.outline.PolygonKeys;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** A polygon as it was written, repaired if it touches itself. It is smoothed once the kinds of its walls are known. */
final class PolygonDomain implements DomainSection {
    private final Section section;
    private final Optional<double[]> start;
    private final WrittenEdges written;
    private final List<Loop> loops;
    private final Geometry geometry;
    private final boolean isRepaired;

    PolygonDomain(Section section, Optional<double[]> start) {
        this.section = section;
        this.start = start;
        written = new WrittenEdges(PolygonKeys.read(section));
        Optional<Geometry> asWritten = simple(written.loops());
        isRepaired = asWritten.isEmpty();
        loops = isRepaired ? Repair.of(written, start, section.context().notes()) : written.loops();
        geometry = asWritten.orElseGet(() -> required(loops, written.place(0), "cannot be repaired"));
    }

    private static Geometry polygon(List<Loop> loops) {
        return Geometry.polygon(
                loops.get(0).vertices(),
                loops.stream().skip(1).map(Loop::vertices).toArray(double[][][]::new));
    }

    private static Optional<Geometry> simple(List<Loop> loops) {
        try {
            return Optional.of(polygon(loops));
        } catch (IllegalArgumentException touchesOrCrosses) {
            return Optional.empty();
        }
    }

    private static Geometry required(List<Loop> loops, Location place, String failure) {
        try {
            return polygon(loops);
        } catch (IllegalArgumentException e) {
            throw place.error("the outline " + failure + ": afterwards, " + e.getMessage());
        }
    }

    @Override
    public List<String> wallNames() {
        return isRepaired ? written.names() : geometry.wallNames();
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public OuterShape finish(Function<String, ?> kindOf, Fingerprint fingerprint) {
        Optional<Value> resolution = section.find("resolution").filter(value -> value.nonNegative() > 0);
        List<Loop> last = resolution
                .map(value -> Smoothing.of(loops, value.number(), edge -> kindOf.apply(written.name(edge)), start))
                .orElse(loops);
        List<double[][]> rings = last.stream().map(Loop::vertices).toList();
        List<double[][]> traced = written.loops().stream().map(Loop::vertices).toList();
        traced.forEach(ring -> fingerprint.add(
                PART, Arrays.stream(ring).flatMapToDouble(Arrays::stream).toArray()));
        resolution.ifPresent(value -> fingerprint.add(PART, value.number()));
        if (!isRepaired && resolution.isEmpty()) {
            return OuterShape.polygon(geometry, rings, List.of(), Map.of());
        }
        Map<String, String> writtenNames = new HashMap<>();
        for (int ring = 0; ring < last.size(); ring++) {
            int[] origins = last.get(ring).origins();
            for (int edge = 0; edge < origins.length; edge++) {
                writtenNames.put(WrittenEdges.name(ring, edge), written.name(origins[edge]));
            }
        }
        return OuterShape.polygon(
                resolution
                        .map(value -> required(last, value.location(), "cannot be smoothed at this resolution"))
                        .orElse(geometry),
                rings,
                traced,
                writtenNames);
    }

    /** Whether the outer boundary is a staircase of pixels that nothing smooths. */
    boolean keepsPixels() {
        return section.find("resolution").isEmpty() && loops.get(0).isStaircase();
    }
}
