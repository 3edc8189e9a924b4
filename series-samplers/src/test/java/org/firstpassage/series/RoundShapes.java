package org.firstpassage.series;

import java.util.List;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/** The four round problems at unit size, by the names that the reference tables use. */
public final class RoundShapes {
    public static final List<String> NAMES = List.of("disk-a", "disk-r", "ball-a", "ball-r");

    private RoundShapes() {}

    static RoundDomain of(String name) {
        return of(name, 1, 1);
    }

    static RoundDomain of(String name, double radius, double diffusion) {
        Wall wall = absorbs(name) ? Wall.ABSORBING : Wall.REFLECTING;
        return name.startsWith("disk") ? Disk.of(radius, diffusion, wall) : Ball.of(radius, diffusion, wall);
    }

    public static RoundSpectrum spectrum(String name) {
        return RoundSpectrum.of(of(name).dimension(), absorbs(name) ? IdealWall.ABSORBING : IdealWall.REFLECTING);
    }

    static boolean absorbs(String name) {
        return !name.endsWith("-r");
    }
}
