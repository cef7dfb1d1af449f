/** The twelve directions, and the shape of a wrist's range. */
@NullMarked
package carpus.controller.range;

import org.jspecify.annotations.NullMarked;
