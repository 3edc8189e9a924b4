package org.firstpassage.cli.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.cli.plot.Canvas;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.Silhouette;
import org.firstpassage.series.Wall;

/** Draws the walls. A target has its colour, and is dashed where it is reactive; a reflecting wall is black. */
final class Walls {
    private static final Pen REFLECTING = Pen.solid(Chart.INK, 1.25);
    private static final Pen PERIODIC = new Pen(Color.GRAY, 1.25, 2);
    private static final Pen FAINT = Pen.solid(new Color(0x999999), 0.6);
    private static final double TARGET_WIDTH = 3;
    private static final double DASH = 4;

    private final Results results;
    private final Geometry geometry;
    private final Map<String, Pen> targetPens = new HashMap<>();

    Walls(Results results) {
        this.results = results;
        geometry = results.scenario().geometry();
        List<String> targets = results.targets();
        for (int i = 0; i < targets.size(); i++) {
            for (String wall : results.wallsOf(targets.get(i))) {
                double dash = geometry.wall(wall).equals(Wall.ABSORBING) ? 0 : DASH;
                targetPens.put(wall, new Pen(Palette.target(i, targets.size()), TARGET_WIDTH, dash));
            }
        }
    }

    Pen pen(String wall) {
        return geometry.isPeriodic(wall) ? PERIODIC : targetPens.getOrDefault(wall, REFLECTING);
    }

    /** Whether the sides across an axis are periodic. They are among the first walls of a box. */
    static boolean wraps(Geometry geometry, int axis) {
        String side = Axes.name(axis) + "-min";
        return geometry.wallNames().stream().limit(6).anyMatch(side::equals) && geometry.isPeriodic(side);
    }

    /** Names each kind of line that is drawn. */
    Legend legend() {
        Legend legend = new Legend();
        List<String> targets = results.targets();
        for (int i = 0; i < targets.size(); i++) {
            Pen pen = pen(results.wallsOf(targets.get(i)).get(0));
            String name = i < Palette.TARGETS ? results.place(targets.get(i)) : "further targets";
            legend.line(name + (pen.dash() > 0 ? ": reactive" : ": absorbing"), pen);
        }
        if (geometry.wallNames().stream().anyMatch(wall -> pen(wall).equals(REFLECTING))) {
            legend.line("reflecting", REFLECTING);
        }
        if (geometry.wallNames().stream().anyMatch(geometry::isPeriodic)) {
            legend.line("periodic", PERIODIC);
        }
        return legend;
    }

    /** What lies inside the outer wall and outside the holes. */
    Shape area(View view) {
        if (!geometry.isBounded()) {
            return view.of(results.window());
        }
        Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Silhouette.Corner> ring : rings(view)) {
            area.moveTo(ring.get(0).x(), ring.get(0).y());
            ring.forEach(corner -> area.lineTo(corner.x(), corner.y()));
            area.closePath();
        }
        return area;
    }

    /** Faint walls leave the cells on them to be seen. */
    void draw(Canvas canvas, View view, boolean faint) {
        Map<Pen, Path2D> lines = new LinkedHashMap<>();
        lines.put(REFLECTING, new Path2D.Double());
        for (List<Silhouette.Corner> ring : rings(view)) {
            Pen before = null;
            for (int i = 0; i < ring.size(); i++) {
                Pen pen = faint ? FAINT : pen(ring.get(i).wall());
                Path2D line = lines.computeIfAbsent(pen, unused -> new Path2D.Double());
                if (!pen.equals(before)) {
                    line.moveTo(ring.get(i).x(), ring.get(i).y());
                }
                Silhouette.Corner next = ring.get((i + 1) % ring.size());
                line.lineTo(next.x(), next.y());
                before = pen;
            }
        }
        RoundWalls round = new RoundWalls(geometry, view, faint ? wall -> FAINT : this::pen);
        round.drawSpheres(geometry.isBounded() ? canvas.within(area(view)) : canvas, !faint);
        lines.forEach((pen, line) -> canvas.draw(line, pen));
        round.drawPatchesOfRim(canvas, !faint);
    }

    /** A ball looks the same from every side, and a box shows four of its faces edge on. */
    private List<List<Silhouette.Corner>> rings(View view) {
        List<List<Silhouette.Corner>> alongZ = results.scenario().outline().rings();
        if (view.equals(View.ALONG_Z) || alongZ.isEmpty() || alongZ.get(0).size() > 4) {
            return alongZ;
        }
        double width = geometry.high()[view.across()];
        double height = geometry.high()[view.up()];
        return List.of(List.of(
                new Silhouette.Corner(0, 0, Axes.name(view.up()) + "-min"),
                new Silhouette.Corner(width, 0, Axes.name(view.across()) + "-max"),
                new Silhouette.Corner(width, height, Axes.name(view.up()) + "-max"),
                new Silhouette.Corner(0, height, Axes.name(view.across()) + "-min")));
    }
}
