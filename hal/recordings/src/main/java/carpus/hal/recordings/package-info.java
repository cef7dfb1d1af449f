/** Opens a recording in any format, and lines its channels up by time. */
@NullMarked
package carpus.hal.recordings;

import org.jspecify.annotations.NullMarked;
