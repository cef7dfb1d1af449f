/** Devices at the level of their bytes, doing only what their makers' documents confirm. */
@NullMarked
package carpus.simulator.emulator;

import org.jspecify.annotations.NullMarked;
