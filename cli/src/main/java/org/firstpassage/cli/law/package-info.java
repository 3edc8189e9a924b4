/**
 * The command {@code law}, and the table of decay rates.
 *
 * <p>{@code ShapeOptions} and {@code ParticleOptions}, or the {@code RowColumns} of a {@code RowSource}, give each
 * {@code Parameter} of a {@code Problem}, from which a {@code Shape} builds the library's domain. The {@code Catalogue}
 * names each shape's {@code Subject}s: a {@code Distribution}, its {@code WaysOut} or a {@code Hop}. {@code Answers} prints
 * what a {@code Query} asks of one, and {@code LawPicture} draws it.
 */
@NullMarked
package org.firstpassage.cli.law;

import org.jspecify.annotations.NullMarked;
