/** Session records: every input and output, append-only and checksummed, and their replay. */
@NullMarked
package carpus.app.record;

import org.jspecify.annotations.NullMarked;
