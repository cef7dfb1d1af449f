package carpus.controller.feature;

/** Where EMG is split in two: as Kim published it, or within the band that a slow rate leaves. */
public final class TwoBands {
  public static final double TOP_HZ = 500;

  /** Below this rate the published split at 260 Hz would leave the upper band too little. */
  public static final double FULL_RATE_HZ = 800;

  private TwoBands() {}

  public static double bottomHz(double rateHz) {
    return rateHz < 400 ? 10 : 20;
  }

  public static double splitHz(double rateHz) {
    return rateHz >= FULL_RATE_HZ ? 260 : rateHz / 4;
  }
}
