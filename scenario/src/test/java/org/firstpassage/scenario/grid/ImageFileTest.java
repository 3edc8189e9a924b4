package org.firstpassage.scenario.grid;

import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.read;
import static org.firstpassage.scenario.Scenarios.resource;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The images were written by other programs: see make_images.py beside them. */
class ImageFileTest {
    private static final String BOX = "diffusion = 1|start = [1, 1]|domain = {shape = 'box', size = [17, 19]}|";
    private static final String RATE = "[rate]|grid = 'image'|first_row = 'bottom'|pixel = 1|";

    @ParameterizedTest
    @CsvSource(textBlock = """
            u8.png, 1,
            u16.png, 300,
            grey-as-rgba.png, 1,
            green.png, 1,
            palette.png, 1,
            two-stains.png, 1, 3
            imagej-u16.tif, 300,
            inverted-u8.tif, 1,
            packbits-u8.tif, 1,
            lzw-u16.tif, 300,
            predictor-u16.tif, 300,
            tiled-u16.tif, 300,
            u32.tif, 2e7,
            f32.tif, 0.125,
            predictor-f32.tif, 0.125,
            f64.tif, 0.125,
            rgb.tif, 1, 2
            predictor-rgb.tif, 1, 2
            planar.tif, 1, 2
            channels.tif, 1, 2
            """)
    void everyPixelHasItsStoredValue(String name, double factor, Integer channel) {
        Scenario scenario =
                read(BOX + RATE + (channel == null ? "" : "channel = " + channel), "image", resource("grid/" + name));
        for (int row = 0; row < 20; row++) {
            for (int column = 0; column < 18; column++) {
                assertEquals(factor * (7 * row + 3 * column), scenario.rate().at(new double[] {column, row}, 0));
            }
        }
        assertNote("", scenario);
    }

    @Test
    void pagesAreSlicesInThreeDimensions() {
        Scenario scenario = read(
                "diffusion = 1|start = [0, 0, 0]|domain = {shape = 'ball', radius = 2}|[rate]|grid = 'image'|channel = 2|"
                        + "first_row = 'top'|pixel = [0.5, 0.5, 2]|origin = [-3, -4, -2]",
                "image",
                resource("grid/stack.tif"));
        assertEquals(7 * (19 - 10) + 3 * 6 + 10 * 1.5, scenario.rate().at(new double[] {0, 1, 1}, 0), 1e-12);
    }

    @Test
    void rowsCountUpwardsUnlessTheScenarioSaysOtherwise() {
        Scenario scenario = read(BOX + "rate = {grid = 'image', pixel = 1}", "image", resource("grid/u8.png"));
        assertEquals(14, scenario.rate().at(new double[] {0, 2}, 0));
        assertNote("s.toml:4: grid is placed with its first row at the lowest y", scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            two-stains.png @ scale = 1 @ image: the image has 3 channels; choose one under [rate]
            channels.tif @ scale = 1 @ has 2 pages or channels
            channels.tif @ channel = 3 @ from channel = 1 to channel = 2
            negative.tif @ scale = 1 @ image: the pixel in row 1 and column 1 is -5
            big-f32.tif @ scale = 1 @ this is a BigTIFF
            i64.tif @ scale = 1 @ save it again with 8, 16 or 32 bits
            mask.tif @ scale = 1 @ save it again with 8, 16 or 32 bits
            u8.png @ origin = [1, 0] @ s.toml:5: grid covers x from 1 to 18, but the domain reaches from 0 to 17
            u8.png @ header = true @ s.toml:8: header applies only to a table
            """)
    void refusesWhatCannotBeARate(String name, String key, String expected) {
        assertRefused(expected, BOX + RATE + key, "image", resource("grid/" + name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"u16.png", "imagej-u16.tif", "lzw-u16.tif"})
    void refusesAFileThatIsCutShort(String name) {
        byte[] whole = resource("grid/" + name);
        for (int length : new int[] {10, 40, whole.length / 2}) {
            assertRefused("image: the image is damaged", BOX + RATE, "image", Arrays.copyOf(whole, length));
        }
    }
}
