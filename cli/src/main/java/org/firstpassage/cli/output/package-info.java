/** Numbers, tables and files as the commands write them. */
@NullMarked
package org.firstpassage.cli.output;

import org.jspecify.annotations.NullMarked;
