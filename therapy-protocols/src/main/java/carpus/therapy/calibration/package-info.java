/** Teaching the decoder one patient's EMG, and judging how well it learnt. */
@NullMarked
package carpus.therapy.calibration;

import org.jspecify.annotations.NullMarked;
