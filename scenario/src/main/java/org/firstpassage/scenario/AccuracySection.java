package org.firstpassage.scenario;

import java.util.Optional;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads [accuracy]. */
final class AccuracySection {
    private AccuracySection() {}

    static Simulation apply(Section section, Simulation simulation, Fingerprint fingerprint) {
        Optional<Value> gamma = section.find("gamma");
        if (gamma.isPresent()) {
            section.forbid("cannot stand beside gamma, which fixes it", "error_per_hop");
        }
        Value value = gamma.or(() -> section.find("error_per_hop")).orElse(null);
        if (value == null) {
            return simulation;
        }
        double number = value.positive();
        fingerprint.add("[accuracy]", gamma.isPresent() ? "gamma" : "error");
        fingerprint.add("[accuracy]", number);
        return value.locating(
                () -> gamma.isPresent() ? simulation.withGamma(number) : simulation.withErrorPerHop(number));
    }
}
