package org.firstpassage.cli.report;

import java.awt.Color;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Ramp;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.scenario.text.Decimals;

/** Where particles are, and where they end: a map in two and three dimensions, and a profile in one. */
final class FieldPictures {
    private FieldPictures() {}

    static Picture snapshot(Scene scene, int index) {
        Results results = scene.results;
        String title = "t = " + Decimals.exact(results.scenario().observation().snapshots()[index]);
        return density(
                scene, title, Field.ofDensity(results, results.snapshot(index), Ramp.SURVIVED), Palette.SURVIVED);
    }

    static Picture annihilated(Scene scene) {
        Field field = Field.ofDensity(scene.results, scene.results.map(Outcome.ANNIHILATED), Ramp.ANNIHILATED);
        return density(scene, "Where particles were annihilated", field, Palette.ANNIHILATED);
    }

    private static Picture density(Scene scene, String title, Field field, Color colour) {
        return scene.results.dimension() == 1
                ? scene.profile(title, field, colour).picture(640, 300)
                : scene.of(title, field, true, (canvas, view) -> scene.walls.draw(canvas, view, false));
    }

    /** Absorption happens on lines or surfaces, so it has no density in space. */
    static Picture absorbed(Scene scene) {
        Results results = scene.results;
        String quantity = results.dimension() == 3 ? "share per column of cells" : "share per cell";
        Field field =
                Field.of(quantity, Ramp.ABSORBED, results.map(Outcome.ABSORBED), results.dimension(), Double::sum);
        return scene.of(
                "Where particles were absorbed", field, false, (canvas, view) -> scene.walls.draw(canvas, view, true));
    }
}
