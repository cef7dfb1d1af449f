/** The console's web server: its routes, and the live link to each page. */
@NullMarked
package carpus.app.console;

import org.jspecify.annotations.NullMarked;
