/** Arithmetic formulas: parsing, evaluation and rigorous bounds. */
@NullMarked
package org.firstpassage.scenario.formula;

import org.jspecify.annotations.NullMarked;
