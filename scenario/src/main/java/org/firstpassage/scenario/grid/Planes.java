package org.firstpassage.scenario.grid;

/** The stored values of an image, with no colour profile or display range applied. */
interface Planes {
    int columns();

    int rows();

    int pages();

    /** The number of colours on each page, without any transparency. */
    int colours();

    /** The number of channels that take turns among the pages, as in a hyperstack of ImageJ. */
    int pagesPerSlice();

    /** One colour of one page, row by row. */
    double[] values(int page, int colour);
}
