/** Writes recordings as CSV, EDF+ and BDF+. */
@NullMarked
package carpus.hal.recordings.export;

import org.jspecify.annotations.NullMarked;
