/** Carpus CSV recordings, plain or gzipped. */
@NullMarked
package carpus.hal.recordings.csv;

import org.jspecify.annotations.NullMarked;
