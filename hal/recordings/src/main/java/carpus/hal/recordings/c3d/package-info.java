/** The analog channels of C3D, the file of motion capture. */
@NullMarked
package carpus.hal.recordings.c3d;

import org.jspecify.annotations.NullMarked;
