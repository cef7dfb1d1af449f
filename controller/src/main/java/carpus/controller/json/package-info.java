/** Strict JSON for the files that users keep, with errors that name the key and the remedy. */
@NullMarked
package carpus.controller.json;

import org.jspecify.annotations.NullMarked;
