/** What the search for zeros shares with the generator of their table. Not exported: no part of the API. */
@NullMarked
package org.firstpassage.bessel.zeros;

import org.jspecify.annotations.NullMarked;
