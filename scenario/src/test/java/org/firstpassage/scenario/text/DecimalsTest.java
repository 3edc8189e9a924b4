package org.firstpassage.scenario.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void exactTextReadsBackAsTheSameDouble() {
        new Random(1)
                .longs(2_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Double.parseDouble(Decimals.exact(value))));
    }

    @Test
    void writesNumbersAsPeopleDo() {
        assertEquals("200", Decimals.exact(200));
        assertEquals("0", Decimals.exact(-0.0));
        assertEquals("0.0001", Decimals.exact(1e-4));
        assertEquals("-20000000", Decimals.exact(-2e7));
        assertEquals("2e23", Decimals.exact(2e23));
        assertEquals("-Infinity", Decimals.exact(Double.NEGATIVE_INFINITY));
        assertEquals("1.5e-7", Decimals.exact(1.5e-7));
        assertEquals("0.0250", Decimals.significant(0.025, 3));
        assertEquals("1.00", Decimals.significant(0.9999, 3));
        assertEquals("0.73793 +/- 0.00044", Decimals.withError(0.7379312, 0.000439));
    }
}
