/**
 * The firstpassage command with its samples drawn on a Spark cluster. On the driver, {@code SparkEngine} cuts a run into
 * jobs, whose sizes {@code Pace} chooses. On an executor, a {@code Draw} reads the scenario and gives a {@code Harvest}.
 * Options, checkpoints and result files are those of the command line. No class here is a library API.
 */
@NullMarked
package org.firstpassage.spark;

import org.jspecify.annotations.NullMarked;
