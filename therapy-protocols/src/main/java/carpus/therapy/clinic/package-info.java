/**
 * Rules for patients who are treated in several places: who needs attention, and which edit stands.
 */
@NullMarked
package carpus.therapy.clinic;

import org.jspecify.annotations.NullMarked;
