/** The stop button and the motor enable line. */
@NullMarked
package carpus.hal.drivers.gpio;

import org.jspecify.annotations.NullMarked;
