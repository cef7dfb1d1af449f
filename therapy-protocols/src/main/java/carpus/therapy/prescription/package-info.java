/** What the therapist prescribed, and how it is read from JSON. */
@NullMarked
package carpus.therapy.prescription;

import org.jspecify.annotations.NullMarked;
