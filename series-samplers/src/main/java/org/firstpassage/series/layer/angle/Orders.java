package org.firstpassage.series.layer.angle;

/** The Bessel orders of a sum of angular modes: ν + j if the spacing is 1, and else ν, spacing, 2·spacing and so on. */
record Orders(double lowest, double spacing, int size) {
    boolean areWhole() {
        return spacing == 1;
    }

    double get(int j) {
        return j == 0 || areWhole() ? lowest + j : j * spacing;
    }

    double highest() {
        return get(size - 1);
    }
}
