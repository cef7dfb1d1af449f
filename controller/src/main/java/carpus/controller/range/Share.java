package carpus.controller.range;

import carpus.hal.Plane;

/** A pose as a share of the range: the rest pose is the origin, and the edge the unit circle. */
public final class Share {
  public double flexion;
  public double deviation;

  public void set(double flexion, double deviation) {
    this.flexion = flexion;
    this.deviation = deviation;
  }

  public void scale(double factor) {
    set(flexion * factor, deviation * factor);
  }

  public double length() {
    return Plane.length(flexion, deviation);
  }

  public double distance(Share other) {
    return Plane.length(flexion - other.flexion, deviation - other.deviation);
  }

  /** How far this goes in the direction of {@code other}; NaN if that has no direction. */
  public double along(Share other) {
    return (flexion * other.flexion + deviation * other.deviation) / other.length();
  }
}
