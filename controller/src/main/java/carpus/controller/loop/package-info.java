/**
 * The tick, and the fixed-rate loop that runs it. Nothing here allocates, blocks or logs in a tick.
 */
@NullMarked
package carpus.controller.loop;

import org.jspecify.annotations.NullMarked;
