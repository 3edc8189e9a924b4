package org.firstpassage.kmc.rate.tree;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Region;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Local bounds in open space: a {@link BoundTree} for each of a series of ever larger cubes about one middle. A
 * particle uses the smallest that it is well inside. For a run without end, the distance is found beyond which the rate
 * is too small to matter, so that particles can escape.
 */
public final class OpenBounds implements Majorant {
    /** Each cube is 2 to this power times wider than the last. */
    private static final int GROWTH = 3;

    /** The rate is searched out to 2 to this power times the first cube. */
    private static final int DOUBLINGS = 128;

    /** The search in time ends here. */
    private static final double LATEST = 1e150;

    /** A particle is far away beyond this many times the radius that holds the rate. */
    private static final double FAR = 2;

    private final BoundTree.Source source;
    private final Region region;
    private final double[] middle;
    private final double firstHalf;
    private final double tMax;
    private final Map<Integer, Level> levels = new ConcurrentHashMap<>();

    /** The radius beyond which the rate is ignored, and whether it is more than 0 there. */
    private double quiet = Double.POSITIVE_INFINITY;

    private boolean approximate;

    private record Level(Frame frame, double half, BoundTree tree) {}

    /** The rate far away is ignored if it would take no more than the negligible share of particles. */
    public OpenBounds(BoundTree.Source source, Region region, double[] middle, double tMax, double negligible) {
        this.source = source;
        this.region = region;
        this.middle = middle;
        this.tMax = tMax;
        firstHalf = 2 * region.extent();
        // A particle spends about r²/D in the layer from r to 2r.
        double taken = 0;
        for (int i = DOUBLINGS; i >= 0 && tMax == Double.POSITIVE_INFINITY; i--) {
            double half = Math.scalb(firstHalf, i - 2);
            taken += boundBetween(half, 2 * half) * (4 * half * half / source.diffusion());
            if (!(taken <= negligible)) {
                break;
            }
            quiet = half * Math.sqrt(middle.length);
            approximate = taken > 0;
        }
    }

    /** Whether the rate dies away with the distance, so that it cannot end every run. */
    public boolean fadesAway() {
        return quiet < Double.POSITIVE_INFINITY;
    }

    /** The bound between two cubes, for all time. */
    private double boundBetween(double inner, double outer) {
        double largest = 0;
        for (int side = 0; side < 2 * middle.length; side++) {
            Frame slab = Frame.around(region, middle, outer);
            int axis = side / 2;
            if (side % 2 == 0) {
                slab.high()[axis] = middle[axis] - inner;
            } else {
                slab.low()[axis] = middle[axis] + inner;
            }
            largest = Math.max(largest, source.bound().over(slab.low(), slab.high(), 0, LATEST));
        }
        return largest;
    }

    @Override
    public boolean serves(double t0, double end) {
        return end == tMax;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        double square = 0;
        for (int axis = 0; axis < middle.length; axis++) {
            square += (position[axis] - middle[axis]) * (position[axis] - middle[axis]);
        }
        if (square > FAR * FAR * quiet * quiet) {
            return new Quiet(Frame.around(region, position, (Math.sqrt(square) - quiet) / Math.sqrt(middle.length)));
        }
        int number = Math.max(0, Math.floorDiv(Math.getExponent(2 * offset(position) / firstHalf), GROWTH) + 1);
        Level level = levels.computeIfAbsent(number, this::level);
        return new Fenced(level, level.tree.zoneAt(previous, position, t));
    }

    private Level level(int number) {
        double half = Math.scalb(firstHalf, GROWTH * number);
        Frame frame = Frame.around(region, middle, half);
        return new Level(frame, half, new BoundTree(source, frame, tMax));
    }

    /** The largest distance from the middle along an axis. */
    private double offset(double[] position) {
        double offset = 0;
        for (int axis = 0; axis < middle.length; axis++) {
            offset = Math.max(offset, Math.abs(position[axis] - middle[axis]));
        }
        return offset;
    }

    @Override
    public Zone tighten(Zone zone, double[] position, double t) {
        return zone instanceof Fenced fenced
                ? new Fenced(fenced.level, fenced.level.tree.tighten(fenced.inner, position, t))
                : zone;
    }

    private static double[] fence(double[] sides, double[] frame) {
        double[] fenced = frame.clone();
        for (int axis = 0; axis < sides.length; axis++) {
            fenced[axis] = Double.isFinite(sides[axis]) ? sides[axis] : frame[axis];
        }
        return fenced;
    }

    /** A tree's zone, with sides where the tree ends. */
    private final class Fenced extends Zone {
        private final Level level;
        private final Zone inner;

        Fenced(Level level, Zone inner) {
            super(fence(inner.low, level.frame.low()), fence(inner.high, level.frame.high()), inner.until);
            this.level = level;
            this.inner = inner;
        }

        @Override
        public void draw(double t, double hazard, Candidate candidate) {
            inner.draw(t, hazard, candidate);
        }

        @Override
        public double bound(double t) {
            return inner.bound(t);
        }

        @Override
        public boolean suits(double[] position, double t) {
            double offset = offset(position);
            return offset < 0.75 * level.half
                    && offset < 2 * FAR * quiet
                    && (level.half == firstHalf || offset > level.half / (4 << GROWTH))
                    && inner.suits(position, t);
        }
    }

    /** A cube about a far particle, for one hop. */
    private final class Quiet extends Zone {
        Quiet(Frame cube) {
            super(cube.low(), cube.high(), Double.POSITIVE_INFINITY);
        }

        @Override
        public void draw(double t, double hazard, Candidate candidate) {
            candidate.clear();
        }

        @Override
        public double bound(double t) {
            return 0;
        }

        @Override
        public boolean suits(double[] position, double t) {
            return false;
        }

        @Override
        public double hollow() {
            return quiet;
        }

        @Override
        public boolean isApproximate() {
            return approximate;
        }
    }
}
