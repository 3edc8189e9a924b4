/**
 * Finding the files that users supply, and naming their mistakes.
 *
 * <p>A {@code FileSource} opens an {@code InputFile}, {@code TextFile} decodes it, {@code TextLines} streams it, and
 * {@code FileCache} keeps what was parsed from it. A {@code Location} makes an {@code InputException} or heads one of
 * the {@code Notes}. {@code Names}, {@code Typography} and {@code FileFailure} word the messages.
 */
@NullMarked
package org.firstpassage.scenario.input;

import org.jspecify.annotations.NullMarked;
