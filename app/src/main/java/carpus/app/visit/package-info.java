/** The guided path of one patient at the rig, from fitting to summary, and who may take it. */
@NullMarked
package carpus.app.visit;

import org.jspecify.annotations.NullMarked;
