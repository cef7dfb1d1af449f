/** How the patient did. This runs beside the loop, on the ticks that it publishes. */
@NullMarked
package carpus.therapy.outcome;

import org.jspecify.annotations.NullMarked;
