/** Rig files, and the real devices that they describe. */
@NullMarked
package carpus.app.hardware;

import org.jspecify.annotations.NullMarked;
