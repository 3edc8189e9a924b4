package org.firstpassage.kmc.shape.polygon;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.series.Wall;

/**
 * A finely traced shape with D = 1, whose mean time to absorption, or whose share for one target, has a closed form at
 * every point. Points are complex numbers.
 */
@SuppressWarnings("ArrayRecordComponent") // Problems are never compared.
record SolvedPolygon(
        String name,
        double[][] outline,
        List<double[][]> holes,
        UnaryOperator<Geometry> walls,
        Complex start,
        boolean isTime,
        ToDoubleFunction<Complex> solution,
        ToDoubleFunction<Complex> clearance) {
    /** A walk ends where its zone leaves it less room than this. */
    static final double HOT = 0.002;

    private static final int VERTICES = 10_000;
    private static final int TARGET_VERTICES = 64;
    private static final Outline DISK = new Flower(0, 0);
    private static final Outline FLOWER = new Flower(5, 0.1);

    /** A conformal image of the unit disk. */
    private interface Outline {
        Complex image(Complex z);

        Complex preimage(Complex w);

        int vertices();

        /** A function of the image with the Laplacian −1, no flux through the outline, and a sink at the target. */
        double time(Complex z, Complex target);

        default double[][] outline() {
            return ring(vertices(), angle -> image(polar(1, angle)));
        }
    }

    /** The image under z/(1 − a·z²): two lobes of length 1/(1 − a), and a neck of half-width 1/(1 + a). */
    private record Dumbbell(double a) implements Outline {
        @Override
        public Complex image(Complex z) {
            return z.divide(Complex.ONE.subtract(z.multiply(z).multiply(a)));
        }

        @Override
        public Complex preimage(Complex w) {
            return w.multiply(2)
                    .divide(w.multiply(w).multiply(4 * a).add(1).sqrt().add(1));
        }

        @Override
        public int vertices() {
            return 3 * VERTICES;
        }

        /** The flux of |image|²/4 is a Fourier series with geometric terms, which are summed. */
        @Override
        public double time(Complex z, Complex target) {
            double sum = 1 / (1 - a * a);
            double flux = sum + 2 * a * a * sum * sum;
            Complex rest = Complex.ONE.subtract(z.multiply(z).multiply(a));
            return flux * (sink(z, target) - Math.log(rest.abs()) / 2)
                    + sum * rest.reciprocal().getReal() / 2
                    - squared(image(z)) / 4;
        }
    }

    /** The image under z + a·zⁿ⁺¹, with n petals. */
    private record Flower(int petals, double a) implements Outline {
        @Override
        public Complex image(Complex z) {
            return z.multiply(power(z, petals).multiply(a).add(1));
        }

        /** By Newton's method. */
        @Override
        public Complex preimage(Complex w) {
            Complex z = w;
            for (Complex miss = image(z).subtract(w); squared(miss) > 1e-26; miss = image(z).subtract(w)) {
                z = z.subtract(
                        miss.divide(power(z, petals).multiply((petals + 1) * a).add(1)));
            }
            return z;
        }

        @Override
        public int vertices() {
            return Math.max(VERTICES, 100 * petals);
        }

        /** The sink and the harmonic term cancel the mean and the wave in the flux of −|image|²/4. */
        @Override
        public double time(Complex z, Complex target) {
            double wave = petals == 0
                    ? 0
                    : a * (petals + 2) / (2 * petals) * power(z, petals).getReal();
            return (1 + (petals + 1) * a * a) * sink(z, target) - squared(image(z)) / 4 + wave;
        }
    }

    /** With no rate, no zone limits the hops. */
    SolvedPolygon(
            String name,
            double[][] outline,
            List<double[][]> holes,
            UnaryOperator<Geometry> walls,
            Complex start,
            boolean isTime,
            ToDoubleFunction<Complex> solution) {
        this(name, outline, holes, walls, start, isTime, solution, z -> Double.POSITIVE_INFINITY);
    }

    static List<SolvedPolygon> all() {
        return List.of(
                oneTarget("disk, target at the centre", DISK, 0, 0.1),
                oneTarget("disk, small target near the rim", DISK, 0.9, 0.02),
                oneTarget("flower, one target", FLOWER, 0.3, 0.1),
                oneTarget("flower, small target in a petal", FLOWER, 0.9, 0.02),
                oneTarget("two lobes with a narrow neck", new Dumbbell(0.9), 0.9, 0.03),
                oneTarget("12 deep folds", new Flower(12, 0.06), 0.8, 0.05),
                oneTarget("30 ripples of slope 0.3", new Flower(30, 0.01), 0.8, 0.05),
                oneTarget("300 ripples of slope 0.3", new Flower(300, 0.001), 0.8, 0.05),
                oneTarget("300 ripples of slope 0.1", new Flower(300, 0.0003), 0.8, 0.05),
                twoTargets("disk, share of two targets", DISK),
                twoTargets("flower, share of two targets", FLOWER),
                arc(0.1),
                arc(0.01),
                arc(0.001),
                arc(Math.PI / 2),
                hotSpot(),
                obstacle(0.5),
                obstacle(0.05),
                channel(0.9),
                reactiveDisk(0.1),
                reactiveDisk(3),
                reactiveDisk(100),
                reactiveTarget(10),
                reactiveTarget(50));
    }

    Geometry geometry() {
        return walls.apply(Geometry.polygon(outline, holes.toArray(double[][][]::new)));
    }

    /** The target is a level line of a function that has the Laplacian −1, and no flux through the outline. */
    static SolvedPolygon oneTarget(String name, Outline shape, double place, double radius) {
        Complex centre = new Complex(place);
        ToDoubleFunction<Complex> time = z -> shape.time(z, centre);
        double level = time.applyAsDouble(centre.add(radius));
        return new SolvedPolygon(
                name,
                shape.outline(),
                List.<double[][]>of(levelLine(shape, time, centre, radius)),
                geometry -> geometry.with(Wall.ABSORBING, "hole-1"),
                shape.image(new Complex(-0.9)),
                true,
                w -> time.applyAsDouble(shape.preimage(w)) - level);
    }

    /** The difference of two sinks is harmonic and has no flux. The share is that of the second target. */
    static SolvedPolygon twoTargets(String name, Outline shape) {
        Complex first = new Complex(0.8);
        Complex second = new Complex(-0.2, 0.4);
        ToDoubleFunction<Complex> share = z -> sink(z, first) - sink(z, second);
        double atFirst = share.applyAsDouble(first.add(0.05));
        double atSecond = share.applyAsDouble(second.add(0.1));
        return new SolvedPolygon(
                name,
                shape.outline(),
                List.of(levelLine(shape, share, first, 0.05), levelLine(shape, share, second, 0.1)),
                geometry -> geometry.with(Wall.ABSORBING, "hole-1", "hole-2"),
                shape.image(polar(0.99, -0.6)),
                false,
                w -> (share.applyAsDouble(shape.preimage(w)) - atFirst) / (atSecond - atFirst));
    }

    /** Narrow escape: (1 − |z|²)/4 + ln|(1 − z + √(1 − 2z·cos ε + z²))/(2·sin(ε/2))|. */
    static SolvedPolygon arc(double halfAngle) {
        int open = VERTICES / 10;
        double[][] outline = IntStream.range(0, VERTICES)
                .mapToDouble(i -> i < open
                        ? halfAngle * (2.0 * i / open - 1)
                        : Math.PI - (Math.PI - halfAngle) * Math.cos(Math.PI * (i - open) / (VERTICES - open)))
                .mapToObj(angle -> point(polar(1, angle)))
                .toArray(double[][]::new);
        String[] window =
                IntStream.rangeClosed(1, open).mapToObj(i -> "edge-" + i).toArray(String[]::new);
        ToDoubleFunction<Complex> time = z -> {
            Complex root = Complex.ONE
                    .subtract(z.multiply(polar(1, halfAngle)))
                    .sqrt()
                    .multiply(Complex.ONE
                            .subtract(z.multiply(polar(1, -halfAngle)))
                            .sqrt());
            return (1 - squared(z)) / 4 + Math.log(root.add(1).subtract(z).abs() / (2 * Math.sin(halfAngle / 2)));
        };
        return new SolvedPolygon(
                "disk, absorbing arc of half-angle " + (float) halfAngle,
                outline,
                List.of(),
                geometry -> geometry.with(Wall.ABSORBING, window),
                Complex.ZERO,
                true,
                time);
    }

    /** A high rate at one point of the rim, of which the walls know nothing. Its zones reach half the way to it. */
    static SolvedPolygon hotSpot() {
        double level = DISK.time(new Complex(1 - 2 * HOT), Complex.ONE);
        return new SolvedPolygon(
                "disk, high rate at a spot of the rim",
                DISK.outline(),
                List.of(),
                geometry -> geometry,
                Complex.ZERO,
                true,
                z -> DISK.time(z, Complex.ONE) - level,
                z -> z.subtract(1).abs() / 2);
    }

    /** A reflecting hole of radius ρ in the absorbing unit disk, from its wall: (1 − r²)/4 + ρ²·ln(r)/2. */
    static SolvedPolygon obstacle(double radius) {
        return new SolvedPolygon(
                "round obstacle of radius " + radius,
                circle(1000, 1),
                List.<double[][]>of(circle(VERTICES, radius)),
                geometry -> geometry.withAllWalls(Wall.ABSORBING).with(Wall.REFLECTING, "hole-1"),
                new Complex(radius),
                true,
                z -> (1 - squared(z)) / 4 + radius * radius * Math.log(z.abs()) / 2);
    }

    /**
     * Half a ring between the radii ρ and 1, with absorbing ends: −r²/4 + A·(ln²r − φ²) + ln(r)/2, where A leaves no
     * flux at ρ. The ends are level lines to within 1e-6 of the time.
     */
    static SolvedPolygon channel(double inner) {
        int half = VERTICES / 2;
        double[][] outline = new double[2 * half][];
        for (int i = 0; i < half; i++) {
            double angle = Math.PI * (i / (half - 1.0) - 0.5);
            outline[i] = point(polar(1, angle));
            outline[half + i] = point(polar(inner, -angle));
        }
        double a = (inner * inner - 1) / (4 * Math.log(inner));
        return new SolvedPolygon(
                "bent channel of width " + (float) (1 - inner),
                outline,
                List.of(),
                geometry -> geometry.with(Wall.ABSORBING, "edge-" + half, "edge-" + 2 * half),
                new Complex((1 + inner) / 2),
                true,
                z -> {
                    Complex log = z.log();
                    double harmonic = log.multiply(log).getReal() + Math.PI * Math.PI / 4;
                    return (1 - squared(z)) / 4 + a * harmonic + log.getReal() / 2;
                });
    }

    static SolvedPolygon reactiveDisk(double reactivity) {
        return new SolvedPolygon(
                "disk of reactivity " + reactivity,
                circle(VERTICES, 1),
                List.of(),
                geometry -> geometry.withAllWalls(Wall.reactive(reactivity)),
                new Complex(0.99),
                true,
                z -> (1 - squared(z)) / 4 + 1 / (2 * reactivity));
    }

    /** A target of radius ρ in the reflecting unit disk: ln(r/ρ)/2 − (r² − ρ²)/4 + (1 − ρ²)/2ρκ. */
    static SolvedPolygon reactiveTarget(double reactivity) {
        double radius = 0.1;
        return new SolvedPolygon(
                "disk, target of reactivity " + reactivity,
                circle(VERTICES, 1),
                List.<double[][]>of(circle(VERTICES, radius)),
                geometry -> geometry.with(Wall.reactive(reactivity), "hole-1"),
                new Complex(0.5),
                true,
                z -> Math.log(z.abs() / radius) / 2
                        - (squared(z) - radius * radius) / 4
                        + (1 - radius * radius) / (2 * radius * reactivity));
    }

    /** Neumann's function of the unit disk, whose slope at the rim is 1/2: ln|(z − b)(1 − z·conj b)|/2. */
    private static double sink(Complex z, Complex centre) {
        return Math.log(squared(z.subtract(centre)) * squared(Complex.ONE.subtract(z.multiply(centre.conjugate()))))
                / 4;
    }

    private static double[][] levelLine(
            Outline shape, ToDoubleFunction<Complex> function, Complex centre, double radius) {
        double level = function.applyAsDouble(centre.add(radius));
        return ring(TARGET_VERTICES, angle -> {
            double reach = new BrentSolver(1e-12)
                    .solve(
                            100,
                            r -> function.applyAsDouble(centre.add(polar(r, angle))) - level,
                            radius / 4,
                            3 * radius);
            return shape.image(centre.add(polar(reach, angle)));
        });
    }

    private static Complex power(Complex z, int exponent) {
        if (exponent == 0) {
            return Complex.ONE;
        }
        Complex even = power(z.multiply(z), exponent / 2);
        return exponent % 2 == 0 ? even : even.multiply(z);
    }

    private static double[][] circle(int vertices, double radius) {
        return ring(vertices, angle -> polar(radius, angle));
    }

    private static double[][] ring(int vertices, DoubleFunction<Complex> atAngle) {
        double[][] ring = new double[vertices][];
        Arrays.setAll(ring, i -> point(atAngle.apply(2 * Math.PI * i / vertices)));
        return ring;
    }

    private static Complex polar(double radius, double angle) {
        return new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private static double squared(Complex z) {
        return z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
    }

    static double[] point(Complex z) {
        return new double[] {z.getReal(), z.getImaginary()};
    }

    @Override
    public String toString() {
        return name;
    }
}
