/** The Myo armband, through its BLED112 dongle. */
@NullMarked
package carpus.hal.drivers.myo;

import org.jspecify.annotations.NullMarked;
