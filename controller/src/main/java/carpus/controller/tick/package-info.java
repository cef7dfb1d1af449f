/** What goes into a tick, and what an exercise asks of it. */
@NullMarked
package carpus.controller.tick;

import org.jspecify.annotations.NullMarked;
