/** Setting up a patient: timed prompts with the motors released, and what is measured in them. */
@NullMarked
package carpus.therapy.setup;

import org.jspecify.annotations.NullMarked;
