package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;

/**
 * Each channel's correlation with the next one round the ring, which tells how deep a muscle lies.
 */
final class NeighbourCorrelations extends WindowedStream {
  private final SlidingSums powers;
  private final SlidingSums products;
  private final double[] scratch;

  NeighbourCorrelations(Cleaning cleaning, Window window, int[] sourceColumns) {
    super(cleaning, window, sourceColumns, sourceColumns.length);
    SlidingSums[] sums = newSums(2);
    powers = sums[0];
    products = sums[1];
    scratch = new double[sourceColumns.length];
  }

  @Override
  void add(double[][] hop) {
    for (double[] frame : hop) {
      addFrame(frame);
    }
  }

  private void addFrame(double[] clean) {
    for (int channel = 0; channel < clean.length; channel++) {
      scratch[channel] = clean[channel] * clean[(channel + 1) % clean.length];
    }
    products.add(scratch, 1);
    powers.addSquares(clean);
  }

  @Override
  void endHop(double[] values) {
    products.endHop(values);
    powers.endHop(scratch);
    for (int channel = 0; channel < values.length; channel++) {
      values[channel] /=
          Math.sqrt(scratch[channel] * scratch[(channel + 1) % values.length])
              + Measure.POWER_FLOOR;
    }
  }

  @Override
  void forget() {}
}
