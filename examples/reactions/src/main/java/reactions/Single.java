package reactions;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Wall;

/** One particle at the centre of a ball. */
final class Single implements Protection {
    private final Particle particle;
    private final Ball ball;
    private final double began;
    private final double ends;
    private final double[] step = new double[3];

    Single(Model model, Particle particle, double room, double now, UniformRandomProvider rng) {
        this.particle = particle;
        particle.reach = room;
        ball = Ball.of(room, particle.isA ? model.diffusionA() : model.diffusionB(), Wall.ABSORBING);
        began = now;
        ends = now + ball.hop(step, Double.POSITIVE_INFINITY, rng);
    }

    @Override
    public List<Particle> members() {
        return List.of(particle);
    }

    @Override
    public double began() {
        return began;
    }

    @Override
    public double ends() {
        return ends;
    }

    @Override
    public boolean finish(UniformRandomProvider rng) {
        particle.move(1, step);
        return false;
    }

    @Override
    public void interrupt(double now, UniformRandomProvider rng) {
        ball.samplePosition(new double[3], now - began, rng, step);
        particle.move(1, step);
    }
}
