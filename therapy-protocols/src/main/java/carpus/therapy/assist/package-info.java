/** The five modes: what the robot does while the patient goes for a target. */
@NullMarked
package carpus.therapy.assist;

import org.jspecify.annotations.NullMarked;
