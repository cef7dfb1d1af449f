/** From the decoder's output to where the patient means the wrist to be. */
@NullMarked
package carpus.controller.intent;

import org.jspecify.annotations.NullMarked;
