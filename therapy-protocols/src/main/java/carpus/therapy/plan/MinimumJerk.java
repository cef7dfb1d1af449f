package carpus.therapy.plan;

import carpus.hal.Plane;

/** The smoothest way from standstill to standstill. */
public final class MinimumJerk {
  private static final double PEAK_OVER_MEAN_SPEED = 1.875;

  private MinimumJerk() {}

  /** The share of the way covered after a share of the time. */
  public static double position(double timeShare) {
    double t = Plane.clamp(timeShare, 0, 1);
    return t * t * t * (10 + t * (6 * t - 15));
  }

  public static double durationS(double distanceDeg, double peakSpeedDegS) {
    return PEAK_OVER_MEAN_SPEED * distanceDeg / peakSpeedDegS;
  }
}
