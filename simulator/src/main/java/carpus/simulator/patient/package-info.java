/** A simulated patient, who knows only what a person could see and feel. */
@NullMarked
package carpus.simulator.patient;

import org.jspecify.annotations.NullMarked;
