/** Runs a plan inside the tick. */
@NullMarked
package carpus.therapy.exercise;

import org.jspecify.annotations.NullMarked;
