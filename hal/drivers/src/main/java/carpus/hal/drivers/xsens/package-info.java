/** Wrist angles from two Xsens MTx trackers. */
@NullMarked
package carpus.hal.drivers.xsens;

import org.jspecify.annotations.NullMarked;
