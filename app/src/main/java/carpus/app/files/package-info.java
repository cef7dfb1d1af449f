/** Reading users' files, and writing them whole or not at all. */
@NullMarked
package carpus.app.files;

import org.jspecify.annotations.NullMarked;
