package carpus.controller.feature;

import carpus.controller.signal.FilterCascade;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The running state of a {@link Cleaning}. */
public final class Cleaner {
  private final int[] sourceColumns;
  private final boolean usesAllInOrder;
  private final boolean commonMean;
  private final FilterCascade filter;
  private final double[] offsets;
  private final double[] clean;
  private boolean started;

  public Cleaner(Cleaning design, int[] sourceColumns) {
    this.sourceColumns = sourceColumns.clone();
    usesAllInOrder =
        Arrays.equals(sourceColumns, IntStream.range(0, sourceColumns.length).toArray());
    // A lone channel is its own mean.
    commonMean = design.commonMean() && sourceColumns.length > 1;
    filter = FilterCascade.of(design.sections(), sourceColumns.length);
    offsets = new double[sourceColumns.length];
    clean = new double[sourceColumns.length];
  }

  /** The used channels of the next frame, in an array that the next call overwrites. */
  public double[] clean(double[] frame) {
    removeOffsets(frame);
    if (commonMean) {
      removeCommonMean();
    }
    filter.filter(clean, clean);
    return clean;
  }

  public void reset() {
    started = false;
    filter.reset();
  }

  /**
   * No band passes a constant, so taking away the first sample is the same as starting every filter
   * from its steady state: an amplifier's offset causes no ringing.
   */
  private void removeOffsets(double[] frame) {
    double[] used = usesAllInOrder ? frame : gather(frame);
    if (!started) {
      System.arraycopy(used, 0, offsets, 0, offsets.length);
      started = true;
    }
    for (int channel = 0; channel < clean.length; channel++) {
      clean[channel] = used[channel] - offsets[channel];
    }
  }

  private double[] gather(double[] frame) {
    for (int channel = 0; channel < clean.length; channel++) {
      clean[channel] = frame[sourceColumns[channel]];
    }
    return clean;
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
