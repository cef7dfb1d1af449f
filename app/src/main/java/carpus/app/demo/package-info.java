/** The demonstration's simulated patients. */
@NullMarked
package carpus.app.demo;

import org.jspecify.annotations.NullMarked;
