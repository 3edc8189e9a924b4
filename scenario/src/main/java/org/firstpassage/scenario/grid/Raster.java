package org.firstpassage.scenario.grid;

/**
 * Values without coordinates, in the order of their file: page by page, and within a page row by row. Not to be
 * changed.
 */
@SuppressWarnings("ArrayRecordComponent") // Rasters are never compared.
record Raster(int columns, int rows, int pages, double[] values) {
    /** The number of values along x, y or z. */
    int count(int axis) {
        return axis == 0 ? columns : axis == 1 ? rows : pages;
    }

    /** The values in the order of a {@link RateGrid}. */
    double[] byAxes(boolean firstRowIsTop) {
        double[] sorted = new double[values.length];
        int next = 0;
        for (int page = 0; page < pages; page++) {
            for (int row = 0; row < rows; row++) {
                int y = firstRowIsTop ? rows - 1 - row : row;
                for (int x = 0; x < columns; x++) {
                    sorted[(x * rows + y) * pages + page] = values[next++];
                }
            }
        }
        return sorted;
    }
}
