/** Analogue outputs, such as a Biometrics K800's, read by an eight-channel converter on SPI. */
@NullMarked
package carpus.hal.drivers.adc;

import org.jspecify.annotations.NullMarked;
