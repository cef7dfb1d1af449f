/** MATLAB's files, of version 5 and 7.3. */
@NullMarked
package carpus.hal.recordings.matlab;

import org.jspecify.annotations.NullMarked;
