package org.firstpassage.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aTerminalGetsTheShareAndTheTimeLeft() {
        String drawn = drawn(true);
        assertTrue(drawn.matches("(?s).*40% \\[=+ +] +400/1000 \\([\\d:]+ / [\\d:]+\\).*"), drawn);
    }

    @Test
    void aFileGetsNothing() {
        assertEquals("", drawn(false));
    }

    private static String drawn(boolean terminal) {
        StringWriter text = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(text), 100, 1000, terminal)) {
            progress.reach(400);
        }
        return text.toString();
    }
}
