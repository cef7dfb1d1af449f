/** A Raspberry Pi's SPI and GPIO, reached through Pi4J from this or another process. */
@NullMarked
package carpus.simulator.emulator.board;

import org.jspecify.annotations.NullMarked;
