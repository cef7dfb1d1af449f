/** A recording in the role of a live device. */
@NullMarked
package carpus.hal.recordings.playback;

import org.jspecify.annotations.NullMarked;
