/**
 * The scenario's text as tables of typed values. {@code TomlSyntax} parses it, a {@code Section} is one table with the
 * {@code Keys} that it may have, and a {@code Value} is one entry with its line. All values of one reading share a
 * {@code Context}.
 */
@NullMarked
package org.firstpassage.scenario.toml;

import org.jspecify.annotations.NullMarked;
