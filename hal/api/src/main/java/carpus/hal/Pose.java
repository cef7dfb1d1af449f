package carpus.hal;

/**
 * Anatomical wrist angles, the same for both arms.
 *
 * @param flexionDeg positive in flexion, negative in extension
 * @param deviationDeg positive radially, negative toward the ulna
 */
public record Pose(double flexionDeg, double deviationDeg) {
  public static final Pose NEUTRAL = new Pose(0, 0);
}
