/** Filters, windows and spectra. */
@NullMarked
package carpus.controller.signal;

import org.jspecify.annotations.NullMarked;
