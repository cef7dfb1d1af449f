/** A trained model, its file format, and the decoder that runs it. */
@NullMarked
package carpus.controller.decoder;

import org.jspecify.annotations.NullMarked;
