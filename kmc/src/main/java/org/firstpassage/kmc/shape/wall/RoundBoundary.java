package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/**
 * The protective domains that a sphere or a rim offers.
 *
 * <ul>
 *   <li>Where it absorbs, a box that stands on a plane just clear of it. Each landing squares the gap, or nearly, so a
 *       few of them bring the particle into contact.
 *   <li>Elsewhere a shell along the whole surface, if that is of one kind and nothing else is near.
 *   <li>Failing that, the same shell up to the maximum distance. The wall's push never lengthens the shortest way back
 *       to the start, so the bound for free space holds.
 * </ul>
 */
abstract class RoundBoundary extends Boundary {
    /** A hop in a shell costs the square of this many centred ones (measured), so it must be this much longer. */
    private static final double SHELL_COST = 3;

    /** A maximum-distance hop reaches no further than this many radii, and a shell is no thicker. */
    private static final double THICKEST = 0.9;

    final Foot foot;
    final FoldRule rule;
    final double diffusion;
    private final double gamma;

    /** The root mean square length of a maximum-distance hop, over that distance. */
    private final double stridePerRoom;

    private final Mirror mirror;
    private final StandingBox box;
    private final double[] local;
    private final double[] up;

    private enum Offer {
        CONTACT,
        BOX,
        SHELL
    }

    private Offer offer = Offer.CONTACT;

    /** The size of the box, the thickness of the shell, or the maximum distance. */
    private double size;

    /** The particle's height above the box's base. */
    private double height;

    /** The last shell in units of its surface's radius, kept since the next is often the same. */
    private @Nullable Domain shell;

    private double shellThickness;
    private double shellReactivity;

    RoundBoundary(Surface any, Medium medium, Finish[] finishes, Accuracy accuracy, double extent) {
        int dimension = any.centre.length;
        foot = new Foot(any, medium, finishes);
        rule = new FoldRule(accuracy, extent);
        diffusion = medium.diffusion();
        gamma = accuracy.gamma();
        stridePerRoom = Math.sqrt(2.0 * dimension) / gamma;
        mirror = new Mirror(dimension, accuracy.tolerance());
        box = new StandingBox(dimension, diffusion);
        local = new double[dimension];
        up = new double[dimension];
    }

    /** The thickness of the widest shell along the foot's surface that lies in the zone and holds no other wall. */
    abstract double clearShell(Zone zone);

    /** Finds the foot, and takes back what rounding has carried beyond it. */
    final void stepTo(Surface surface, double[] point) {
        foot.find(surface, point);
        if (foot.gap < -surface.contact / 4) {
            foot.land(point);
        }
        foot.gap = larger(0, foot.gap);
    }

    @Override
    public double mirrorReach(double room, double feature, double spread) {
        if (foot.kind.reactivity() > 0) {
            return 0;
        }
        double clear = smaller(smaller(room, next), foot.toOtherKind);
        return mirror.reach(foot.surface.radius, clear, smaller(feature, foot.toOtherKind), spread);
    }

    @Override
    public void mirror(double[] point) {
        mirror.fold(foot, point);
    }

    @Override
    public boolean offer(double[] point, double room, double ball, Zone zone) {
        limit = Double.POSITIVE_INFINITY;
        double clear = smaller(room, next);
        if (foot.kind.equals(Wall.ABSORBING)) {
            offer = foot.isAbsorbed() ? Offer.CONTACT : Offer.BOX;
            return offer == Offer.CONTACT || fitBox(clear);
        }
        offer = Offer.SHELL;
        double thickest = THICKEST * foot.surface.radius;
        double least = SHELL_COST * ball;
        if (least > thickest) {
            return false;
        }
        double furthest = smaller(smaller(clear, foot.toOtherKind), thickest);
        double stride = stridePerRoom * furthest;
        size = foot.finish.uniform ? smaller(thickest, clearShell(zone)) : 0;
        if (size > least && size > stride) {
            return true;
        }
        size = furthest;
        limit = furthest / gamma / diffusion * furthest / gamma;
        return stride > least;
    }

    private boolean fitBox(double clear) {
        double radius = foot.surface.radius;
        double gap = foot.gap;
        size = smaller(box.sizePerRoom * clear, 2 * radius);
        height = gap;
        if (foot.surface.side < 0 && gap < StandingBox.USEFUL_BELOW * size) {
            // The base is a chord whose corners touch the rim. Its depth shrinks as the gap to the power 3/2.
            double depth = gap * smaller(0.25, 2 * Math.sqrt(gap / radius));
            size = smaller(size, Math.sqrt(depth * (2 * radius - depth) / (local.length - 1)));
            height = gap - depth;
        }
        return gap < StandingBox.USEFUL_BELOW * size;
    }

    @Override
    public double hop(double[] point, double horizon, UniformRandomProvider rng) {
        wall = Mover.NO_WALL;
        return switch (offer) {
            case CONTACT -> absorb(point, 0);
            case BOX -> hopInBox(point, horizon, rng);
            case SHELL -> hopInShell(point, horizon, rng);
        };
    }

    private double absorb(double[] point, double time) {
        foot.land(point);
        wall = foot.wall;
        return time;
    }

    private double hopInBox(double[] point, double horizon, UniformRandomProvider rng) {
        Vectors.scale(foot.outward, foot.surface.side, up);
        return box.hop(point, up, height, size, Wall.ABSORBING, horizon, rng);
    }

    private double hopInShell(double[] point, double horizon, UniformRandomProvider rng) {
        Surface surface = foot.surface;
        boolean limited = limit < Double.POSITIVE_INFINITY;
        double thickness = limited ? THICKEST : size / surface.radius;
        Domain domain = shell(thickness, foot.kind.reactivity() * surface.radius / diffusion);
        double unit = surface.radius / diffusion * surface.radius;
        double r = 1 + surface.side * larger(0x1p-50, foot.gap / surface.radius);
        double exit;
        do {
            // A second draw has the chance of the error per hop. It keeps the particle clear of all that was ignored.
            Vectors.scale(foot.outward, r, local);
            exit = domain.hop(local, horizon / unit, rng);
            System.arraycopy(surface.centre, 0, up, 0, up.length);
            Vectors.add(up, surface.radius, local);
        } while (limited && Vectors.distance(up, point) > size);
        System.arraycopy(up, 0, point, 0, point.length);
        if (exit != Mover.NO_EXIT && Math.abs(Math.sqrt(Vectors.dot(local, local)) - 1) < thickness / 2) {
            foot.find(surface, point);
            return absorb(point, exit * unit);
        }
        return exit * unit;
    }

    /** The far side of the shell ends a hop. */
    private Domain shell(double thickness, double reactivity) {
        Domain known = shell;
        if (known == null || thickness != shellThickness || reactivity != shellReactivity) {
            Wall own = Wall.reactive(reactivity);
            known = foot.surface.side > 0
                    ? hollow(1, 1 + thickness, own, Wall.ABSORBING)
                    : hollow(1 - thickness, 1, Wall.ABSORBING, own);
            shell = known;
            shellThickness = thickness;
            shellReactivity = reactivity;
        }
        return known;
    }

    private Domain hollow(double inner, double outer, Wall innerWall, Wall outerWall) {
        return local.length == 2
                ? Annulus.of(inner, outer, 1, innerWall, outerWall)
                : Shell.of(inner, outer, 1, innerWall, outerWall);
    }
}
