/** Streaming features of EMG. */
@NullMarked
package carpus.controller.feature;

import org.jspecify.annotations.NullMarked;
