/** What the build runs to make the packages. It is not shipped. */
@NullMarked
package carpus.deploy;

import org.jspecify.annotations.NullMarked;
