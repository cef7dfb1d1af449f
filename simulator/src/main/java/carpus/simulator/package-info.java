/** A simulated patient and robot in one world, whose time is stepped by hand. */
@NullMarked
package carpus.simulator;

import org.jspecify.annotations.NullMarked;
