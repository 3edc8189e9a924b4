package org.firstpassage.series;

/**
 * A way out of an interval, disk, ball, annulus or shell.
 *
 * @since 1.1
 */
public enum Exit {
    /** The left wall of an interval, or the inner wall of an annulus or shell. */
    LOWER,

    /** The right wall of an interval, the rim of a disk or ball, or the outer wall of an annulus or shell. */
    UPPER,

    /** The point sink of an interval. */
    SINK
}
