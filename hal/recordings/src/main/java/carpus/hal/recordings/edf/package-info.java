/** EDF, EDF+, BDF and BDF+, by their specifications at edfplus.info. */
@NullMarked
package carpus.hal.recordings.edf;

import org.jspecify.annotations.NullMarked;
