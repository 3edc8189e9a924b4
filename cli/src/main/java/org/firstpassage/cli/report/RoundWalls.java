package org.firstpassage.cli.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.firstpassage.cli.plot.Canvas;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Patch;
import org.firstpassage.kmc.Sphere;

/** Draws spheres and patches in one view. In three dimensions they are seen through, so that none is hidden. */
final class RoundWalls {
    private static final Color BODY = new Color(0xe4e4e4);
    /** A dash that is longer than any line, which then has square ends. */
    private static final double ENDLESS = 1e6;

    private static final int CORNERS = 120;
    private static final double SPHERE_OPACITY = 0.12;
    private static final double CAP_OPACITY = 0.45;

    /** A line is at most this share of its sphere's radius wide, so that small spheres stay apart. */
    private static final double THICKEST = 0.3;

    private final Geometry geometry;
    private final View view;
    private final Function<String, Pen> pens;
    private final Map<String, List<Patch>> patches;

    RoundWalls(Geometry geometry, View view, Function<String, Pen> pens) {
        this.geometry = geometry;
        this.view = view;
        this.pens = pens;
        patches = geometry.patches().stream().collect(Collectors.groupingBy(Patch::on));
    }

    /** Disks are filled after all their lines are drawn, which hides the arcs that lie within other disks. */
    void drawSpheres(Canvas canvas, boolean filled) {
        boolean solid = filled && geometry.dimension() == 2;
        List<Shape> bodies = new ArrayList<>();
        for (Sphere sphere : geometry.spheres()) {
            double radius = sphere.radius();
            Function<String, Pen> fitted =
                    wall -> fitted(pens.apply(wall), canvas.points(radius)).scaled(solid ? 1.8 : 1);
            for (double x : images(sphere, view.across())) {
                for (double y : images(sphere, view.up())) {
                    Shape circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
                    Pen pen = fitted.apply(sphere.name());
                    if (filled && !solid) {
                        canvas.fill(circle, Palette.faded(pen.colour(), SPHERE_OPACITY));
                    }
                    canvas.draw(circle, pen);
                    for (Patch patch : patches.getOrDefault(sphere.name(), List.of())) {
                        draw(canvas, outline(patch, x, y, radius), fitted.apply(patch.name()), pen, filled);
                    }
                    bodies.add(circle);
                }
            }
        }
        if (solid) {
            bodies.forEach(body -> canvas.fill(body, BODY));
        }
    }

    void drawPatchesOfRim(Canvas canvas, boolean filled) {
        if (geometry.spheres().stream().noneMatch(sphere -> sphere.name().equals("rim"))) {
            for (Patch patch : patches.getOrDefault("rim", List.of())) {
                draw(
                        canvas,
                        outline(patch, 0, 0, geometry.high()[0]),
                        pens.apply(patch.name()),
                        pens.apply("rim"),
                        filled);
            }
        }
    }

    private static Pen fitted(Pen pen, double radius) {
        return pen.scaled(Math.max(0.25, Math.min(1, THICKEST * radius / pen.width())));
    }

    /** The centre along an axis, and its images beyond periodic sides. */
    private double[] images(Sphere sphere, int axis) {
        double centre = sphere.centre()[axis];
        if (!Walls.wraps(geometry, axis)) {
            return new double[] {centre};
        }
        double period = geometry.high()[axis];
        return DoubleStream.of(centre - period, centre, centre + period)
                .filter(image -> image + sphere.radius() > 0 && image - sphere.radius() < period)
                .toArray();
    }

    private void draw(Canvas canvas, Shape patch, Pen pen, Pen under, boolean filled) {
        if (geometry.dimension() == 2) {
            // A white line first hides the wall under the patch, which would show between dashes or beside a thin line.
            if (filled) {
                canvas.draw(patch, new Pen(Color.WHITE, under.width() + 0.5, ENDLESS));
            }
            canvas.draw(patch, pen);
        } else if (filled) {
            canvas.fill(patch, Palette.faded(pen.colour(), CAP_OPACITY));
            canvas.draw(patch, Pen.solid(pen.colour(), Math.min(1.25, pen.width())));
        } else {
            canvas.draw(patch, pen);
        }
    }

    private Shape outline(Patch patch, double x, double y, double radius) {
        double[] middle = patch.direction();
        Path2D outline = new Path2D.Double();
        for (int i = 0; i <= CORNERS; i++) {
            double[] point = middle.length == 2
                    ? direction(StrictMath.atan2(middle[1], middle[0]) + patch.halfAngle() * (2.0 * i / CORNERS - 1))
                    : farthest(middle, patch.halfAngle(), direction(2 * Math.PI * (i + 0.5) / CORNERS));
            if (i == 0) {
                outline.moveTo(x + radius * point[0], y + radius * point[1]);
            }
            outline.lineTo(x + radius * point[0], y + radius * point[1]);
        }
        return outline;
    }

    private static double[] direction(double angle) {
        return new double[] {StrictMath.cos(angle), StrictMath.sin(angle)};
    }

    /**
     * The point of a cap on the unit sphere that reaches farthest in a direction u of the picture. It is u itself if the
     * cap holds that, and else the point of the cap's edge towards u. These points run around the cap's shadow.
     */
    private double[] farthest(double[] middle, double halfAngle, double[] u) {
        double[] seen = {middle[view.across()], middle[view.up()]};
        double along = seen[0] * u[0] + seen[1] * u[1];
        double cosine = StrictMath.cos(halfAngle);
        if (along >= cosine) {
            return u;
        }
        double sideways = StrictMath.sin(halfAngle) / Math.sqrt(Math.max(Double.MIN_NORMAL, 1 - along * along));
        return new double[] {
            cosine * seen[0] + sideways * (u[0] - along * seen[0]),
            cosine * seen[1] + sideways * (u[1] - along * seen[1])
        };
    }
}
