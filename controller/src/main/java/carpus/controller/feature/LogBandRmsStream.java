package carpus.controller.feature;

import carpus.controller.signal.FilterCascade;
import carpus.controller.signal.SlidingPower;
import java.util.Arrays;

/** The running state of {@link LogBandRms}. */
final class LogBandRmsStream implements FeatureStream {
  /** Keeps the logarithm of a dead channel finite. Far below any signal, even one in volts. */
  private static final double POWER_FLOOR = 1e-24;

  private final int hopSamples;
  private final int windowSamples;
  private final int[] sourceColumns;
  private final FilterCascade mainsComb;
  private final FilterCascade[] bandFilters;
  private final SlidingPower[] bandPowers;
  private final double[] offsets;
  private final double[] clean;
  private final double[] scratch;
  private final double[] values;
  private long sampleCount;

  LogBandRmsStream(LogBandRms design, int[] sourceColumns) {
    int channelCount = sourceColumns.length;
    this.sourceColumns = sourceColumns.clone();
    hopSamples = design.hopSamples();
    windowSamples = hopSamples * design.windowHops();
    mainsComb = new FilterCascade(design.mainsComb(), channelCount);
    bandFilters =
        design.bands().stream()
            .map(band -> new FilterCascade(band.sections(), channelCount))
            .toArray(FilterCascade[]::new);
    bandPowers = new SlidingPower[bandFilters.length];
    Arrays.setAll(bandPowers, band -> new SlidingPower(design.windowHops(), channelCount));
    offsets = new double[channelCount];
    clean = new double[channelCount];
    scratch = new double[channelCount];
    values = new double[design.count(channelCount)];
  }

  @Override
  public boolean push(double[] frame) {
    removeOffsets(frame);
    mainsComb.filter(clean);
    for (int band = 0; band < bandFilters.length; band++) {
      System.arraycopy(clean, 0, scratch, 0, clean.length);
      bandFilters[band].filter(scratch);
      bandPowers[band].add(scratch);
    }
    if (++sampleCount % hopSamples != 0) {
      return false;
    }
    for (int band = 0; band < bandPowers.length; band++) {
      bandPowers[band].endHop(scratch);
      for (int channel = 0; channel < scratch.length; channel++) {
        values[band * scratch.length + channel] =
            0.5 * StrictMath.log(scratch[channel] / windowSamples + POWER_FLOOR);
      }
    }
    return sampleCount >= windowSamples;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public void reset() {
    sampleCount = 0;
    mainsComb.reset();
    for (int band = 0; band < bandFilters.length; band++) {
      bandFilters[band].reset();
      bandPowers[band].reset();
    }
  }

  /**
   * No band passes a constant, so taking away the first sample is the same as starting every filter
   * from its steady state: an amplifier's offset causes no ringing.
   */
  private void removeOffsets(double[] frame) {
    for (int channel = 0; channel < clean.length; channel++) {
      double sample = frame[sourceColumns[channel]];
      if (sampleCount == 0) {
        offsets[channel] = sample;
      }
      clean[channel] = sample - offsets[channel];
    }
  }
}
