package org.firstpassage.scenario.start;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.scenario.formula.FormulaDomain;

/** The space between two spheres about the origin. A few hold a thin shell that would take millions of boxes. */
final class ShellPiece implements Piece {
    private final CutDensity density;
    private final int dimension;
    private final double inner;
    private final double outer;
    private final double bound;

    private ShellPiece(CutDensity density, int dimension, double inner, double outer) {
        this.density = density;
        this.dimension = dimension;
        this.inner = inner;
        this.outer = outer;
        bound = Math.max(0, density.formula().bound(new double[] {inner}, new double[] {outer}));
    }

    static Piece whole(CutDensity density) {
        FormulaDomain domain = density.domain();
        double[] low = domain.low();
        double corner = 0;
        for (int axis = 0; axis < low.length; axis++) {
            corner = StrictMath.hypot(corner, Math.max(-low[axis], domain.high()[axis]));
        }
        double outer = Double.isFinite(corner) ? Math.min(corner, domain.maxRadius()) : HORIZON;
        return new ShellPiece(density, low.length, 0, outer);
    }

    @Override
    public double bound() {
        return bound;
    }

    /** The difference of the powers of the radii, factored so that nothing cancels in a thin shell. */
    @Override
    public double logVolume() {
        double ratio = inner / outer;
        return StrictMath.log((outer - inner) * (1 + ratio + (dimension == 3 ? ratio * ratio : 0)))
                + (dimension - 1) * StrictMath.log(outer);
    }

    @Override
    public double[] uniformPoint(UniformRandomProvider rng) {
        double radius;
        double weight;
        do {
            radius = inner + rng.nextDouble() * (outer - inner);
            weight = dimension == 3 ? radius / outer * (radius / outer) : radius / outer;
        } while (rng.nextDouble() >= weight);
        double[] point = new double[dimension];
        double squares;
        do {
            squares = 0;
            for (int axis = 0; axis < dimension; axis++) {
                point[axis] = 2 * rng.nextDouble() - 1;
                squares += point[axis] * point[axis];
            }
        } while (!(squares > 0 && squares < 1));
        double scale = radius / Math.sqrt(squares);
        for (int axis = 0; axis < dimension; axis++) {
            point[axis] *= scale;
        }
        return point;
    }

    @Override
    public List<Piece> halves(boolean cutByWall) {
        double middle = inner + (outer - inner) / 2;
        return List.of(
                new ShellPiece(density, dimension, inner, middle), new ShellPiece(density, dimension, middle, outer));
    }

    @Override
    public double resolution() {
        return Piece.resolution(inner, outer);
    }

    @Override
    public boolean reachesFar() {
        return outer > FAR;
    }

    @Override
    public boolean liesIn(Sphere sphere) {
        double offset = 0;
        for (double coordinate : sphere.centre()) {
            offset = StrictMath.hypot(offset, coordinate);
        }
        return outer + offset < sphere.radius();
    }
}
