/** Prescriptions that travel to a home device as signed files, and results that come back. */
@NullMarked
package carpus.app.home;

import org.jspecify.annotations.NullMarked;
