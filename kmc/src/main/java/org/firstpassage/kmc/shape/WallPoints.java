package org.firstpassage.kmc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.Cap;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.series.random.RoundDirections;

/** Draws uniform points from those parts of some walls that no sphere and no other patch covers. Thread-safe. */
public final class WallPoints {
    private final Scene scene;
    private final String names;
    private final List<Piece> pieces = new ArrayList<>();

    /** The total size of the pieces up to and including each. */
    private final double[] sizes;

    /** A side, an edge, a sphere or a cap. Its draw tells whether the point lies bare. */
    private record Piece(double size, BiPredicate<UniformRandomProvider, double[]> draw) {}

    public WallPoints(Scene scene, BitSet walls, String names) {
        this.scene = scene;
        this.names = names;
        if (scene.rim != null) {
            add(scene.rim, walls);
        } else {
            walls.get(0, scene.outer.wallNames().size()).stream()
                    .filter(scene::canBeReached)
                    .forEach(wall -> pieces.add(new Piece(scene.outer.wallSize(wall), (rng, out) -> {
                        scene.outer.pointOn(wall, rng, out);
                        return true;
                    })));
        }
        scene.given.forEach(sphere -> add(sphere, walls));
        if (pieces.isEmpty()) {
            throw hidden();
        }
        sizes = new double[pieces.size()];
        Arrays.setAll(sizes, i -> pieces.get(i).size + (i == 0 ? 0 : sizes[i - 1]));
    }

    private void add(Surface surface, BitSet walls) {
        if (walls.get(surface.coat.bare)) {
            pieces.add(new Piece(surface.size(), (rng, out) -> {
                RoundDirections.uniform(1, rng, out);
                return place(surface, -1, out);
            }));
        }
        double scale = surface.centre.length == 2 ? surface.radius : surface.radius * surface.radius;
        for (int i = 0; i < surface.coat.caps.size(); i++) {
            int number = i;
            Cap cap = surface.coat.caps.get(i);
            if (walls.get(cap.wall)) {
                pieces.add(new Piece(scale * cap.size(), (rng, out) -> {
                    cap.sample(rng, out);
                    return place(surface, number, out);
                }));
            }
        }
    }

    /** Turns a direction into a point of the surface, and tells whether the given cap is on top there. */
    private boolean place(Surface surface, int cap, double[] out) {
        boolean onTop = surface.coat.capAt(out) == cap;
        Arrays.setAll(out, axis -> surface.centre[axis] + surface.radius * out[axis]);
        if (scene.outer instanceof BoxShape box) {
            box.wrap(out);
        }
        return onTop;
    }

    public double[] sample(UniformRandomProvider rng) {
        double[] point = new double[scene.low().length];
        for (int tries = 0; tries < Scene.MOST_TRIES; tries++) {
            int found = Arrays.binarySearch(sizes, sizes[sizes.length - 1] * rng.nextDouble());
            Piece piece = pieces.get(found < 0 ? -found - 1 : found);
            if (piece.draw.test(rng, point) && scene.contains(point)) {
                return point;
            }
        }
        throw hidden();
    }

    private IllegalArgumentException hidden() {
        return new IllegalArgumentException("no particle can start on " + names + ": no part of it borders the domain");
    }
}
