/** Emulated devices put together, with a rig file that reaches them. */
@NullMarked
package carpus.app.emulation;

import org.jspecify.annotations.NullMarked;
