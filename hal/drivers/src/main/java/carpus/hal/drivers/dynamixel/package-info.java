/** A wrist robot of two ROBOTIS Dynamixel servos, in current-based position mode. */
@NullMarked
package carpus.hal.drivers.dynamixel;

import org.jspecify.annotations.NullMarked;
