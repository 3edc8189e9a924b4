package org.firstpassage.kmc.shape;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Wall;

/**
 * Moves a particle in a bare disk or ball whose rim absorbs or reflects, scaled to radius 1. The protective domain is a ball centred on the particle, or
 * the whole geometry. Only the latter can reflect, so a local bound next to a reflecting rim needs the maximum-distance
 * method; that is used where it takes fewer hops than thinning at a wider bound.
 */
final class RoundMover extends Mover {
    private static final Domain[] ABSORBING = {Disk.of(1, 1, Wall.ABSORBING), Ball.of(1, 1, Wall.ABSORBING)};
    private static final Domain[] REFLECTING = {Disk.of(1, 1, Wall.REFLECTING), Ball.of(1, 1, Wall.REFLECTING)};

    /** A gap at the level of rounding. */
    private static final double CONTACT = 0x1p-49;

    /** Centred hops are far cheaper, and go on until gap² is this share of D times the duration of a whole hop. */
    private static final double CENTRED_ABOVE = 0.02;

    private final double radius;
    private final boolean absorbing;
    private final double timeUnit;
    private final double gamma;
    private final Domain centred;
    private final Domain whole;
    private final double[] local;
    private final double[] scratch;

    /** The radius of the chosen centred ball, or 0 for the whole geometry. */
    private double reach;

    /** The maximum distance of the chosen hop. */
    private double furthest;

    RoundMover(int dimension, double radius, Wall rim, double diffusion, double gamma) {
        super(dimension);
        this.radius = radius;
        absorbing = rim.equals(Wall.ABSORBING);
        this.gamma = gamma;
        timeUnit = radius / diffusion * radius;
        centred = ABSORBING[dimension - 2];
        whole = absorbing ? centred : REFLECTING[dimension - 2];
        local = new double[dimension];
        scratch = new double[dimension];
    }

    @Override
    public void place(double[] start) {
        Arrays.setAll(local, axis -> start[axis] / radius);
        wall = NO_WALL;
        settle(absorbing && gap() <= Surface.ON_WALL);
        System.arraycopy(start, 0, position, 0, position.length);
    }

    @Override
    public Zone choose(Zone zone, double t) {
        double gap = gap();
        limit = Double.POSITIVE_INFINITY;
        reach = Math.min(gap, zone.clearance(position) / radius);
        if (absorbing) {
            reach = zone.isEverywhere() ? 0 : reach;
            return zone;
        }
        Zone cheapest = zone;
        double fewestHops = Double.POSITIVE_INFINITY;
        for (Zone option = zone; option != null; option = option.wider(position)) {
            double hops = option.bound(t) + 1 / longestHop(option);
            if (hops < fewestHops) {
                fewestHops = hops;
                cheapest = option;
            }
        }
        if (gap > 2 * CONTACT && gap * gap * timeUnit * fewestHops > CENTRED_ABOVE) {
            return zone;
        }
        reach = 0;
        limit = longestHop(cheapest);
        furthest = cheapest.clearance(position) / radius;
        return cheapest;
    }

    /** A convex rim only ever pushes the particle back towards its start, so the bound for free space holds. */
    private double longestHop(Zone zone) {
        double step = zone.clearance(position) / radius / gamma;
        return step * step * timeUnit;
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        if (reach > 0) {
            double unit = reach * reach * timeUnit;
            Arrays.fill(scratch, 0);
            double exit = centred.hop(scratch, horizon / unit, rng);
            for (int axis = 0; axis < local.length; axis++) {
                local[axis] += reach * scratch[axis];
            }
            settle(false);
            return exit == NO_EXIT ? NO_EXIT : exit * unit;
        }
        rimHops += absorbing ? 0 : 1;
        System.arraycopy(local, 0, scratch, 0, local.length);
        double exit = whole.hop(local, horizon / timeUnit, rng);
        while (limit < Double.POSITIVE_INFINITY && strayed()) {
            // This has the chance of the error per hop. Beyond the zone the bound would not hold.
            System.arraycopy(scratch, 0, local, 0, local.length);
            exit = whole.hop(local, horizon / timeUnit, rng);
        }
        settle(exit != NO_EXIT);
        return exit == NO_EXIT ? NO_EXIT : exit * timeUnit;
    }

    private boolean strayed() {
        double square = 0;
        for (int axis = 0; axis < local.length; axis++) {
            square += (local[axis] - scratch[axis]) * (local[axis] - scratch[axis]);
        }
        return square > furthest * furthest;
    }

    @Override
    public double fly(double[] direction, double length) {
        double outward = dot(local, direction);
        double room = Math.max(0, 1 - dot(local, local));
        double root = Math.sqrt(outward * outward + room);
        double toRim = outward > 0 ? room / (root + outward) : root - outward;
        boolean hits = toRim * radius <= length;
        double distance = hits ? toRim : length / radius;
        for (int axis = 0; axis < local.length; axis++) {
            local[axis] += distance * direction[axis];
        }
        settle(hits && absorbing);
        return hits ? toRim * radius : NO_EXIT;
    }

    /** Absorbs a particle that touches the rim, or keeps it just inside, and publishes its position. */
    private void settle(boolean absorbed) {
        double square = dot(local, local);
        double scale = 1;
        if (absorbed || square >= 1 - 2 * CONTACT) {
            wall = absorbing ? 0 : NO_WALL;
            scale = (absorbing ? 1 : 1 - CONTACT) / Math.sqrt(square);
        }
        for (int axis = 0; axis < local.length; axis++) {
            local[axis] *= scale;
            position[axis] = radius * local[axis];
        }
    }

    private double gap() {
        return 1 - Math.sqrt(dot(local, local));
    }

    private static double dot(double[] a, double[] b) {
        double sum = a[0] * b[0] + a[1] * b[1];
        return a.length == 2 ? sum : sum + a[2] * b[2];
    }
}
