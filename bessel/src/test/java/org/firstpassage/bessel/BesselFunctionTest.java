package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The array forms. */
class BesselFunctionTest {
    /** The values at order 2 and x = 3 are from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "J, 0.4860912605858911",
        "J_DERIVATIVE, 0.01499811813534241",
        "Y, -0.1604003934849237",
        "Y_DERIVATIVE, 0.4316080204484158",
        "I, 2.245212440929951",
        "I_SCALED, 0.1117825452969582",
        "I_LOG, 0.8088001451938187",
        "K, 0.06151045847174204",
        "K_SCALED, 1.235470584796376",
        "K_LOG, -2.788548062176534",
        "SPHERICAL_J, 0.2986374970757335",
        "SPHERICAL_J_DERIVATIVE, 0.04704000268662241",
        "SPHERICAL_Y, -0.2670383352644992",
        "SPHERICAL_Y_DERIVATIVE, 0.3299974988668152"
    })
    void everyFunctionFillsAnArray(BesselFunction function, double expected) {
        double[] values = function.values(2, new double[] {1, 3});
        assertEquals(expected, values[1], 1e-14);
        assertArrayEquals(
                new double[] {function.value(1, 4), values[0]},
                function.values(new double[] {1, 2}, new double[] {4, 1}));
    }

    @Test
    void aRefusalNamesTheElement() {
        assertRefused("at index 1: argument x", () -> BesselFunction.K.values(0, new double[] {1, -1}));
        assertRefused("whole number", () -> BesselFunction.SPHERICAL_Y.values(0.5, new double[] {1}));
        assertRefused("1 and 2", () -> BesselFunction.J.values(new double[1], new double[2]));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
