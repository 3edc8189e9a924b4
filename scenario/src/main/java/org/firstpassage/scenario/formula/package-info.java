/**
 * Arithmetic formulas: parsing, evaluation and rigorous bounds.
 *
 * <ul>
 *   <li>{@code Parser} turns {@code Tokens} into a {@code Formula}, with the names of {@code Vocabulary}. {@code Nodes}
 *       makes its tree, and folds constants with a {@code Rounding}.
 *   <li>{@code Evaluator} compiles the tree from the operations in {@code Arithmetic}.
 *   <li>{@code Enclosure} finds its {@code Range} on a box, by {@code RangeArithmetic} and {@code Quotient}.
 *   <li>{@code RateFormula} tightens that to a bound within a {@code FormulaDomain}, by halving a {@code SearchBox}.
 * </ul>
 */
@NullMarked
package org.firstpassage.scenario.formula;

import org.jspecify.annotations.NullMarked;
