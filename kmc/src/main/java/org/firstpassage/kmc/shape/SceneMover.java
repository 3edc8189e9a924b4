package org.firstpassage.kmc.shape;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.Vectors;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Hit;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.jspecify.annotations.Nullable;

/**
 * Moves a particle among any boundaries. It takes the domain that the nearest offers, or else the largest ball about
 * the particle that all of them allow, and follows the displacement in it like a billiard ball.
 */
final class SceneMover extends Mover {
    private static final Domain[] UNIT_BALLS = {Disk.of(1, 1, Wall.ABSORBING), Ball.of(1, 1, Wall.ABSORBING)};

    /** A ball is no smaller than this share of the coordinates and the extent, so that it moves the particle. */
    private static final double GRAIN = 0x1p-48;

    /** Once k_m·radius²/D exceeds this, candidates end most hops, and a larger domain would gain nothing. */
    private static final double CUT_SHORT = 2;

    /** The density changes over this many times √(D∆t) a time ∆t after the start, and √(D/k_m) (measured). */
    private static final double SPREAD = 2;

    /** After so many reflections in one hop the particle is wedged where two walls touch. */
    private static final int MOST_BOUNCES = 1 << 14;

    /** A particle that is this many radii from the middle of everything may escape. */
    private static final double FAR = 1.5;

    private final Scene scene;
    private final Boundary[] boundaries;
    private final Medium medium;
    private final double diffusion;
    private final double perDiffusion;
    private final boolean exact;
    private final double extent;
    private final boolean canEscape;
    private final Domain unitBall;
    private final double[] origin;
    private final double[] step;
    private final Hit hit;

    /** When the particle made its first hop, or NaN before that. */
    private double began;

    /** The boundary whose domain was chosen, or null for the ball. */
    private @Nullable Boundary host;

    /** The boundary that folds the ball by itself, or null for a billiard. */
    private @Nullable Boundary mirror;

    private double ball;

    /** The distance to the nearest wall. */
    private double open;

    /** The radius about the scene's middle beyond which there is neither a wall nor a rate that the zone misses. */
    private double busy;

    SceneMover(Scene scene, Boundary[] boundaries, Medium medium, Accuracy accuracy) {
        super(scene.low().length);
        this.scene = scene;
        this.boundaries = boundaries;
        this.medium = medium;
        diffusion = medium.diffusion();
        perDiffusion = 1 / diffusion;
        exact = accuracy.tolerance() == 0;
        extent = scene.extent();
        canEscape = !scene.isBounded() && position.length == 3;
        unitBall = UNIT_BALLS[position.length - 2];
        origin = new double[position.length];
        step = new double[position.length];
        hit = new Hit(position.length);
    }

    @Override
    public void place(double[] start) {
        System.arraycopy(start, 0, position, 0, position.length);
        began = Double.NaN;
        escaped = false;
        wall = NO_WALL;
        for (int i = 0; i < boundaries.length && wall == NO_WALL; i++) {
            wall = boundaries[i].absorberAt(position);
        }
    }

    @Override
    public Zone choose(Zone zone, double t) {
        began = began <= t ? began : t;
        Boundary nearest = null;
        open = Double.POSITIVE_INFINITY;
        double others = open;
        for (Boundary boundary : boundaries) {
            boundary.survey(position);
            others = smaller(others, larger(open, boundary.distance));
            if (boundary.distance < open) {
                open = boundary.distance;
                nearest = boundary;
            }
        }
        double grain = GRAIN * (extent + Vectors.magnitude(position));
        ball = zone.clearance(position) - grain;
        host = null;
        mirror = null;
        limit = Double.POSITIVE_INFINITY;
        inexact = zone.isApproximate();
        busy = canEscape ? larger(scene.radius(), zone.hollow()) : Double.POSITIVE_INFINITY;
        if (nearest != null && open < ball) {
            chooseNear(nearest, smaller(others, ball), zone, t);
        }
        ball = larger(ball, grain);
        return zone;
    }

    private void chooseNear(Boundary nearest, double room, Zone zone, double t) {
        double bound = zone.bound(t);
        double feature = smaller(room, nearest.next);
        double spread = exact ? 0 : SPREAD * Math.sqrt(diffusion * smaller(1 / bound, t - began));
        double exactReach = Double.POSITIVE_INFINITY;
        for (Boundary boundary : boundaries) {
            if (boundary.distance < ball) {
                ball = smaller(ball, boundary.foldReach(feature, spread));
                exactReach = smaller(exactReach, boundary.exactReach);
            }
        }
        double mirrored = exact ? 0 : nearest.mirrorReach(room, feature, spread);
        if (mirrored > open && mirrored >= ball) {
            ball = mirrored;
            mirror = nearest;
        }
        if (ball * ball * bound < CUT_SHORT * diffusion && nearest.offer(position, room, ball, zone)) {
            host = nearest;
            limit = nearest.limit;
        } else {
            inexact |= exact && ball > exactReach * (1 + 0x1p-20);
        }
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        double exit;
        if (host != null) {
            exit = host.hop(position, horizon, rng);
            wall = host.wall;
        } else if (horizon == Double.POSITIVE_INFINITY && Vectors.distance(position, scene.middle()) >= FAR * busy) {
            exit = FarField.comeBack(position, scene.middle(), busy, diffusion, rng);
            escaped = exit == NO_EXIT;
        } else {
            exit = ball < Double.POSITIVE_INFINITY ? hopInBall(horizon, rng) : stepFreely(horizon, rng);
        }
        scene.confine(position);
        return exit;
    }

    private double stepFreely(double horizon, UniformRandomProvider rng) {
        double deviation = Math.sqrt(2 * diffusion) * Math.sqrt(horizon);
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] += deviation * Ziggurat.gaussian(rng);
        }
        return NO_EXIT;
    }

    /** The radius of the ball that was chosen, or 0 if the domain is a boundary's. */
    double chosenBall() {
        return host == null ? ball : 0;
    }

    private double hopInBall(double horizon, UniformRandomProvider rng) {
        double unit = ball * perDiffusion * ball;
        double exit = smaller(unit * CentredExit.sample(step.length, rng), Double.MAX_VALUE);
        double length = 1;
        if (exit <= horizon) {
            RoundDirections.uniform(1, rng, step);
        } else {
            exit = NO_EXIT;
            unitBall.samplePosition(origin, horizon / unit, rng, step);
            length = Math.sqrt(Vectors.dot(step, step));
        }
        if (ball * length <= open || mirror != null) {
            Vectors.add(position, ball, step);
            if (mirror != null) {
                mirror.mirror(position);
            }
            return exit;
        }
        Vectors.scale(step, 1 / length, step);
        double share = bounce(ball * length, rng);
        return wall != NO_WALL && exit == NO_EXIT ? share * horizon : exit;
    }

    /**
     * Follows the direction {@code step} for a length, and returns the share of it that was gone. Beside a reactive wall
     * solutions go as 1 + κz/D, so a path that would end at the depth d beyond it is reflected with the probability
     * (D − κd)/(D + κd). Else the wall takes the particle.
     */
    private double bounce(double length, UniformRandomProvider rng) {
        double rest = length;
        for (int bounces = 0; bounces < MOST_BOUNCES; bounces++) {
            hit.reset(rest);
            for (Boundary boundary : boundaries) {
                if (boundary.distance <= length) {
                    boundary.cast(position, step, hit);
                }
            }
            Vectors.add(position, hit.distance, step);
            rest -= hit.distance;
            if (hit.wall == NO_WALL) {
                return 1;
            }
            double along = Vectors.dot(step, hit.normal);
            double reactivity = medium.wall(hit.wall).reactivity();
            double uptake = reactivity * rest * Math.abs(along);
            if (reactivity == Double.POSITIVE_INFINITY
                    || (uptake > 0 && rng.nextDouble() * (diffusion + uptake) < 2 * uptake)) {
                wall = hit.wall;
                return 1 - rest / length;
            }
            Vectors.add(step, -2 * along, hit.normal);
        }
        slide(rest);
        return 1;
    }

    /** Goes the rest of the way along the wall that was last met, if that ends in the open and crosses no straight wall. */
    private void slide(double rest) {
        Vectors.add(step, -Vectors.dot(step, hit.normal), hit.normal);
        double share = Math.sqrt(Vectors.dot(step, step));
        if (share == 0) {
            return;
        }
        Vectors.scale(step, 1 / share, step);
        hit.reset(share * rest);
        if (scene.outer instanceof Shape.Straight) {
            boundaries[0].cast(position, step, hit);
        }
        double[] end = position.clone();
        Vectors.add(end, hit.distance, step);
        for (Boundary boundary : boundaries) {
            // This takes the point back onto a curved wall that the straight step has left.
            boundary.survey(end);
        }
        if (scene.contains(end)) {
            System.arraycopy(end, 0, position, 0, end.length);
        }
    }

    @Override
    public double fly(double[] direction, double length) {
        double flown = 0;
        for (long legs = 1; ; legs++) {
            boolean last = length - flown <= scene.sight();
            hit.reset(last ? length - flown : scene.sight());
            for (Boundary boundary : boundaries) {
                boundary.cast(position, direction, hit);
            }
            if (hit.distance == Double.POSITIVE_INFINITY) {
                escaped = true;
                return NO_EXIT;
            }
            Vectors.add(position, hit.distance, direction);
            scene.confine(position);
            flown += hit.distance;
            if (hit.wall != NO_WALL) {
                wall = medium.wall(hit.wall).equals(Wall.ABSORBING) ? hit.wall : NO_WALL;
                return flown;
            }
            if (last) {
                return NO_EXIT;
            }
            Walk.checkRide(legs, length);
        }
    }
}
