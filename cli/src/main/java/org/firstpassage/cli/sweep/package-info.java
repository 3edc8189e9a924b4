/**
 * A scenario at several values of its parameters. {@code Sweep} lists the points, {@code SweepRow} keeps the totals of
 * one, and {@code SweepFiles} writes them with a {@code SweepTable} and the {@code SweepPlots}.
 */
@NullMarked
package org.firstpassage.cli.sweep;

import org.jspecify.annotations.NullMarked;
