/** What the readers of all formats have in common. */
@NullMarked
package carpus.hal.recordings.signals;

import org.jspecify.annotations.NullMarked;
