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

    ComplexArray plus(ComplexArray other) {
        ComplexArray sums = new ComplexArray(size());
        for (int i = 0; i < parts.length; i++) {
            sums.parts[i] = parts[i] + other.parts[i];
        }
        return sums;
    }

    ComplexArray copy() {
        ComplexArray copy = new ComplexArray(size());
        System.arraycopy(parts, 0, copy.parts, 0, parts.length);
        return copy;
    }

    // These work in place, and return this array.

    ComplexArray multiply(ComplexArray other) {
        for (int j = 0; j < size(); j++) {
            set(j, get(j).times(other.get(j)));
        }
        return this;
    }

    ComplexArray multiply(Complex factor) {
        for (int j = 0; j < size(); j++) {
            set(j, get(j).times(factor));
        }
        return this;
    }

    ComplexArray divide(ComplexArray other) {
        for (int j = 0; j < size(); j++) {
            set(j, get(j).over(other.get(j)));
        }
        return this;
    }
}
