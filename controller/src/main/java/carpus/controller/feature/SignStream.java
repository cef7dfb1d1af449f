package carpus.controller.feature;

import carpus.controller.signal.FilterCascade;
import carpus.controller.signal.SlidingSums;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The running state of {@link SignMeasures}. */
final class SignStream extends WindowedStream {
  private static final double MAX_CORRELATION = 0.999;

  private final int count;
  private final int stride;
  private final FilterCascade slowFilter;
  private final FilterCascade wholeFilter;
  private final FilterCascade upperFilter;
  private final SlidingSums slowPowers;
  private final SlidingSums wholePowers;
  private final SlidingSums upperPowers;
  private final SlidingSums acrossProducts;
  private final Spikes spikes;
  private final Repeats[] repeats;
  private final double[] whole;
  private final double[] scratch;
  private int sinceStride;

  SignStream(SignMeasures design, int[] sourceColumns) {
    super(
        new Cleaning(false, List.of()),
        design.window(),
        sourceColumns,
        (1 + Sign.values().length) * sourceColumns.length);
    count = sourceColumns.length;
    stride = design.stride();
    slowFilter = FilterCascade.of(design.slowBand(), count);
    wholeFilter = FilterCascade.of(design.wholeBand(), count);
    upperFilter = FilterCascade.of(design.upperBand(), count);
    SlidingSums[] sums = newSums(4);
    slowPowers = sums[0];
    wholePowers = sums[1];
    upperPowers = sums[2];
    acrossProducts = sums[3];
    spikes = new Spikes(design.spikeHops(), design.window().hops(), count);
    repeats = new Repeats[count];
    Arrays.setAll(
        repeats, c -> new Repeats(design.firstLag(), design.lastLag(), design.window().hops()));
    whole = new double[count];
    scratch = new double[count];
  }

  @Override
  void add(double[][] hop) {
    for (double[] frame : hop) {
      addFrame(frame);
    }
  }

  private void addFrame(double[] clean) {
    slowFilter.filter(clean, scratch);
    slowPowers.addSquares(scratch);
    upperFilter.filter(clean, scratch);
    upperPowers.addSquares(scratch);
    wholeFilter.filter(clean, whole);
    wholePowers.addSquares(whole);
    spikes.add(whole);
    for (int c = 0; c < count; c++) {
      scratch[c] = whole[c] * whole[across(c)];
    }
    acrossProducts.add(scratch, 1);
    if (++sinceStride == stride) {
      sinceStride = 0;
      for (int c = 0; c < count; c++) {
        repeats[c].add(whole[c]);
      }
    }
  }

  @Override
  void endHop(double[] values) {
    wholePowers.endHop(whole);
    for (int c = 0; c < count; c++) {
      values[c] = level(whole[c]);
    }
    slowPowers.endHop(scratch);
    for (int c = 0; c < count; c++) {
      values[at(Sign.SLOW, c)] = level(scratch[c]) - values[c];
    }
    upperPowers.endHop(scratch);
    for (int c = 0; c < count; c++) {
      values[at(Sign.BRIGHT, c)] = level(scratch[c]) - values[c];
      values[at(Sign.DULL, c)] = -values[at(Sign.BRIGHT, c)];
    }
    double common = fisherZ(correlationAcross());
    spikes.endHop(scratch);
    for (int c = 0; c < count; c++) {
      values[at(Sign.SPIKY, c)] = scratch[c];
      values[at(Sign.PERIODIC, c)] = fisherZ(repeats[c].endHop());
      values[at(Sign.LONE, c)] =
          values[c] - Math.max(values[(c + 1) % count], values[(c + count - 1) % count]);
      values[at(Sign.COMMON, c)] = common;
    }
  }

  @Override
  void forget() {
    slowFilter.reset();
    wholeFilter.reset();
    upperFilter.reset();
    spikes.reset();
    for (Repeats channel : repeats) {
      channel.reset();
    }
    sinceStride = 0;
  }

  /** Of either sign, since a lead can be plugged in either way round. */
  private double correlationAcross() {
    acrossProducts.endHop(scratch);
    double sum = 0;
    for (int c = 0; c < count; c++) {
      sum += Math.abs(scratch[c]) / (Math.sqrt(whole[c] * whole[across(c)]) + Measure.POWER_FLOOR);
    }
    return count == 1 ? 0 : sum / count;
  }

  private int across(int channel) {
    int other = channel + count / 2;
    return other < count ? other : other - count;
  }

  private int at(Sign sign, int channel) {
    return SignMeasures.indexOf(sign, channel, count);
  }

  private double level(double sumOfSquares) {
    return 0.5 * Measure.LOG_VAR.of(sumOfSquares / windowSamples);
  }

  private static double fisherZ(double correlation) {
    double bounded = Math.min(correlation, MAX_CORRELATION);
    return 0.5 * FastMath.log((1 + bounded) / (1 - bounded));
  }
}
