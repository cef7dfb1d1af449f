/** The native files of Biometrics and OT Bioelettronica. */
@NullMarked
package carpus.hal.recordings.makers;

import org.jspecify.annotations.NullMarked;
