package carpus.controller.signal;

import java.util.Arrays;

/**
 * Each channel's sum over a window of whole hops. The hops are added afresh each time, since a
 * running sum would keep the rounding error of a large artefact for ever.
 */
public final class SlidingSums {
  private final double[][] hops;
  private int current;

  public SlidingSums(int windowHops, int channelCount) {
    hops = new double[windowHops][channelCount];
  }

  public void add(double[] frame, double factor) {
    double[] sums = hops[current];
    for (int channel = 0; channel < frame.length; channel++) {
      sums[channel] += factor * frame[channel];
    }
  }

  public void addSquares(double[] frame) {
    double[] sums = hops[current];
    for (int channel = 0; channel < frame.length; channel++) {
      sums[channel] += frame[channel] * frame[channel];
    }
  }

  /** Gives the window's sums, and makes room for the next hop. */
  public void endHop(double[] totals) {
    Arrays.fill(totals, 0);
    for (double[] sums : hops) {
      for (int channel = 0; channel < totals.length; channel++) {
        totals[channel] += sums[channel];
      }
    }
    current = (current + 1) % hops.length;
    Arrays.fill(hops[current], 0);
  }

  public void reset() {
    for (double[] sums : hops) {
      Arrays.fill(sums, 0);
    }
    current = 0;
  }
}
