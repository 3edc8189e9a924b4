package reactions;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;

/**
 * An A and a B close together. Their separation diffuses in a shell whose inner wall reacts. Their centre of diffusion,
 * (D_B·r_A + D_A·r_B)/(D_A + D_B), diffuses independently of it, in a ball.
 */
final class Pair implements Protection {
    /** A free particle goes 12·√(Dt) with a probability under 1e-14, and pushes at contact at most double its way. */
    private static final double SAFE_SPREADS = 24;

    private final Particle a;
    private final Particle b;

    /** The share of a change in the separation that falls to A. */
    private final double shareA;

    private final Shell shell;
    private final Ball ball;
    private final double[] start;
    private final double[] end;
    private final double began;
    private final double duration;
    private final boolean centreLeaves;
    private final boolean reacts;

    /** Neither particle will move further than {@code room}. */
    Pair(Model model, Particle a, Particle b, double room, double now, UniformRandomProvider rng) {
        this.a = a;
        this.b = b;
        a.reach = room;
        b.reach = room;
        began = now;
        double diffusion = model.relativeDiffusion();
        shareA = model.diffusionA() / diffusion;
        start = model.separation(a.position, b.position);
        double distance = model.contact() + model.gap(a.position, b.position);
        // The separation may swing right round. Where a third particle leaves no room for that, the time is cut short.
        double widest = 0.6 * room / Math.max(shareA, 1 - shareA) - distance;
        boolean roomy = widest > 1.2 * distance;
        double outer = roomy ? widest : 2 * distance;
        double limit = roomy ? Double.POSITIVE_INFINITY : Math.pow(room / SAFE_SPREADS, 2) / diffusion;
        shell = Shell.of(model.contact(), outer, diffusion, model.contactWall(), Wall.ABSORBING);
        ball = Ball.of(0.4 * room, model.diffusionA() * (1 - shareA), Wall.ABSORBING);

        double centreExit = ball.sampleExitTime(new double[3], rng);
        end = start.clone();
        double exit = shell.hop(end, Math.min(limit, centreExit), rng);
        duration = Math.min(exit, Math.min(limit, centreExit));
        centreLeaves = duration == centreExit;
        reacts = exit == duration && Math.hypot(end[0], Math.hypot(end[1], end[2])) < 0.5 * (model.contact() + outer);
    }

    @Override
    public List<Particle> members() {
        return List.of(a, b);
    }

    @Override
    public double began() {
        return began;
    }

    @Override
    public double ends() {
        return began + duration;
    }

    @Override
    public boolean finish(UniformRandomProvider rng) {
        double[] centre = new double[3];
        if (centreLeaves) {
            ball.sampleExitPoint(centre, duration, rng, centre);
        } else {
            ball.samplePosition(centre, duration, rng, centre);
        }
        move(centre);
        return reacts;
    }

    @Override
    public void interrupt(double now, UniformRandomProvider rng) {
        double[] centre = new double[3];
        ball.samplePosition(centre, now - began, rng, centre);
        shell.samplePosition(start, now - began, rng, end);
        move(centre);
    }

    private void move(double[] centre) {
        double[] change = {end[0] - start[0], end[1] - start[1], end[2] - start[2]};
        a.move(1, centre);
        b.move(1, centre);
        a.move(-shareA, change);
        b.move(1 - shareA, change);
    }
}
