package carpus.controller.feature;

import carpus.controller.signal.FilterCascade;

/** The running state of a {@link Cleaning}. */
final class Cleaner {
  private final int[] sourceColumns;
  private final boolean commonMean;
  private final FilterCascade filter;
  private final double[] offsets;
  private final double[] clean;
  private boolean started;

  Cleaner(Cleaning design, int[] sourceColumns) {
    this.sourceColumns = sourceColumns.clone();
    commonMean = design.commonMean();
    filter = new FilterCascade(design.sections(), sourceColumns.length);
    offsets = new double[sourceColumns.length];
    clean = new double[sourceColumns.length];
  }

  /** The used channels of the next frame, in an array that the next call overwrites. */
  double[] clean(double[] frame) {
    removeOffsets(frame);
    if (commonMean) {
      removeCommonMean();
    }
    filter.filter(clean);
    return clean;
  }

  void reset() {
    started = false;
    filter.reset();
  }

  /**
   * No band passes a constant, so taking away the first sample is the same as starting every filter
   * from its steady state: an amplifier's offset causes no ringing.
   */
  private void removeOffsets(double[] frame) {
    for (int channel = 0; channel < clean.length; channel++) {
      double sample = frame[sourceColumns[channel]];
      if (!started) {
        offsets[channel] = sample;
      }
      clean[channel] = sample - offsets[channel];
    }
    started = true;
  }

  private void removeCommonMean() {
    double sum = 0;
    for (double sample : clean) {
      sum += sample;
    }
    double mean = sum / clean.length;
    for (int channel = 0; channel < clean.length; channel++) {
      clean[channel] -= mean;
    }
  }
}
