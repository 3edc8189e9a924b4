package org.firstpassage.scenario;

import java.util.Optional;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads [accuracy]. */
final class AccuracySection {
    private static final String PART = "[accuracy]";

    private AccuracySection() {}

    static Simulation apply(Section section, Simulation simulation, Fingerprint fingerprint) {
        return withTolerance(section, withErrorPerHop(section, simulation, fingerprint), fingerprint);
    }

    private static Simulation withErrorPerHop(Section section, Simulation simulation, Fingerprint fingerprint) {
        Optional<Value> gamma = section.find("gamma");
        if (gamma.isPresent()) {
            section.forbid("cannot stand beside gamma, which fixes it", "error_per_hop");
        }
        Value value = gamma.or(() -> section.find("error_per_hop")).orElse(null);
        if (value == null) {
            return simulation;
        }
        double number = value.positive();
        fingerprint.add(PART, gamma.isPresent() ? "gamma" : "error");
        fingerprint.add(PART, number);
        return value.locating(
                () -> gamma.isPresent() ? simulation.withGamma(number) : simulation.withErrorPerHop(number));
    }

    private static Simulation withTolerance(Section section, Simulation simulation, Fingerprint fingerprint) {
        Value value = section.find("tolerance").orElse(null);
        if (value == null || value.nonNegative() == 0) {
            return simulation;
        }
        fingerprint.add(PART, "tolerance");
        fingerprint.add(PART, value.number());
        return value.locating(() -> simulation.withTolerance(value.number()));
    }
}
