package org.firstpassage.cli.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.firstpassage.cli.plot.DomainMap;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Ramp;
import org.firstpassage.scenario.grid.RateGrid;

/** A rate's whole image with the outline on top, so that a wrong scale, origin or flip is seen at once. */
final class ImagePicture {
    private static final int POINTS = 800;
    private static final Pen TRACED = Pen.solid(new Color(0x00a0c8), 0.75);

    private ImagePicture() {}

    /** The grid has two axes. */
    static Picture of(Scene scene, RateGrid grid) {
        double[] xs = grid.axes()[0];
        double[] ys = grid.axes()[1];
        Rectangle2D place = new Rectangle2D.Double();
        place.setFrameFromDiagonal(lowEdge(xs), lowEdge(ys), highEdge(xs), highEdge(ys));
        int[] columns = nearestNodes(xs);
        int[] rows = nearestNodes(ys);
        double[][] values = new double[POINTS][POINTS];
        for (int i = 0; i < POINTS; i++) {
            int first = columns[i] * ys.length;
            Arrays.setAll(values[i], j -> grid.values()[first + rows[j]]);
        }
        double largest = Arrays.stream(grid.values()).max().orElseThrow();
        Rectangle2D bounds = place.createUnion(View.ALONG_Z.of(scene.results.window()));
        DomainMap map = new DomainMap("The rate's image, and the outline", "x", "y", bounds, Scene.zoom(bounds));
        List<double[][]> traced = scene.results.scenario().outline().traced();
        Picture picture = map.picture(canvas -> {
            canvas.cells(place, values, Ramp.RATE, largest);
            canvas.draw(scene.walls.area(View.ALONG_Z), Pen.solid(Color.WHITE, 3));
            scene.walls.draw(canvas, View.ALONG_Z, false);
            traced.forEach(ring -> canvas.draw(closed(ring), TRACED));
        });
        Legend legend =
                traced.isEmpty() ? scene.walls.legend() : scene.walls.legend().line("as traced", TRACED);
        return legend.under(picture.beside(map.colourBar("rate", Ramp.RATE, largest)));
    }

    /** A node is the centre of its pixel. */
    private static double lowEdge(double[] nodes) {
        return nodes[0] - (nodes[1] - nodes[0]) / 2;
    }

    private static double highEdge(double[] nodes) {
        int last = nodes.length - 1;
        return nodes[last] + (nodes[last] - nodes[last - 1]) / 2;
    }

    private static int[] nearestNodes(double[] nodes) {
        int[] nearest = new int[POINTS];
        for (int i = 0, node = 0; i < POINTS; i++) {
            double at = lowEdge(nodes) + (highEdge(nodes) - lowEdge(nodes)) * (i + 0.5) / POINTS;
            while (node + 1 < nodes.length && nodes[node + 1] - at < at - nodes[node]) {
                node++;
            }
            nearest[i] = node;
        }
        return nearest;
    }

    private static Shape closed(double[][] ring) {
        Path2D line = new Path2D.Double();
        line.moveTo(ring[0][0], ring[0][1]);
        Arrays.stream(ring).forEach(vertex -> line.lineTo(vertex[0], vertex[1]));
        line.closePath();
        return line;
    }
}
