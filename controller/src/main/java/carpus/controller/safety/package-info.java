/** The supervisor, which alone commands the robot, and the guards that it consults. */
@NullMarked
package carpus.controller.safety;

import org.jspecify.annotations.NullMarked;
