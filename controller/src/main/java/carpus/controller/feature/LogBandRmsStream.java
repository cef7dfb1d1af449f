package carpus.controller.feature;

import carpus.controller.signal.FilterCascade;
import carpus.controller.signal.SlidingSums;

/** The running state of {@link LogBandRms}. */
final class LogBandRmsStream extends WindowedStream {
  private final FilterCascade[] bandFilters;
  private final SlidingSums[] bandPowers;
  private final double[][] inBand;
  private final double[] scratch;

  LogBandRmsStream(LogBandRms design, int[] sourceColumns) {
    super(
        new Cleaning(false, design.mainsComb()),
        new Window(design.hopSamples(), design.windowHops()),
        sourceColumns,
        design.count(sourceColumns.length));
    bandFilters =
        design.bands().stream()
            .map(band -> FilterCascade.of(band.sections(), sourceColumns.length))
            .toArray(FilterCascade[]::new);
    bandPowers = newSums(bandFilters.length);
    inBand = new double[design.hopSamples()][sourceColumns.length];
    scratch = new double[sourceColumns.length];
  }

  @Override
  void add(double[][] clean) {
    for (int band = 0; band < bandFilters.length; band++) {
      bandFilters[band].filter(clean, inBand);
      bandPowers[band].addSquares(inBand);
    }
  }

  @Override
  void endHop(double[] values) {
    for (int band = 0; band < bandPowers.length; band++) {
      bandPowers[band].endHop(scratch);
      for (int channel = 0; channel < scratch.length; channel++) {
        values[band * scratch.length + channel] =
            0.5 * Measure.LOG_VAR.of(scratch[channel] / windowSamples);
      }
    }
  }

  @Override
  void forget() {
    for (FilterCascade filter : bandFilters) {
      filter.reset();
    }
  }
}
