package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import org.apache.commons.math3.util.FastMath;

/**
 * Each channel's kurtosis within short stretches, pooled over a window. That of the whole window
 * would be as high for the start of an effort as for a spike.
 */
final class Spikes {
  private static final double FLOOR = Measure.POWER_FLOOR * Measure.POWER_FLOOR;

  private final int stretchHops;
  private final SlidingSums stretchSquares;
  private final SlidingSums stretchFourths;
  private final SlidingSums squaredPowers;
  private final SlidingSums fourths;
  private final double[] scratch;
  private int samplesInHop;

  Spikes(int stretchHops, int windowHops, int channelCount) {
    this.stretchHops = stretchHops;
    stretchSquares = new SlidingSums(stretchHops, channelCount);
    stretchFourths = new SlidingSums(stretchHops, channelCount);
    squaredPowers = new SlidingSums(windowHops, channelCount);
    fourths = new SlidingSums(windowHops, channelCount);
    scratch = new double[channelCount];
  }

  void add(double[] frame) {
    for (int c = 0; c < frame.length; c++) {
      scratch[c] = frame[c] * frame[c];
    }
    stretchSquares.add(scratch, 1);
    stretchFourths.addSquares(scratch);
    samplesInHop++;
  }

  void endHop(double[] logKurtoses) {
    stretchSquares.endHop(scratch);
    squaredPowers.addSquares(scratch);
    stretchFourths.endHop(scratch);
    fourths.add(scratch, stretchHops * samplesInHop);
    samplesInHop = 0;
    squaredPowers.endHop(scratch);
    fourths.endHop(logKurtoses);
    for (int c = 0; c < scratch.length; c++) {
      logKurtoses[c] = FastMath.log((logKurtoses[c] + FLOOR) / (scratch[c] + FLOOR));
    }
  }

  void reset() {
    stretchSquares.reset();
    stretchFourths.reset();
    squaredPowers.reset();
    fourths.reset();
    samplesInHop = 0;
  }
}
