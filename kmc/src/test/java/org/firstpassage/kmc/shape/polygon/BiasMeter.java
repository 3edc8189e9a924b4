package org.firstpassage.kmc.shape.polygon;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;

/**
 * Measures the bias of folded hops with a few hundred walks, where a plain mean would need 10⁸. If u is the true mean
 * time, an exact hop keeps the mean of u + elapsed time. So the bias is the sum, over the hops of a walk, of what each
 * adds to that mean. The mean over a hop is taken over evenly spaced directions, which leaves little noise.
 */
final class BiasMeter {
    private static final int DIRECTIONS = 16;
    private static final int FEWEST_WALKS = 10;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Generators under which a path gets past every reactive edge, and past none. */
    private static final UniformRandomProvider LUCKY = () -> 0;

    private static final UniformRandomProvider UNLUCKY = () -> -1;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final SolvedPolygon problem;
    private final UnitFrame frame;
    private final PolygonMover mover;
    private final Surroundings around;
    private final Billiard billiard;

    BiasMeter(SolvedPolygon problem, double tolerance) {
        this.problem = problem;
        Geometry geometry = problem.geometry();
        PolygonShape shape = new PolygonShape(problem.outline(), problem.holes().toArray(double[][][]::new));
        PolygonWalls walls = shape.walls(
                new Medium(geometry.wallNames().stream().map(geometry::wall).toList(), 1, List.of()));
        frame = walls.frame;
        mover = new PolygonMover(shape, walls, new Accuracy(10, 1e-12, tolerance));
        around = new Surroundings(walls.index(tolerance));
        billiard = new Billiard(around);
    }

    /** The bias of a share, or the relative bias of a mean time, from whole walks of about this many hops in all. */
    Estimate bias(long budget) {
        double unit = problem.isTime() ? problem.solution().applyAsDouble(problem.start()) : 1;
        SummaryStatistics biases = new SummaryStatistics();
        for (long hops = 0; hops < budget || biases.getN() < FEWEST_WALKS; ) {
            mover.place(SolvedPolygon.point(problem.start()));
            double sum = 0;
            for (double time = 0; mover.wall == Mover.NO_WALL && clearance() > SolvedPolygon.HOT; hops++) {
                mover.choose(new Square(mover.position, clearance()), time);
                sum += Double.isNaN(mover.radius) ? 0 : biasOfHop(mover.radius);
                time += mover.hop(NEVER, rng);
            }
            biases.addValue(sum / unit);
        }
        return new Estimate(biases.getMean(), biases.getStandardDeviation() / Math.sqrt(biases.getN()));
    }

    private double clearance() {
        return problem.clearance().applyAsDouble(new Complex(mover.position[0], mover.position[1]));
    }

    /** A zone without a rate. */
    private static final class Square extends Zone {
        Square(double[] centre, double half) {
            super(
                    new double[] {centre[0] - half, centre[1] - half},
                    new double[] {centre[0] + half, centre[1] + half},
                    NEVER);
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

    private double biasOfHop(double radius) {
        double[] start = new double[2];
        frame.toLocal(mover.position, start);
        around.survey(start);
        if (around.within(radius * radius) == 0) {
            return 0;
        }
        double duration = problem.isTime() ? Math.pow(radius * frame.unit(), 2) / 4 : 0;
        double offset = rng.nextDouble();
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = 2 * Math.PI * (i + offset) / DIRECTIONS;
            double dx = radius * Math.cos(angle);
            double dy = radius * Math.sin(angle);
            double[] end = start.clone();
            billiard.follow(end, dx, dy, LUCKY);
            double survival = billiard.survival;
            sum += survival * (duration + solution(end));
            if (survival < 1) {
                billiard.follow(start.clone(), dx, dy, UNLUCKY);
                sum += (1 - survival) * billiard.covered * duration;
            }
        }
        return sum / DIRECTIONS - solution(start);
    }

    private double solution(double[] local) {
        double[] point = new double[2];
        frame.toUser(local, point);
        return problem.solution().applyAsDouble(new Complex(point[0], point[1]));
    }

    /** Prints the manual's table: the bias as a share of each tolerance that is given. */
    public static void main(String[] tolerances) {
        for (SolvedPolygon problem : SolvedPolygon.all()) {
            StringBuilder row = new StringBuilder("| " + problem + " |");
            for (String text : tolerances) {
                double tolerance = Double.parseDouble(text);
                Estimate bias =
                        new BiasMeter(problem, tolerance).bias(100_000L * Integer.getInteger("firstpassage.effort", 1));
                row.append(String.format(
                        Locale.ROOT, " %.2f ± %.2f |", bias.value() / tolerance, bias.standardError() / tolerance));
            }
            System.out.println(row);
        }
    }
}
