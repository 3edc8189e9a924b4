package org.firstpassage.series.layer.flat;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.UnitIntervalSampler;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.Ziggurat;

/**
 * Exact moves with D = 1 and constant drift, beside one wall, one sink, or nothing. A wall of reactivity κ takes the
 * particle when its local time there passes an exponential draw over κ, and so does a sink.
 */
final class FlatMoves {
    private FlatMoves() {}

    /**
     * Moves for a finite time beside a wall, with the drift counted away from it. Returns the new gap, or minus the time
     * at which the wall took the particle, which may be −0. The reflected path is the free one lifted by the depth of
     * its minimum, and that depth is the local time.
     */
    static double besideWall(double gap, double drift, double reactivity, double time, UniformRandomProvider rng) {
        double step = drift * time + Math.sqrt(2 * time) * Ziggurat.gaussian(rng);
        double end = gap + step;
        double level = time * Ziggurat.exponential(rng);
        if (gap * end > level) {
            return end;
        }
        // The minimum of the bridge lies `fall` below the start and `rise` below the end, with fall·rise = level.
        double larger = 0.5 * (Math.abs(step) + Math.sqrt(step * step + 4 * level));
        double smaller = level / larger;
        double fall = step > 0 ? smaller : larger;
        double rise = step > 0 ? larger : smaller;
        if (reactivity > 0) {
            double allowance = reactivity < Double.POSITIVE_INFINITY ? Ziggurat.exponential(rng) / reactivity : 0;
            if (fall - gap >= allowance || allowance == 0) {
                return -bridgePassage(gap + allowance, Math.abs(end + allowance), time, rng);
            }
        }
        return rise > 0 ? rise : 0;
    }

    /**
     * The time at which a sink at 0 takes a bridge between two offsets, or infinity. Gathering the local time u takes as
     * long as passing over the distance 2u.
     */
    static double sinkTime(double from, double to, double reactivity, double time, UniformRandomProvider rng) {
        double distance = Math.abs(from) + 2 * Ziggurat.exponential(rng) / reactivity;
        double detour = distance + Math.abs(to);
        double direct = Math.abs(to - from);
        return (detour - direct) * (detour + direct) > 4 * time * Ziggurat.exponential(rng)
                ? Double.POSITIVE_INFINITY
                : bridgePassage(distance, Math.abs(to), time, rng);
    }

    /** The time to pass over a distance against the given drift, or infinity. */
    static double passage(double distance, double against, UniformRandomProvider rng) {
        if (against > 0 && against * distance > Ziggurat.exponential(rng)) {
            return Double.POSITIVE_INFINITY;
        }
        return inverseGaussian(distance, Math.abs(against), rng);
    }

    /** The exit time from the centre of [−radius, radius]: the driftless one, kept with probability exp(−v²t/4). */
    static double centredTime(double radius, double drift, UniformRandomProvider rng) {
        double rate = 0.25 * drift * drift;
        while (true) {
            double time = radius * radius * CentredExit.sample(1, rng);
            if (rate == 0 || rate * time < Ziggurat.exponential(rng)) {
                return time;
            }
        }
    }

    /** Whether that exit is upwards. The odds are exp(v·radius), whatever the time. */
    static boolean leavesUpwards(double radius, double drift, UniformRandomProvider rng) {
        double u = rng.nextDouble();
        double tilt = drift * radius;
        // The logistic function lies between 1/2 and its tangent 1/2 + tilt/4.
        if (Math.abs(u - 0.5 - 0.125 * tilt) >= 0.125 * Math.abs(tilt)) {
            return u < 0.5;
        }
        return u * (1 + Math.exp(-tilt)) < 1;
    }

    /** The offset from that centre, given no exit: the driftless one, kept in proportion to exp(v·offset/2). */
    static double centredOffset(double radius, double drift, double time, UniformRandomProvider rng) {
        while (true) {
            double offset = radius * (2 * UnitIntervalSampler.position(0.5, 0.25 * time / radius / radius, rng) - 1);
            if (drift == 0 || Math.abs(drift) * radius - drift * offset < 2 * Ziggurat.exponential(rng)) {
                return offset;
            }
        }
    }

    /** When a bridge first meets a level, given that it does. The odds t/(time − t) are inverse Gaussian. */
    private static double bridgePassage(double before, double after, double time, UniformRandomProvider rng) {
        double perRoot = 1 / Math.sqrt(time);
        return before > 0 ? time / (1 + 1 / inverseGaussian(before * perRoot, after * perRoot, rng)) : 0;
    }

    /** Michael, Schucany and Haas's method, in a form that holds down to speed 0. */
    private static double inverseGaussian(double distance, double speed, UniformRandomProvider rng) {
        double normal = Math.abs(Ziggurat.gaussian(rng));
        double sum = normal + Math.sqrt(normal * normal + 2 * distance * speed);
        double early = 2 * (distance / sum) * (distance / sum);
        if (speed == 0 || rng.nextDouble() * (distance + speed * early) <= distance) {
            return early;
        }
        return 0.5 * (sum / speed) * (sum / speed);
    }
}
