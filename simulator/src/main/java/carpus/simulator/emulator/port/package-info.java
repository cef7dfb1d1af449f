/** The device's end of a serial line or a socket, which can be made to misbehave. */
@NullMarked
package carpus.simulator.emulator.port;

import org.jspecify.annotations.NullMarked;
