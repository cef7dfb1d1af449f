/** OT Bioelettronica's amplifiers and the BioLab relay, over TCP. */
@NullMarked
package carpus.hal.drivers.otb;

import org.jspecify.annotations.NullMarked;
