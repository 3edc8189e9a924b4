package org.firstpassage.series.sector;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.sampler.RoundPosition;
import org.firstpassage.series.round.sampler.RoundWalk;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * Walks in the unit disk, counts the turns about its centre, and folds the end into the sector. There are three kinds
 * of step. Near the apex it is a free step, too short to reach the arc, whose winding has a known law. Near the arc it
 * is the disk's walk, for too short a time to reach the apex. Between them it is a hop across a disk that holds neither.
 */
public final class SectorWalk {
    /** A path strays by d within the time SAFE_TIME·d² with probability under 1e-18. */
    private static final double SAFE_TIME = 1.0 / 170;

    /** Measured: within this radius a free step goes further than a hop. Any value below 1/2 is right. */
    private static final double NEAR_APEX = 0.1;

    /** Measured: within this gap the disk's walk seldom outlasts its safe time. Any small value is right. */
    private static final double NEAR_ARC = 0.01;

    /** A start within this gap takes its first step given survival, so that few walks to a position are lost. */
    private static final double SELDOM_SURVIVES = 0.1;

    private static final RoundPosition POSITIONS = RoundPosition.of(RoundSpectrum.of(2, IdealWall.ABSORBING));

    private final Sides sides;
    private final UniformRandomProvider rng;
    private final double[] point;
    private double x;
    private double y;
    private double time;
    private int turns;

    /** The winding of free steps about the apex, beyond the angles between their ends. */
    private double winding;

    private SectorWalk(Sides sides, UniformRandomProvider rng, double[] point) {
        this.sides = sides;
        this.rng = rng;
        this.point = point;
        x = point[0];
        y = point[1] + 0.0;
        turns = sides.turnsOf(x, y);
    }

    /** Moves a point at the given radius. Returns the exit time, or infinity if the horizon comes first. */
    public static double hop(Sides sides, Radius start, double horizon, UniformRandomProvider rng, double[] point) {
        if (start.r() == 0 || sides.tilesTheDisk()) {
            double exit = RoundWalk.hop(start, horizon, rng, point);
            sides.fold(point, 0, start.r() == 0 ? Double.POSITIVE_INFINITY : 0, rng);
            return exit;
        }
        SectorWalk walk = new SectorWalk(sides, rng, point);
        double exit = walk.run(start, horizon);
        walk.fold();
        return exit;
    }

    /** Replaces the start by the position at time τ given survival. It repeats the walk about 4·e^(6τ) times. */
    public static void move(Sides sides, Radius start, double tau, UniformRandomProvider rng, double[] point) {
        if (sides.tilesTheDisk()) {
            POSITIONS.move(start, tau, rng, point);
            sides.fold(point, 0, 0, rng);
            return;
        }
        double startX = point[0];
        double startY = point[1];
        while (true) {
            SectorWalk walk = new SectorWalk(sides, rng, point);
            if (walk.survives(start, tau)) {
                walk.fold();
                return;
            }
            point[0] = startX;
            point[1] = startY;
        }
    }

    /** Replaces the start by the exit point, given an exit at a time τ by which the path's turns do not matter. */
    public static void exitDirectly(Sides sides, Radius start, double tau, UniformRandomProvider rng, double[] point) {
        SectorWalk walk = new SectorWalk(sides, rng, point);
        POSITIONS.exit(start, tau, rng, point);
        walk.goTo(point[0], point[1]);
        walk.fold();
    }

    private boolean survives(Radius start, double tau) {
        if (start.gap() > SELDOM_SURVIVES) {
            return run(start, tau) == Double.POSITIVE_INFINITY;
        }
        time = Math.min(tau, SAFE_TIME * start.r() * start.r());
        POSITIONS.move(start, time, rng, point);
        goTo(point[0], point[1]);
        return time == tau || run(Radius.atRadius(radius()), tau) == Double.POSITIVE_INFINITY;
    }

    private double run(Radius start, double horizon) {
        double r = start.r();
        double gap = start.gap();
        while (true) {
            boolean last;
            if (gap < NEAR_ARC) {
                double limit = SAFE_TIME * r * r;
                last = horizon - time <= limit;
                double exit = walkByArc(new Radius(r, Math.max(0, gap)), last ? horizon - time : limit);
                if (exit < Double.POSITIVE_INFINITY) {
                    return time + exit;
                }
                time += limit;
            } else if (r < NEAR_APEX) {
                double limit = SAFE_TIME * gap * gap;
                last = horizon - time <= limit;
                stepByApex(last ? horizon - time : limit);
                time += limit;
            } else {
                last = !hopAcross(Math.min(r, gap), horizon);
            }
            if (last) {
                return Double.POSITIVE_INFINITY;
            }
            r = radius();
            gap = 1 - r;
        }
    }

    private double walkByArc(Radius start, double limit) {
        point[0] = x;
        point[1] = y;
        double exit = RoundWalk.hop(start, limit, rng, point);
        goTo(point[0], point[1]);
        return exit;
    }

    /**
     * With z = r·r₀/2τ, the winding is the angle φ between the ends, except that with probability exp(−z·(1 + cos φ)) a
     * Cauchy angle of scale u is added, where z·(cosh u − 1) is exponential. The wedge's sampler rests on the same law.
     */
    private void stepByApex(double tau) {
        double deviation = Math.sqrt(2 * tau);
        double endX = x + deviation * Ziggurat.gaussian(rng);
        double endY = y + deviation * Ziggurat.gaussian(rng);
        double radii = Math.sqrt((x * x + y * y) * (endX * endX + endY * endY));
        double excess = 2 * tau * Ziggurat.exponential(rng) - (radii + x * endX + y * endY);
        if (excess > 0) {
            double rise = excess / radii;
            double scale = Math.log(1 + rise + Math.sqrt(rise * (2 + rise)));
            winding += scale * Ziggurat.gaussian(rng) / Ziggurat.gaussian(rng);
        }
        goTo(endX, endY);
    }

    /** Returns whether the hop reached its rim before the horizon. */
    private boolean hopAcross(double radius, double horizon) {
        double exit = time + radius * radius * CentredExit.sample(2, rng);
        boolean exits = exit <= horizon;
        if (exits) {
            RoundDirections.uniform(radius, rng, point);
        } else {
            POSITIONS.centre().position((horizon - time) / (radius * radius), radius, rng, point);
        }
        goTo(x + point[0], y + point[1]);
        time = exit;
        return exits;
    }

    private void goTo(double endX, double endY) {
        turns += Sides.turnsGained(x, y, endX, endY);
        x = endX;
        y = endY;
    }

    private double radius() {
        return Math.sqrt(x * x + y * y);
    }

    private void fold() {
        point[0] = x;
        point[1] = y;
        sides.fold(point, turns, winding, rng);
    }
}
