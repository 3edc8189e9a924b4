package org.firstpassage.kmc.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.rate.LocalBound;
import org.firstpassage.kmc.rate.tree.BoundTree;
import org.firstpassage.kmc.rate.tree.Cache;
import org.firstpassage.kmc.shape.wall.Cap;
import org.firstpassage.kmc.shape.wall.Coat;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.shape.wall.Vectors;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Reaction;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.jspecify.annotations.Nullable;

/**
 * Measures the relative bias that folds give a mean time, with far less noise than the times themselves have. Let u be
 * the exact mean time, continued smoothly through the reflecting wall. A hop that ignored the wall would keep u + t a
 * martingale, so the bias is the mean sum, over all hops, of u at the folded end less u at the unfolded one. D is 1.
 *
 * @param scene its wall 0 reflects, its wall 1 absorbs, and its wall 2 hardly reacts
 * @param zones the zones of a rate, or null for none
 * @param taken where the rate ends a run
 */
record FoldBias(
        Scene scene,
        double[] start,
        ToDoubleFunction<double[]> meanTime,
        @Nullable Majorant zones,
        Predicate<double[]> taken) {
    FoldBias(Scene scene, double[] start, ToDoubleFunction<double[]> meanTime) {
        this(scene, start, meanTime, null, point -> false);
    }

    /** An absorbing cap of the unit sphere, from the centre. Here u is that of a point, and so only approximate. */
    static FoldBias cap(double epsilon) {
        Cap cap = new Cap(1, new double[] {1, 0, 0}, epsilon);
        return new FoldBias(round(3, List.of(cap), List.of()), new double[3], FoldBias::towardsPole);
    }

    /** A Gaussian rate on the rim, so strong that it acts as an absorbing ball of the given radius, with its zones. */
    static FoldBias sinkOnRim(int dimension, double radius) {
        double[] pole = Arrays.copyOf(new double[] {1}, dimension);
        LocalBound bound = (low, high, from, to) -> {
            double[] nearest = new double[dimension];
            Arrays.setAll(nearest, axis -> Math.max(low[axis], Math.min(high[axis], pole[axis])));
            return 20 / (radius * radius) * Math.exp(-2 * Math.pow(Vectors.distance(nearest, pole) / radius, 2));
        };
        Reaction rate = new Reaction() {
            @Override
            public boolean isExact() {
                return false;
            }

            @Override
            public double checked(double[] position, double t, double limit) {
                return bound.over(position, position, t, t);
            }
        };
        Scene scene = round(dimension, List.of(), List.of());
        BoundTree.Source source = new BoundTree.Source(rate, bound, true, 1, new Cache(Cache.USUAL_BYTES));
        return new FoldBias(
                scene,
                new double[dimension],
                FoldBias::towardsPole,
                new BoundTree(source, scene, Double.POSITIVE_INFINITY),
                point -> Vectors.distance(point, pole) < radius);
    }

    /** Up to a constant, the mean time to a small target at x = 1: the Neumann function, times minus the volume. */
    private static double towardsPole(double[] point) {
        double square = Vectors.dot(point, point);
        double way = Vectors.distance(point, Arrays.copyOf(new double[] {1}, point.length));
        return point.length == 2
                ? Math.log(way) - square / 4
                : (Math.log(1 - point[0] + way) - 2 / way) / 3 - square / 6;
    }

    /** An absorbing sphere of radius ρ at the centre of the unit disk or ball, from the rim. */
    static FoldBias centralTarget(int dimension, double rho) {
        Surface target = Surface.sphere(new double[dimension], rho, new Coat(1, List.of()));
        double[] start = new double[dimension];
        start[0] = 1;
        return new FoldBias(round(dimension, List.of(), List.of(target)), start, point -> {
            double r = Math.sqrt(Vectors.dot(point, point));
            return dimension == 2
                    ? (rho * rho - r * r) / 4 + Math.log(r / rho) / 2
                    : (r - rho) * (2 - rho * r * (r + rho)) / (6 * r * rho);
        });
    }

    /** A reflecting sphere of radius σ at the centre of the absorbing unit disk or ball, from the sphere. */
    static FoldBias centralObstacle(int dimension, double sigma) {
        // A speck of another kind keeps the sphere from offering its exact shell.
        Cap speck = new Cap(2, Arrays.copyOf(new double[] {-1}, dimension), 1e-9);
        Surface obstacle = Surface.sphere(new double[dimension], sigma, new Coat(0, List.of(speck)));
        double[] start = new double[dimension];
        start[0] = sigma;
        Cap wholeRim = new Cap(1, Arrays.copyOf(new double[] {1}, dimension), Math.PI);
        return new FoldBias(round(dimension, List.of(wholeRim), List.of(obstacle)), start, point -> {
            double r = Math.sqrt(Vectors.dot(point, point));
            return dimension == 2
                    ? (1 - r * r) / 4 + sigma * sigma / 2 * Math.log(r)
                    : (1 - r * r) / 6 + sigma * sigma * sigma / 3 * (1 - 1 / r);
        });
    }

    /**
     * An absorbing arc of the unit circle, from the centre. Here u = (1 − r²)/4 + v, with v = ln|1 − z + √(1 − 2z cos ε
     * + z²)| − ln(2 sin(ε/2)), and v − (ln r)/2 is unchanged by inversion in the circle.
     */
    static FoldBias arc(double epsilon) {
        Complex end = new Complex(Math.cos(epsilon), Math.sin(epsilon));
        Cap arc = new Cap(1, new double[] {1, 0}, epsilon);
        return new FoldBias(round(2, List.of(arc), List.of()), new double[2], point -> {
            double square = Vectors.dot(point, point);
            double outside = Math.max(1, square);
            Complex z = new Complex(point[0] / outside, point[1] / outside);
            Complex root = rootOfOneLess(z.multiply(end)).multiply(rootOfOneLess(z.multiply(end.conjugate())));
            double v = Math.log(root.add(1).subtract(z).abs() / (2 * Math.sin(epsilon / 2)));
            return (1 - square) / 4 + v + Math.log(outside) / 2;
        });
    }

    private static Complex rootOfOneLess(Complex z) {
        return Complex.ONE.subtract(z).sqrt();
    }

    private static Scene round(int dimension, List<Cap> caps, List<Surface> spheres) {
        Surface rim = Surface.rim(dimension, 1, new Coat(0, caps));
        return new Scene(new RoundShape(dimension, 1), List.of("mirror", "target", "speck"), rim, spheres);
    }

    Estimate at(double tolerance, int samples) {
        Medium medium = new Medium(List.of(Wall.REFLECTING, Wall.ABSORBING, Wall.reactive(1e-9)), 1, List.of());
        SceneMover mover = (SceneMover) scene.movers(medium).apply(new Accuracy(11, 1e-12, tolerance));
        UniformRandomProvider seeds = new SplitMix64(1);
        SummaryStatistics biases = new SummaryStatistics();
        SummaryStatistics times = new SummaryStatistics();
        for (int i = 0; i < samples; i++) {
            biases.addValue(biasOfOneRun(mover, seeds, times));
        }
        double error = biases.getStandardDeviation() / Math.sqrt(samples);
        return new Estimate(biases.getMean() / times.getMean(), error / times.getMean());
    }

    private double biasOfOneRun(SceneMover mover, UniformRandomProvider seeds, SummaryStatistics times) {
        Zone zone = zones == null ? new NoShells(start.length) : zones.zoneAt(null, start, 0);
        double[] step = new double[start.length];
        double bias = 0;
        double time = 0;
        for (mover.place(start); mover.wall == Mover.NO_WALL && !taken.test(mover.position); ) {
            zone = zones == null || zone.suits(mover.position, time) ? zone : zones.zoneAt(zone, mover.position, time);
            mover.choose(zone, time);
            double[] from = mover.position.clone();
            double[] unfolded = from.clone();
            long seed = seeds.nextLong();
            time += Math.min(mover.limit, mover.hop(mover.limit, new SplitMix64(seed)));
            UniformRandomProvider replay = new SplitMix64(seed);
            CentredExit.sample(step.length, replay);
            RoundDirections.uniform(mover.chosenBall(), replay, step);
            Vectors.add(unfolded, 1, step);
            if (mover.chosenBall() > 0 && Vectors.distance(unfolded, mover.position) > 1e-12) {
                bias += meanOfBothSides(mover.position, from) - meanOfBothSides(unfolded, from);
            }
        }
        times.addValue(time);
        return bias;
    }

    /** A hop is as likely to go to either side of its start's radius, and taking both cancels most of the noise. */
    private double meanOfBothSides(double[] end, double[] from) {
        double[] opposite = new double[end.length];
        Vectors.scale(end, -1, opposite);
        Vectors.add(opposite, 2 * Vectors.dot(end, from) / Vectors.dot(from, from), from);
        return (meanTime.applyAsDouble(end) + meanTime.applyAsDouble(opposite)) / 2;
    }

    /** A zone with far sides, so that the rim offers no exact shell. */
    private static final class NoShells extends Zone {
        NoShells(int dimension) {
            super(corner(dimension, -10), corner(dimension, 10), Double.POSITIVE_INFINITY);
        }

        private static double[] corner(int dimension, double coordinate) {
            double[] corner = new double[dimension];
            Arrays.fill(corner, coordinate);
            return corner;
        }

        @Override
        public void draw(double t, double hazard, Candidate candidate) {
            candidate.clear();
        }

        @Override
        public double bound(double t) {
            return 0;
        }
    }
}
