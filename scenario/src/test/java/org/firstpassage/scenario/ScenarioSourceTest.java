package org.firstpassage.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSourceTest {
    private static final String SWEPT = """
            diffusion = 1
            start = [1, 1]
            parameters.k = 1
            parameters.twice = "2 * k"
            domain = {shape = "polygon", vertices = 'cell\\v.csv'}
            rate = {grid = "g.csv", first_row = "top", scale = "twice"}
            """;
    private static final Map<String, byte[]> FILES =
            Map.of("cell/v.csv", "0,0\n4,0\n0,4".getBytes(UTF_8), "g.csv", "3,3\n3,3".getBytes(UTF_8));

    private static final String ELEMENTARY = """
            diffusion = "tanh(0.7)"
            seed = "1234567890123456789"
            start = ["a"]
            parameters.a = "tanh(0.3) * exp(-0.1)"
            domain = {shape = "box", size = ["2^0.5"]}
            rate.formula = "a * x"
            observe.until = 1
            """;

    @Test
    void aSweepOpensItsFilesForTheFirstPointOnly() {
        List<String> opened = new ArrayList<>();
        ScenarioSource source = ScenarioSource.of(Path.of("s.toml"), SWEPT, name -> {
            opened.add(name);
            return FileSource.of(FILES).open(name);
        });
        assertEquals(6, source.read().rate().at(new double[] {1, 1}, 0), 1e-14);
        opened.clear();
        Scenario second = source.read(Map.of("K", "1/2"));
        assertEquals(3, second.rate().at(new double[] {1, 1}, 0), 1e-14);
        assertEquals(Map.of("k", 0.5, "twice", 1.0), second.parameters());
        assertEquals(List.of("cell/v.csv", "g.csv"), second.files());
        assertEquals(List.of(), opened);
        assertEquals(List.of("[rate]"), second.changedParts(source.read().fingerprint()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            twise @ 1 @ s.toml:3: there is no parameter 'twise' under [parameters]; did you mean 'twice'?
            k @ 1/0 @ cannot set k to '1/0' in s.toml: k must be a finite number
            k @ twice @ unknown name 'twice'
            """)
    void refusesABadOverride(String name, String value, String expected) {
        ScenarioSource source = ScenarioSource.of(Path.of("s.toml"), SWEPT, FileSource.of(FILES));
        String message = assertThrows(InputException.class, () -> source.read(Map.of(name, value)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    /** Release 1.0.0 wrote these digests, on JDK 17 and on JDK 25. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "07ac3040e32eeba4ea8b1cc66c622e16977000b08751d059b631d4ea63fc9f58",
                "00dfed25ac2e1e7e367ac9c332cef5a5ea84b75e67a32b78cc6771c6d3ea6985"
            })
    void knowsTheFingerprintsOfTheFirstReleaseFromAnyJdk(String diffusion) {
        Map<String, String> stored = Map.of(
                "[domain]", "6c1756e4d9b804458c22cb9c0e54731e1ce0d8c08a201ed6f2b22e2bd3090954",
                "[observe]", "714c706c99ec9f9c20f3d5594e902e7307cf74f3cf7489adca7f117bda7d1c48",
                "[rate]", "c0c65738b9259952ab293974224a3fdee154329c746159f9b5597d8f86f5dc08",
                "[walls]", "01ba4719c80b6fe911b091a7c05124b64eeece964e09c058ef8f9805daca546b",
                "diffusion", diffusion,
                "seed", "126ae943d6fc6ed1250a44e6645f8ab3208ff60f6ce0f6dc311e2fd72c5a9816",
                "start", "f5c02f5681be988412dbc19c1913651fdd809fc0df215f481336f3ad9c53efb2");
        assertEquals(List.of(), Scenarios.read(ELEMENTARY).changedParts(stored));
        assertEquals(
                List.of("diffusion"),
                Scenarios.read(ELEMENTARY.replace("0.7", "0.7000001")).changedParts(stored));
    }

    @Test
    void constantsAreThoseOfStrictMath() {
        for (int i = 1; i <= 50; i++) {
            double x = i / 7.0;
            Scenario scenario = Scenarios.source(ELEMENTARY + "parameters.b = 0")
                    .read(Map.of("b", "exp(%s) + tanh(%<s) * %<s^1.7 * log(%<s) * sin(%<s)".formatted(x)));
            assertEquals(
                    StrictMath.exp(x)
                            + StrictMath.tanh(x) * StrictMath.pow(x, 1.7) * StrictMath.log(x) * StrictMath.sin(x),
                    scenario.parameters().get("b"));
        }
    }

    @Test
    void seedsThatDifferInTheLastDigitAreDifferent() {
        Scenario rounded = Scenarios.read(ELEMENTARY.replace("789\"", "768\""));
        assertEquals(List.of("seed"), Scenarios.read(ELEMENTARY).changedParts(rounded.fingerprint()));
    }
}
