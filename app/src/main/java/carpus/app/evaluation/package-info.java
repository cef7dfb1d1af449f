/** The page that compares decoding methods. */
@NullMarked
package carpus.app.evaluation;

import org.jspecify.annotations.NullMarked;
