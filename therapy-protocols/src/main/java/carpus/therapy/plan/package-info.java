/** A prescription laid out as trials, each with its target and path. */
@NullMarked
package carpus.therapy.plan;

import org.jspecify.annotations.NullMarked;
