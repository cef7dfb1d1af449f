package carpus.controller.feature;

import carpus.controller.signal.SlidingSums;
import java.util.Arrays;

/** How closely one channel repeats itself, at whichever lag it does so best. */
final class Repeats {
  /** A handful of loud samples is like any other handful, as when an effort has just ended. */
  private static final double STEADYING_SHARE = 0.02;

  private final int firstLag;

  /** Index 0 is the newest sample. */
  private final double[] history;

  private final SlidingSums products;
  private final SlidingSums powers;
  private final double[] productTotals;
  private final double[] powerTotals;

  Repeats(int firstLag, int lastLag, int windowHops) {
    this.firstLag = firstLag;
    history = new double[lastLag + 1];
    products = new SlidingSums(windowHops, history.length);
    powers = new SlidingSums(windowHops, history.length);
    productTotals = new double[history.length];
    powerTotals = new double[history.length];
  }

  void add(double sample) {
    System.arraycopy(history, 0, history, 1, history.length - 1);
    history[0] = sample;
    products.add(history, sample);
    powers.addSquares(history);
  }

  /** The largest correlation of either sign. */
  double endHop() {
    products.endHop(productTotals);
    powers.endHop(powerTotals);
    double now = powerTotals[0];
    double best = 0;
    for (int lag = firstLag; lag < history.length; lag++) {
      double apart = now - powerTotals[lag];
      double square =
          productTotals[lag]
              * productTotals[lag]
              / (now * powerTotals[lag] + STEADYING_SHARE * apart * apart + Double.MIN_NORMAL);
      best = square > best ? square : best;
    }
    return Math.sqrt(best);
  }

  void reset() {
    Arrays.fill(history, 0);
    products.reset();
    powers.reset();
  }
}
