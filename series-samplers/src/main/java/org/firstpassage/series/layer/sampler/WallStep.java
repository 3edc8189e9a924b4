package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;

/**
 * One exact step beside a round wall, too short to meet the other wall. It needs no series.
 *
 * <p>The radius is a {@link FlatPath}, kept with the weight (r/r₀)^k·exp(∓kℓ/R) for k = (dimension − 1)/2, the local
 * time ℓ and the inner or outer wall's radius R (Girsanov). The direction diffuses for the time A = ∫dt/r². On a circle
 * it turns by a Gaussian angle of variance 2A. On a sphere it turns about a Gaussian vector ω of that variance, kept with
 * the weight sinc(|ω|/2): that is the heat kernel of the rotations. Either way the weight has one more factor,
 * exp(A/4), from the radius in the plane and from that kernel in space.
 *
 * <p>A is never computed. Points of a Poisson process under the graph of 1/r² decide the factor exp(A/4). They also give
 * the angle: for any B ≤ A and a χ² variate S with n degrees of freedom, A·S has the law of B times a new χ² with n + 2N degrees,
 * where N is Poisson with mean S·(A − B)/2B.
 */
final class WallStep {
    /** What is known of the end of a step. */
    enum Given {
        NOTHING,
        SURVIVAL,
        EXIT
    }

    /** A path strays further than this many √t with probability under 1e-17. */
    static final double REACH = 12.5;

    /** A bridge of duration t exceeds m with probability under 1e-17 if (m − start)(m − end) is this many t. */
    private static final double BRIDGE_EXPONENT = 45;

    /** The largest √t over the inner radius. Up to 0.46, the rotations' kernel needs no images. */
    private static final double INNER_ROOT = 0.3;

    /** A step from the outer wall stays out of a core of this share of its radius, where 1/r² is large. */
    private static final double CORE = 0.25;

    private final Layer layer;
    private final UniformRandomProvider rng;
    private final FlatPath path;
    private final boolean turns;
    private double wall;
    private double inwards;
    private double radius;
    private double duration;
    private double cosine;
    private double sine;

    /** If {@code turns} is false, only the radius is drawn. */
    WallStep(Layer layer, boolean turns, UniformRandomProvider rng) {
        this.layer = layer;
        this.turns = turns;
        this.rng = rng;
        path = new FlatPath(rng);
    }

    /** The root of the longest step from this gap to the inner or outer wall; negative if there is none. */
    static double longestRoot(Layer layer, boolean inner, double gap) {
        double room = layer.upper() - layer.lower();
        double limit = inner ? REACH * INNER_ROOT * layer.lower() : (1 - CORE) * layer.upper();
        return ((room < limit ? room : limit) - gap) * (1 / REACH);
    }

    /** Steps from the radius r0 for the time root², or until the wall takes the particle. */
    void take(boolean inner, double r0, double root, Given given) {
        wall = inner ? layer.lower() : layer.upper();
        inwards = inner ? 1 : -1;
        double reactivity = inner ? layer.lowerWall() : layer.upperWall();
        double gap = inwards * (r0 - wall);
        double reach = REACH * root;
        boolean plane = layer.dimension() == 2;
        double perLocalTime = (plane ? 0.5 : 1) * inwards / wall;
        double largest = given == Given.EXIT || !inner ? wall : r0 + reach;
        double smallest = inner ? wall : r0 - reach;
        double ceiling = inner || reactivity == Double.POSITIVE_INFINITY ? 0 : -perLocalTime * reach;
        boolean clocked = plane || turns;
        ceiling += clocked ? 0.25 * root * root / (smallest * smallest) : 0;
        while (true) {
            switch (given) {
                case NOTHING -> path.draw(gap, reactivity, root);
                case SURVIVAL -> path.drawSurvivor(gap, reactivity, root);
                case EXIT -> path.drawTaken(gap, reactivity, root);
            }
            radius = wall + inwards * path.gap();
            duration = path.time();
            double uniform = rng.nextDouble();
            if ((plane ? uniform * uniform : uniform) * largest <= radius) {
                double slack = Ziggurat.exponential(rng) - ceiling - perLocalTime * path.localTime();
                if (clocked ? keepsClock(gap, reach, slack) : slack > 0) {
                    return;
                }
            }
        }
    }

    boolean taken() {
        return path.taken();
    }

    double radius() {
        return radius;
    }

    double duration() {
        return duration;
    }

    /** Moves the start of the step to its end. */
    void move(double[] point) {
        RoundDirections.turn(point, radius * cosine, radius * sine, rng);
    }

    /** Decides whether slack + A/4 > 0 for an exponential slack, and draws the angle. */
    private boolean keepsClock(double gap, double reach, double slack) {
        double end = path.gap();
        double furthest = 0.5 * (gap + end + Math.sqrt((gap - end) * (gap - end) + 4 * BRIDGE_EXPONENT * duration));
        double far = wall + inwards * (furthest < gap + reach ? furthest : gap + reach);
        double near = wall + inwards * path.closest();
        double fastest = 1 / (inwards > 0 ? near * near : far * far);
        double slowest = 1 / (inwards > 0 ? far * far : near * near);
        double spare = slack + 0.25 * duration * fastest;
        if (!(spare > 0)) {
            return false;
        }
        double span = fastest - slowest;
        double square = turns ? chiSquare() : 0;
        // Two Poisson processes run back along the path: one vetoes above the graph, and one counts below it.
        double vetoRate = 0.25 * span;
        double countRate = turns && duration > 0 ? 0.5 * chiSquare() * span / (slowest * duration) : 0;
        double rate = vetoRate + countRate;
        double spacing = 1 / rate;
        for (double t = duration - spare * spacing; t > 0; t -= Ziggurat.exponential(rng) * spacing) {
            path.rewind(t);
            double r = wall + inwards * path.gap();
            double below = (1 / (r * r) - slowest) / span;
            double mark = rng.nextDouble() * rate;
            if (mark < below * countRate) {
                square += 2 * Ziggurat.exponential(rng);
            } else if (mark > countRate + below * vetoRate) {
                return false;
            }
        }
        return !turns || keepsTurn(Math.sqrt(2 * duration * slowest * square));
    }

    private double chiSquare() {
        double gaussian = Ziggurat.gaussian(rng);
        return gaussian * gaussian + (layer.dimension() == 2 ? 0 : 2 * Ziggurat.exponential(rng));
    }

    /** A rotation about an axis at the angle β to a point moves it by θ, where sin(θ/2) = sin β·sin(rotation/2). */
    private boolean keepsTurn(double rotation) {
        double half = 0.5 * rotation;
        double halfSine = Math.sin(half);
        double haversine = halfSine * halfSine;
        if (layer.dimension() == 3) {
            if (rng.nextDouble() * half > halfSine) {
                return false;
            }
            double axis = rng.nextDouble();
            haversine *= (1 - axis) * (1 + axis);
        }
        cosine = 1 - 2 * haversine;
        sine = 2 * Math.sqrt(haversine * (1 - haversine));
        return true;
    }
}
