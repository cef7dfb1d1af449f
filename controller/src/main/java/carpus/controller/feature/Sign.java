package carpus.controller.feature;

/** A way in which noise differs from muscle. Each is higher for noise, and has no unit. */
public enum Sign {
  /** The level below the EMG band, less that in it. A tugged cable is slow. */
  SLOW,
  /** The level of the upper band, less that of the whole. Skin muffles a muscle, and not hiss. */
  BRIGHT,
  /** The opposite, for hum and heartbeats. */
  DULL,
  /** The logarithm of the kurtosis within 30 ms. A stimulator gives spikes. */
  SPIKY,
  /** Fisher's z of the best correlation with itself a little earlier. Hum and whine repeat. */
  PERIODIC,
  /** The level, less that of the louder neighbour. A muscle is heard by more than one electrode. */
  LONE,
  /** Fisher's z of the mean correlation across the ring. Interference reaches all leads alike. */
  COMMON
}
