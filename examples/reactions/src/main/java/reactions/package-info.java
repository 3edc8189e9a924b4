/** An event-driven code for A + B → 0, with protective domains for single particles and for pairs. */
@NullMarked
package reactions;

import org.jspecify.annotations.NullMarked;
