/** JMH benchmarks and the baselines that they are measured against. */
@NullMarked
package org.firstpassage.benchmarks;

import org.jspecify.annotations.NullMarked;
