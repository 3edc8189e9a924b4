/**
 * Elementary draws: Gaussian and exponential ({@code Ziggurat}), discrete ({@code AliasTable}), directions, and the exit
 * time from the centre of a ball ({@code CentredExit}). Every choice is made from the high bits of a random long, since
 * the low bits of some generators are poor.
 */
@NullMarked
package org.firstpassage.series.random;

import org.jspecify.annotations.NullMarked;
