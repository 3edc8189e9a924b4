/** Runs the benchmarks, and prints each speed goal beside its measured ratio. */
@NullMarked
package org.firstpassage.benchmarks.report;

import org.jspecify.annotations.NullMarked;
