/** Charts and maps as PNG pictures. */
@NullMarked
package org.firstpassage.cli.plot;

import org.jspecify.annotations.NullMarked;
