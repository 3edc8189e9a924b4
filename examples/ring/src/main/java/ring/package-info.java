/** A many-particle first-passage simulation of A + A → 0 on a ring. */
@NullMarked
package ring;

import org.jspecify.annotations.NullMarked;
