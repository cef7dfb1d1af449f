/** The mechanics of a wrist, and a robot strapped to it. */
@NullMarked
package carpus.simulator.robot;

import org.jspecify.annotations.NullMarked;
