/** Arithmetic formulas: parsing, evaluation and rigorous bounds. */
@NullMarked
package org.firstpassage.cli.formula;

import org.jspecify.annotations.NullMarked;
