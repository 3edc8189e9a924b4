package org.firstpassage.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.firstpassage.cli.store.Part;
import org.firstpassage.cli.store.Request;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.input.FileSource;
import org.junit.jupiter.api.Test;

class ToleranceHintTest {
    private static final String BOX = """
            diffusion = 1
            start = [0.5, 0.5]
            parameters.k = 1
            domain = {shape = "box", size = [1, 1]}
            rate.formula = "k"
            """;

    @Test
    void namesTheKeyAndTheGainFromThreefoldOn() {
        Study study = study(BOX, Sweep.NONE);
        assertEquals(Optional.empty(), ToleranceHint.of(study, scenario -> 2.9));
        String hint = ToleranceHint.of(study, scenario -> 37.2).orElseThrow();
        assertTrue(hint.startsWith("tolerance = 0.001 under [accuracy] would make this run about 40 times"), hint);
    }

    @Test
    void longSweepIsTriedAtThreePoints() {
        List<Double> tried = new ArrayList<>();
        String hint = ToleranceHint.of(study(BOX, Sweep.of(Map.of("k", "1..999"))), scenario -> {
                    tried.add(scenario.parameters().get("k"));
                    return tried.size();
                })
                .orElseThrow();
        assertEquals(List.of(1.0, 500.0, 999.0), tried);
        assertTrue(hint.contains("about 3 times as fast at k=999."), hint);
    }

    @Test
    void flatWallsGainNothing() {
        assertEquals(Optional.empty(), ToleranceHint.of(study(BOX, Sweep.NONE)));
    }

    @Test
    void trialThatIsRefusedSaysNothing() {
        String negativeLater = BOX.replace("\"k\"", "\"if(t > 50, -1, 0.01)\"");
        assertEquals(Optional.empty(), ToleranceHint.of(study(negativeLater, Sweep.NONE)));
    }

    private static Study study(String text, Sweep sweep) {
        return new Study(
                ScenarioSource.of(Path.of("s.toml"), text, FileSource.of(Map.of())),
                new Request(Map.of(), sweep, null, null, false, Part.WHOLE));
    }
}
