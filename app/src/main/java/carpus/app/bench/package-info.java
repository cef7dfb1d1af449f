/** How fast this machine runs Carpus. */
@NullMarked
package carpus.app.bench;

import org.jspecify.annotations.NullMarked;
