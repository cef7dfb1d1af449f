/** Delimited text: plain, and as Biometrics and Delsys export it. */
@NullMarked
package carpus.hal.recordings.text;

import org.jspecify.annotations.NullMarked;
