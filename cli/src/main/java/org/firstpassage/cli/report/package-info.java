/** The report of a run and its pictures. */
@NullMarked
package org.firstpassage.cli.report;

import org.jspecify.annotations.NullMarked;
