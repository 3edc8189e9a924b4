package org.firstpassage.series.round.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.UnitIntervalSampler;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * Walks to the absorbing wall of the unit disk or ball, or to a horizon. Far from the wall it hops across centred
 * balls. Near it, it hops to a plane just inside the wall, for so short a time that the path cannot meet the curved
 * wall first; that shrinks the gap to its power 13/8. The power 1 − r² is kept apart from the point, for its digits.
 */
public final class RoundWalk {
    /** Below this power a hop to the plane gains more than a centred one. */
    private static final double PLANE_BELOW = 5e-3;

    /** A deeper plane gains less; a shallower one shortens the hop, so that more hops end before they arrive. */
    private static final long PLANE_DEPTH_BITS = Double.doubleToLongBits(5) - 13 * (Double.doubleToLongBits(1) >> 3);

    /** A path strays sideways by w within the time w²/4·STRAY_EXPONENT with probability under 2e-17. */
    private static final double STRAY_EXPONENT = 40;

    /** The walk ends when the power squared is this share of the time, so that the rest changes neither. */
    private static final double ARRIVED = 0x1p-104;

    private final double[] point;
    private final UniformRandomProvider rng;
    private double x;
    private double y;
    private double z;
    private double power;
    private double time;

    private RoundWalk(Radius start, UniformRandomProvider rng, double[] point) {
        this.point = point;
        this.rng = rng;
        x = point[0];
        y = point[1];
        z = point.length == 2 ? 0 : point[2];
        power = start.gap() * (1 + start.r());
    }

    public static double exitTime(int dimension, Radius start, UniformRandomProvider rng) {
        if (start.r() == 0) {
            return CentredExit.sample(dimension, rng);
        }
        double[] point = new double[dimension];
        point[0] = start.r();
        return hop(start, Double.POSITIVE_INFINITY, rng, point);
    }

    /** Moves a point at the given radius. Returns the exit time, or infinity if the horizon comes first. */
    public static double hop(Radius start, double horizon, UniformRandomProvider rng, double[] point) {
        return new RoundWalk(start, rng, point).run(start.gap(), horizon);
    }

    private double run(double firstGap, double horizon) {
        double gap = firstGap;
        boolean running = true;
        while (running && power > 0 && power * power > ARRIVED * time) {
            running = power > PLANE_BELOW ? hopCentred(gap, horizon) : hopToPlane(horizon);
            // The series of 1 − √(1 − power), cut short, stays within the gap.
            gap = power * (0.5 + power * (0.125 + power * 0.0625));
        }
        double scale = running ? 1 / Math.sqrt(x * x + y * y + z * z) : 1;
        point[0] = scale * x;
        point[1] = scale * y;
        if (point.length == 3) {
            point[2] = scale * z;
        }
        return running ? time : Double.POSITIVE_INFINITY;
    }

    private boolean hopCentred(double radius, double horizon) {
        double exit = time + radius * radius * CentredExit.sample(point.length, rng);
        boolean exits = exit <= horizon;
        if (exits) {
            RoundDirections.uniform(radius, rng, point);
        } else {
            RoundPosition.of(RoundSpectrum.of(point.length, IdealWall.ABSORBING))
                    .centre()
                    .position((horizon - time) / (radius * radius), radius, rng, point);
        }
        double dx = point[0];
        double dy = point[1];
        double dz = point.length == 2 ? 0 : point[2];
        power -= 2 * (x * dx + y * dy + z * dz) + radius * radius;
        x += dx;
        y += dy;
        z += dz;
        time = exit;
        return exits;
    }

    private boolean hopToPlane(double horizon) {
        // The time to the plane is distance²/2N²; the deviation of each coordinate is then distance/|N|.
        double stretch = 1 / Math.abs(Ziggurat.gaussian(rng));
        double gap = power / (1 + Math.sqrt(1 - power));
        double depth = planeDepth();
        double distance = gap - depth;
        double limit = depth * (2 - depth) * (0.25 / STRAY_EXPONENT);
        boolean last = horizon - time < limit;
        limit = last ? horizon - time : limit;
        double deviation = distance * stretch;
        boolean arrives = deviation * deviation <= 2 * limit;
        if (!arrives) {
            deviation = Math.sqrt(2 * limit);
            depth += UnitIntervalSampler.onHalfLine(distance, limit, rng);
        }
        time += 0.5 * deviation * deviation;
        moveSideways(1 - gap, depth, deviation);
        return arrives || !last;
    }

    /** About 5·power^(13/8), from the bits as a logarithm. Any depth within the gap is right. */
    private double planeDepth() {
        double depth = Double.longBitsToDouble(13 * (Double.doubleToRawLongBits(power) >> 3) + PLANE_DEPTH_BITS);
        return depth < 0.25 * power ? depth : 0.25 * power;
    }

    /** Goes to a depth under the tangent plane, and takes a Gaussian step along it. */
    private void moveSideways(double r, double depth, double deviation) {
        double inverse = 1 / r;
        double dx = deviation * Ziggurat.gaussian(rng);
        double dy;
        double dz = 0;
        if (point.length == 2) {
            dy = dx * x * inverse;
            dx *= -y * inverse;
        } else {
            dy = deviation * Ziggurat.gaussian(rng);
            dz = deviation * Ziggurat.gaussian(rng);
            double normal = (x * dx + y * dy + z * dz) * inverse * inverse;
            dx -= normal * x;
            dy -= normal * y;
            dz -= normal * z;
        }
        double stretch = (1 - depth) * inverse;
        x = x * stretch + dx;
        y = y * stretch + dy;
        z = z * stretch + dz;
        power = depth * (2 - depth) - (dx * dx + dy * dy + dz * dz);
    }
}
