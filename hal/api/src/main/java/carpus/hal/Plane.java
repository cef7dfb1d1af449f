package carpus.hal;

/** Arithmetic that gives the same bits on every machine, which {@code Math.hypot} does not. */
public final class Plane {
  private Plane() {}

  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** NaN stays NaN. */
  public static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
