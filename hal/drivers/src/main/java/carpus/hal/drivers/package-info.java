/** What every driver shares: its thread, its clock, its counts, and its hand-over to the tick. */
@NullMarked
package carpus.hal.drivers;

import org.jspecify.annotations.NullMarked;
