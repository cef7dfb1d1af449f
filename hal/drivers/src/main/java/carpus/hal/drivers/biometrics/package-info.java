/** Biometrics DataLINK, DataLOG and DataLITE through the maker's DLL, and a bridge to the board. */
@NullMarked
package carpus.hal.drivers.biometrics;

import org.jspecify.annotations.NullMarked;
