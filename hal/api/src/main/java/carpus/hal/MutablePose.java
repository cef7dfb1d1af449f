package carpus.hal;

/**
 * A {@link Pose} that the tick overwrites in place. It starts unknown, which is NaN, never zero.
 */
public final class MutablePose {
  public double flexionDeg = Double.NaN;
  public double deviationDeg = Double.NaN;

  public void set(double flexionDeg, double deviationDeg) {
    this.flexionDeg = flexionDeg;
    this.deviationDeg = deviationDeg;
  }

  public void set(MutablePose other) {
    set(other.flexionDeg, other.deviationDeg);
  }

  public void set(Pose other) {
    set(other.flexionDeg(), other.deviationDeg());
  }

  /** Moves to the point that lies {@code share} of the way from {@code from} to {@code to}. */
  public void setBetween(MutablePose from, MutablePose to, double share) {
    set(
        from.flexionDeg + share * (to.flexionDeg - from.flexionDeg),
        from.deviationDeg + share * (to.deviationDeg - from.deviationDeg));
  }

  public void setUnknown() {
    set(Double.NaN, Double.NaN);
  }

  public boolean isKnown() {
    return Double.isFinite(flexionDeg) && Double.isFinite(deviationDeg);
  }

  public double distanceDeg(MutablePose other) {
    return Plane.length(flexionDeg - other.flexionDeg, deviationDeg - other.deviationDeg);
  }

  /** Allocates, so it is not for the tick. */
  public Pose toPose() {
    return new Pose(flexionDeg, deviationDeg);
  }
}
