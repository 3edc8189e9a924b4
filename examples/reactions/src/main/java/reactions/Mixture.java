package reactions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The event loop. Every particle lies in a protective domain, and no A can touch a B of another domain, so domains evolve
 * independently. The one that ends first is resolved, and its particles get new ones. Neighbours are found by a plain
 * scan, which a larger code would replace by cell lists.
 */
final class Mixture {
    /** A neighbour whose domain fills more than this share of the gap is brought up to date. */
    private static final double CROWDING = 0.7;

    private final Model model;
    private final UniformRandomProvider rng;
    private final List<Particle> speciesA = new ArrayList<>();
    private final List<Particle> speciesB = new ArrayList<>();
    private final Deque<Particle> unprotected = new ArrayDeque<>();
    private final PriorityQueue<Protection> events = new PriorityQueue<>(Comparator.comparingDouble(Protection::ends));
    private double now;

    Mixture(Model model, UniformRandomProvider rng) {
        this.model = model;
        this.rng = rng;
    }

    /** Before the first event: adds a particle, unless it would overlap one of the other species. */
    boolean add(boolean isA, double... position) {
        Particle particle = new Particle(isA, position);
        Particle nearest = nearest(particle);
        if (nearest != null && model.gap(position, nearest.position) <= 0) {
            return false;
        }
        (isA ? speciesA : speciesB).add(particle);
        return unprotected.add(particle);
    }

    /** Runs to the next reaction and returns its time, or infinity if there is none by the given time. */
    double nextReaction(double until) {
        while (!speciesA.isEmpty() && !speciesB.isEmpty()) {
            while (!unprotected.isEmpty()) {
                protect(unprotected.remove());
            }
            if (events.element().ends() > until) {
                break;
            }
            Protection first = events.remove();
            now = first.ends();
            if (first.finish(rng)) {
                speciesA.removeAll(first.members());
                speciesB.removeAll(first.members());
                return now;
            }
            release(first);
        }
        return Double.POSITIVE_INFINITY;
    }

    private void protect(Particle particle) {
        interruptNeighbours(particle);
        Particle partner = nearest(particle);
        Protection protection;
        if (partner != null
                && partner.protection == null
                && model.gap(particle.position, partner.position) < model.contact()
                && particle.equals(nearest(partner))) {
            interruptNeighbours(partner);
            unprotected.remove(partner);
            double room = Math.min(room(particle, partner), room(partner, particle));
            Particle a = particle.isA ? particle : partner;
            protection = new Pair(model, a, particle.isA ? partner : particle, room, now, rng);
        } else {
            protection = new Single(model, particle, room(particle, null), now, rng);
        }
        protection.members().forEach(member -> member.protection = protection);
        events.add(protection);
    }

    private void interruptNeighbours(Particle particle) {
        for (Particle other : opposite(particle)) {
            Protection theirs = other.protection;
            double gap = model.gap(particle.position, other.position);
            if (theirs != null && theirs.began() < now && (gap < model.contact() || other.reach > CROWDING * gap)) {
                events.remove(theirs);
                theirs.interrupt(now, rng);
                release(theirs);
            }
        }
    }

    private void release(Protection protection) {
        for (Particle member : protection.members()) {
            member.protection = null;
            unprotected.add(member);
        }
    }

    /** How far a particle may move. Half of a gap is left to a neighbour that has no domain yet. */
    private double room(Particle particle, @Nullable Particle partner) {
        double room = model.side() / 4 - 2 * model.contact();
        for (Particle other : opposite(particle)) {
            if (!other.equals(partner)) {
                double gap = model.gap(particle.position, other.position);
                room = Math.min(room, other.protection == null ? gap / 2 : gap - other.reach);
            }
        }
        return room;
    }

    private @Nullable Particle nearest(Particle particle) {
        Particle nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Particle other : opposite(particle)) {
            double gap = model.gap(particle.position, other.position);
            if (gap < least) {
                least = gap;
                nearest = other;
            }
        }
        return nearest;
    }

    private List<Particle> opposite(Particle particle) {
        return particle.isA ? speciesB : speciesA;
    }
}
