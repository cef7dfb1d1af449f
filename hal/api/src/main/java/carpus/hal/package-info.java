/** The devices that the controller meets, and the values that cross to and from them. */
@NullMarked
package carpus.hal;

import org.jspecify.annotations.NullMarked;
