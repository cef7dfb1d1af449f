package carpus.controller.signal;

import java.util.Arrays;

/**
 * Each channel's sum over a window of whole hops. Nothing is ever subtracted, since a running sum
 * would keep the rounding error of a large artefact for ever. Instead the window is split in two:
 * the hops since the ring last wrapped, summed as they come, and the older ones, each summed with
 * its successors at that wrap.
 */
public final class SlidingSums {
  /**
   * Up to {@code current} a hop's own sums; beyond it, sums to the ring's end. The last is zero.
   */
  private final double[][] hops;

  private final double[] sinceWrap;
  private int current;

  public SlidingSums(int windowHops, int channelCount) {
    hops = new double[windowHops + 1][channelCount];
    sinceWrap = new double[channelCount];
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

  /**
   * The same for a block. Four frames in one loop save its set-up, and are added in the same order.
   */
  public void addSquares(double[][] frames) {
    int row = 0;
    for (; row + 4 <= frames.length; row += 4) {
      addSquares(hops[current], frames[row], frames[row + 1], frames[row + 2], frames[row + 3]);
    }
    for (; row < frames.length; row++) {
      addSquares(frames[row]);
    }
  }

  /** Gives the window's sums, and makes room for the next hop. */
  public void endHop(double[] totals) {
    sum(sinceWrap, hops[current], sinceWrap);
    sum(sinceWrap, hops[++current], totals);
    if (current == hops.length - 1) {
      for (int hop = current - 2; hop > 0; hop--) {
        sum(hops[hop], hops[hop + 1], hops[hop]);
      }
      Arrays.fill(sinceWrap, 0);
      current = 0;
    }
    Arrays.fill(hops[current], 0);
  }

  public void reset() {
    for (double[] sums : hops) {
      Arrays.fill(sums, 0);
    }
    Arrays.fill(sinceWrap, 0);
    current = 0;
  }

  private static void sum(double[] some, double[] others, double[] totals) {
    for (int channel = 0; channel < totals.length; channel++) {
      totals[channel] = some[channel] + others[channel];
    }
  }

  private static void addSquares(double[] sums, double[] a, double[] b, double[] c, double[] d) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] + a[i] * a[i] + b[i] * b[i] + c[i] * c[i] + d[i] * d[i];
    }
  }
}
