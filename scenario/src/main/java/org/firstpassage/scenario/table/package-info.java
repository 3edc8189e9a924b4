/**
 * Tables of numbers as people and programs save them, read as a stream.
 *
 * <p>{@code Records} cuts a file into rows and {@code Cells} a row into cells. The {@code Opening} rows tell the
 * {@code Dialect}, the {@code Headings} and whether the first row is a {@code Numbering} of the columns. The rest goes
 * into the {@code Column}s of a {@code TableBody}, which callers see as a {@code NumberTable}. {@code Coordinates} finds
 * x, y and z in it, and {@code PointList} reads them. A {@code PairedRow} belongs to a file with rows of any length.
 * {@code NamedRows} hands over one row at a time, for tables too long to hold.
 */
@NullMarked
package org.firstpassage.scenario.table;

import org.jspecify.annotations.NullMarked;
