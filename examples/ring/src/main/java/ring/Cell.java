package ring;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.ProtectiveDomain;
import org.firstpassage.kmc.Rate;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/**
 * A stretch of the ring that protects one particle or a pair. Its members stay within {@code reach} of the span where
 * they started until its next event, which is drawn when it is made.
 */
final class Cell {
    final List<Particle> members;
    final double reach;
    final Event event;

    private final ProtectiveDomain domain;
    private final Rate rate;
    private final double[] start;
    private final double born;

    private Cell(
            List<Particle> members,
            double reach,
            ProtectiveDomain domain,
            Rate rate,
            double[] start,
            double now,
            UniformRandomProvider rng) {
        this.members = members;
        this.reach = reach;
        this.domain = domain;
        this.rate = rate;
        this.start = start;
        born = now;
        event = domain.next(rate, start, now, Double.POSITIVE_INFINITY, rng);
    }

    static Cell single(
            Particle particle, double reach, double diffusion, Decay decay, double now, UniformRandomProvider rng) {
        ProtectiveDomain domain = ProtectiveDomain.of(
                        absorbing(2 * reach, diffusion), new double[] {0}, new double[] {2 * reach})
                .at(particle.x - reach);
        Rate rate = Rate.of((r, t) -> decay.at(r[0], t), decay.bound());
        return new Cell(List.of(particle), reach, domain, rate, new double[] {particle.x}, now, rng);
    }

    /** A pair's centre diffuses with D/2 and its separation with 2D, independently. They meet at separation 0. */
    static Cell pair(
            Particle left,
            double separation,
            double reach,
            double diffusion,
            Decay decay,
            double now,
            UniformRandomProvider rng) {
        double centre = left.x + separation / 2;
        double[] size = {reach, separation + reach};
        Box box = Box.of(absorbing(size[0], diffusion / 2), absorbing(size[1], 2 * diffusion));
        ProtectiveDomain domain = ProtectiveDomain.of(box, new double[2], size).at(centre - reach / 2, 0);
        Rate rate = Rate.of((r, t) -> decay.at(r[0] - r[1] / 2, t) + decay.at(r[0] + r[1] / 2, t), 2 * decay.bound());
        return new Cell(List.of(left, left.next), reach, domain, rate, new double[] {centre, separation}, now, rng);
    }

    private static Interval absorbing(double length, double diffusion) {
        return Interval.of(length, diffusion, Wall.ABSORBING, Wall.ABSORBING);
    }

    /** Whether the event is the meeting of a pair. */
    boolean endsInMeeting() {
        return members.size() == 2 && event.position()[1] == 0;
    }

    /** Moves the members to their places at the event. */
    void finish() {
        release(event.position());
    }

    /** Moves the members to a time before the event. All that is known is that nothing has happened yet. */
    void burst(double now, UniformRandomProvider rng) {
        Event trial;
        do {
            trial = domain.next(rate, start, born, now, rng);
        } while (trial.outcome() != Outcome.ALIVE);
        release(trial.position());
    }

    private void release(double[] end) {
        double shift = end[0] - start[0];
        double spread = members.size() == 2 ? (end[1] - start[1]) / 2 : 0;
        for (Particle member : members) {
            member.x += member.equals(members.get(0)) ? shift - spread : shift + spread;
            member.cell = null;
        }
    }
}
