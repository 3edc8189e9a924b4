/** Printed tables, and the commands that make them. */
@NullMarked
package org.firstpassage.cli.table;

import org.jspecify.annotations.NullMarked;
