/** How well a method decodes runs that it was not trained on. */
@NullMarked
package carpus.controller.evaluation;

import org.jspecify.annotations.NullMarked;
