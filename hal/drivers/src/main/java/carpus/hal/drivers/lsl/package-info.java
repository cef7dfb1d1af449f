/** Lab Streaming Layer, through the real liblsl, which is needed only if it is used. */
@NullMarked
package carpus.hal.drivers.lsl;

import org.jspecify.annotations.NullMarked;
