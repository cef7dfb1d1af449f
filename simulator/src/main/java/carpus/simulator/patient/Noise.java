package carpus.simulator.patient;

import java.util.SplittableRandom;

/** Seeded noise. */
final class Noise {
  private static final double UNIT_VARIANCE = Math.sqrt(12);

  private final SplittableRandom random;

  /** Streams with the same seed and different names are independent. */
  Noise(long seed, String name) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + name.hashCode());
  }

  /** Uniform with unit variance, which is cheap, and which any filter makes bell-shaped. */
  double next() {
    return (random.nextDouble() - 0.5) * UNIT_VARIANCE;
  }

  /** The next value of a drift with unit variance, given its step as a share of its memory. */
  double drift(double value, double stepShare) {
    return value * (1 - stepShare) + Math.sqrt(2 * stepShare) * next();
  }
}
