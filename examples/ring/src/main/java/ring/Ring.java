package ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Outcome;

/**
 * Point particles that diffuse on a ring, decay, and annihilate in pairs when they meet. Each lies in a protective
 * {@link Cell} that overlaps no other, and the cells' events are taken in order of time. There is no time step.
 */
final class Ring {
    /** A cell is burst when a neighbour has less room than this share of the cell's reach. */
    private static final double CROWDED = 0.3;

    private final double length;
    private final double diffusion;
    private final Decay decay;
    private final UniformRandomProvider rng;
    private final Queue<Cell> queue = new PriorityQueue<>(Comparator.comparingDouble(cell -> cell.event.time()));
    private int count;
    private double now;

    /** Places the particles uniformly at random. */
    Ring(int count, double length, double diffusion, Decay decay, UniformRandomProvider rng) {
        this.count = count;
        this.length = length;
        this.diffusion = diffusion;
        this.decay = decay;
        this.rng = rng;
        double[] places = rng.doubles(count, 0, length).sorted().toArray();
        Particle[] particles = new Particle[count];
        Arrays.setAll(particles, i -> new Particle(i, places[i]));
        for (int i = 0; i < count; i++) {
            link(particles[i], particles[(i + 1) % count]);
        }
        Arrays.stream(particles).forEach(this::protect);
    }

    /** Runs on to a time, and returns the number of particles left. */
    int countAt(double time) {
        while (!queue.isEmpty() && queue.element().event.time() <= time) {
            Cell cell = queue.remove();
            // A cell that was burst stays in the queue.
            if (cell.equals(cell.members.get(0).cell)) {
                handle(cell);
            }
        }
        return count;
    }

    private void handle(Cell cell) {
        now = cell.event.time();
        cell.finish();
        List<Particle> bare = new ArrayList<>(cell.members);
        if (cell.event.outcome() == Outcome.ANNIHILATED) {
            remove(bare.remove(decayed(bare)));
        } else if (cell.endsInMeeting()) {
            bare.forEach(this::remove);
            return;
        }
        for (Particle particle : List.copyOf(bare)) {
            burstIfCrowding(particle.previous, roomBefore(particle), bare);
            burstIfCrowding(particle.next, roomAfter(particle), bare);
        }
        bare.forEach(this::protect);
    }

    /** Chooses among a cell's members in proportion to their rates. */
    private int decayed(List<Particle> members) {
        if (members.size() == 1) {
            return 0;
        }
        double first = decay.at(members.get(0).x, now);
        return rng.nextDouble() * (first + decay.at(members.get(1).x, now)) < first ? 0 : 1;
    }

    private void burstIfCrowding(Particle neighbour, double room, List<Particle> bare) {
        Cell cell = neighbour.cell;
        if (cell != null && room < CROWDED * cell.reach) {
            cell.burst(now, rng);
            bare.addAll(cell.members);
        }
    }

    private void protect(Particle particle) {
        if (particle.cell == null && !tryPair(particle.previous) && !tryPair(particle)) {
            double reach = Math.min(roomBefore(particle), roomAfter(particle));
            schedule(Cell.single(particle, reach, diffusion, decay, now, rng));
        }
    }

    /** Two bare particles share a cell if they are nearer to each other than to anything else. */
    private boolean tryPair(Particle left) {
        Particle right = left.next;
        double reach = Math.min(roomBefore(left), roomAfter(right));
        boolean close = left.cell == null && right.cell == null && gapAfter(left) < reach;
        if (close) {
            schedule(Cell.pair(left, gapAfter(left), reach, diffusion, decay, now, rng));
        }
        return close;
    }

    private void schedule(Cell cell) {
        cell.members.forEach(member -> member.cell = cell);
        queue.add(cell);
    }

    private double roomBefore(Particle particle) {
        return room(gapAfter(particle.previous), particle.previous);
    }

    private double roomAfter(Particle particle) {
        return room(gapAfter(particle), particle.next);
    }

    /** Up to the neighbour's cell, or half way to a bare neighbour. */
    private static double room(double gap, Particle neighbour) {
        return neighbour.cell == null ? gap / 2 : gap - neighbour.cell.reach;
    }

    private double gapAfter(Particle particle) {
        return particle.next.x - particle.x + (particle.next.index <= particle.index ? length : 0);
    }

    private void remove(Particle particle) {
        link(particle.previous, particle.next);
        count--;
    }

    private static void link(Particle left, Particle right) {
        left.next = right;
        right.previous = left;
    }
}
