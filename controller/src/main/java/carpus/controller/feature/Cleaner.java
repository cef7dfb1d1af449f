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
    centre(frame, clean);
    filter.filter(clean, clean);
    return clean;
  }

  /** The first half of cleaning, for a frame that joins a block. */
  void centre(double[] frame, double[] centred) {
    removeOffsets(frame, centred);
    if (commonMean) {
      removeCommonMean(centred);
    }
  }

  /** The second half, once the block is full. */
  void filter(double[][] centred) {
    filter.filter(centred, centred);
  }

  public void reset() {
    started = false;
    filter.reset();
  }

  /**
   * No band passes a constant, so taking away the first sample is the same as starting every filter
   * from its steady state: an amplifier's offset causes no ringing.
   */
  private void removeOffsets(double[] frame, double[] centred) {
    double[] used = usesAllInOrder ? frame : gather(frame);
    if (!started) {
      System.arraycopy(used, 0, offsets, 0, offsets.length);
      started = true;
    }
    for (int channel = 0; channel < centred.length; channel++) {
      centred[channel] = used[channel] - offsets[channel];
    }
  }

  private double[] gather(double[] frame) {
    for (int channel = 0; channel < clean.length; channel++) {
      clean[channel] = frame[sourceColumns[channel]];
    }
    return clean;
  }

  private static void removeCommonMean(double[] frame) {
    double sum = 0;
    for (double sample : frame) {
      sum += sample;
    }
    double mean = sum / frame.length;
    for (int channel = 0; channel < frame.length; channel++) {
      frame[channel] -= mean;
    }
  }
}
