/** Serial ports, sockets, SPI and GPIO, and the finding of frames in a stream of bytes. */
@NullMarked
package carpus.hal.drivers.link;

import org.jspecify.annotations.NullMarked;
