/** PhysioNet's WFDB records. */
@NullMarked
package carpus.hal.recordings.wfdb;

import org.jspecify.annotations.NullMarked;
