/** The names, shapes and reading of the precomputed tables, shared by their generators and their users. */
@NullMarked
package org.firstpassage.bessel.stored;

import org.jspecify.annotations.NullMarked;
