package reactions;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** A protective domain, with the event that will end it already drawn. */
interface Protection {
    List<Particle> members();

    double began();

    double ends();

    /** Moves the members to the event, and tells whether it is a reaction. */
    boolean finish(UniformRandomProvider rng);

    /** Moves the members to an earlier time. All that is known of the event then is that it has not happened. */
    void interrupt(double now, UniformRandomProvider rng);
}
