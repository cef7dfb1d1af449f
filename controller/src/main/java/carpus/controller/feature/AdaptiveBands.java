package carpus.controller.feature;

import java.util.stream.IntStream;

/**
 * Log band levels over a short window, then their {@link HoldAverage}, then each channel's
 * correlation with its neighbour. The first answers quickly, and the second is steady.
 *
 * @param wide the band that is correlated
 */
public record AdaptiveBands(LogBandRms quick, HoldAverage hold, Cleaning wide, Window correlation)
    implements Features {
  private static final double QUICK_S = 0.05;
  private static final double CORRELATION_S = 0.2;
  private static final HoldAverage HOLD = new HoldAverage(6, 0.02, 0.5, 0.005);

  /** Correlations are noisier than levels. */
  private static final double CORRELATION_EMPHASIS = 0.7;

  public static AdaptiveBands design(LogBandRms bands, Cleaning wide, double rateHz) {
    Window window = Window.of(QUICK_S, rateHz);
    return new AdaptiveBands(
        new LogBandRms(window.hopSamples(), window.hops(), bands.mainsComb(), bands.bands()),
        HOLD,
        wide,
        Window.of(CORRELATION_S, rateHz));
  }

  @Override
  public int count(int channelCount) {
    return 2 * quick.count(channelCount) + channelCount;
  }

  /** How much each feature should count in telling two patterns apart. */
  public double[] emphasis(int channelCount) {
    return IntStream.range(0, count(channelCount))
        .mapToDouble(f -> f < 2 * quick.count(channelCount) ? 1 : CORRELATION_EMPHASIS)
        .toArray();
  }

  @Override
  public FeatureStream start(int[] sourceColumns) {
    return new Running(this, sourceColumns);
  }

  private static final class Running implements FeatureStream {
    private final FeatureStream levels;
    private final HoldAverage.Running held;
    private final FeatureStream correlations;
    private final double[] values;

    Running(AdaptiveBands design, int[] sourceColumns) {
      levels = design.quick.start(sourceColumns);
      held = new HoldAverage.Running(design.hold, levels.values().length);
      correlations = new NeighbourCorrelations(design.wide, design.correlation, sourceColumns);
      values = new double[design.count(sourceColumns.length)];
    }

    /** A correlation is a ratio, so it need not wait for its window to fill. */
    @Override
    public boolean push(double[] frame) {
      correlations.push(frame);
      if (!levels.push(frame)) {
        return false;
      }
      held.add(levels.values());
      int count = held.average.length;
      System.arraycopy(levels.values(), 0, values, 0, count);
      System.arraycopy(held.average, 0, values, count, count);
      System.arraycopy(correlations.values(), 0, values, 2 * count, values.length - 2 * count);
      return true;
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public void reset() {
      levels.reset();
      held.reset();
      correlations.reset();
    }
  }
}
