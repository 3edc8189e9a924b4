/**
 * Tables of numbers as people and programs save them.
 */
@NullMarked
package org.firstpassage.scenario.table;

import org.jspecify.annotations.NullMarked;
