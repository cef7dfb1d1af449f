package carpus.hal.recordings.matlab;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * An array of numbers in a file, at its top or in a structure.
 *
 * @param name without that of its structure
 * @param values in MATLAB's order, with the first index running fastest
 */
record Variable(String name, int[] sizes, IntToDoubleFunction values) {
  int count() {
    return Arrays.stream(sizes).reduce(1, Math::multiplyExact);
  }

  /** Samples run along the longer of its first two dimensions. */
  int samples() {
    return Math.max(sizes[0], sizes[1]);
  }

  int channels() {
    return Math.min(sizes[0], sizes[1]);
  }

  /** Along a third dimension, such as BioPatRec's movements. */
  int trials() {
    return count() / (sizes[0] * sizes[1]);
  }

  /** Trials follow each other. */
  double at(int row, int channel) {
    int sample = row % samples();
    int place = sizes[0] >= sizes[1] ? sample + channel * sizes[0] : channel + sample * sizes[0];
    return values.applyAsDouble(row / samples() * sizes[0] * sizes[1] + place);
  }
}
