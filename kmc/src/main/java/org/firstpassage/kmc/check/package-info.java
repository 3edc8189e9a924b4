/**
 * The checks of input, and the wording of refusals, that all other packages of this module share.
 */
@NullMarked
package org.firstpassage.kmc.check;

import org.jspecify.annotations.NullMarked;
