/** Faults injected below the controller, where real ones arise. */
@NullMarked
package carpus.simulator.fault;

import org.jspecify.annotations.NullMarked;
