package org.firstpassage.scenario;

import java.util.Arrays;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Transport;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads [transport]. */
final class TransportSection {
    private TransportSection() {}

    static Transport read(Section section, Geometry geometry, Fingerprint fingerprint) {
        Value speed = section.require("speed", "1");
        double detachRate = section.require("detach_rate", "1").nonNegative();
        String name = section.find("direction")
                .map(value -> value.word("isotropic", "outward", "inward"))
                .orElse("isotropic");
        double[] middle = new double[geometry.dimension()];
        Arrays.setAll(middle, axis -> geometry.isBounded() ? (geometry.low()[axis] + geometry.high()[axis]) / 2 : 0);
        double[] centre =
                section.find("centre").map(value -> value.point(middle.length)).orElse(middle);
        Transport.Direction direction = switch (name) {
            case "outward" -> Transport.outward(centre);
            case "inward" -> Transport.inward(centre);
            default -> Transport.isotropic();
        };
        fingerprint.add("[transport]", name);
        fingerprint.add("[transport]", speed.nonNegative(), detachRate);
        fingerprint.add("[transport]", centre);
        return speed.locating(() -> Transport.of(speed.number(), detachRate, direction));
    }
}
