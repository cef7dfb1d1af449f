package carpus.controller.feature;

import org.apache.commons.math3.util.FastMath;

/**
 * Reads a <i>pattern</i>: the values of {@link AdaptiveBands} with two bands. It has five kinds of
 * value for each channel: two quick levels, two held levels, and a correlation.
 */
public final class Patterns {
  public static final int KINDS = 5;

  /** The kinds before this one are levels. */
  public static final int CORRELATION = 4;

  /** The first kind of each pair of levels. */
  public static final int QUICK = 0;

  public static final int HELD = 2;

  /** The power above rest never counts as less than this share of rest's own. */
  private static final double LEAST_SHARE_OF_REST = 0.1;

  static {
    // Its tables must not load in the first tick.
    FastMath.exp(1.5);
  }

  private Patterns() {}

  public static int channelCount(double[] pattern) {
    return pattern.length / KINDS;
  }

  /** The mean of the {@link #QUICK} or the {@link #HELD} levels. */
  public static double meanLevel(double[] pattern, int pair) {
    int count = channelCount(pattern);
    double sum = 0;
    for (int f = pair * count; f < (pair + 2) * count; f++) {
      sum += pattern[f];
    }
    return sum / (2 * count);
  }

  /** The held power of both bands, as a mean over channels. */
  public static double power(double[] pattern) {
    int count = channelCount(pattern);
    double sum = 0;
    for (int f = HELD * count; f < CORRELATION * count; f++) {
      sum += FastMath.exp(2 * pattern[f]);
    }
    return sum / count;
  }

  /** The level of what the muscles add to rest. */
  public static double effortLevel(double[] pattern, double restPower) {
    return 0.5
        * FastMath.log(Math.max(power(pattern) - restPower, LEAST_SHARE_OF_REST * restPower));
  }
}
