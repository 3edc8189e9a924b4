package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;

/** A complex number for each order, held as plain doubles so that loops over the orders allocate nothing. */
final class ComplexArray {
    private final double[] parts;

    ComplexArray(int size) {
        parts = new double[2 * size];
    }

    static ComplexArray filled(int size, Complex value) {
        ComplexArray array = new ComplexArray(size);
        for (int j = 0; j < size; j++) {
            array.set(j, value);
        }
        return array;
    }

    int size() {
        return parts.length / 2;
    }

    Complex get(int j) {
        return new Complex(parts[2 * j], parts[2 * j + 1]);
    }

    void set(int j, Complex value) {
        parts[2 * j] = value.re();
        parts[2 * j + 1] = value.im();
    }
}
