package carpus.controller.safety;

import carpus.hal.Plane;

/** An angular velocity that the tick overwrites in place. */
final class Velocity {
  double flexionDegS;
  double deviationDegS;

  void set(double flexionDegS, double deviationDegS) {
    this.flexionDegS = flexionDegS;
    this.deviationDegS = deviationDegS;
  }

  double speedDegS() {
    return Plane.length(flexionDegS, deviationDegS);
  }

  /** The speed in the direction of a vector; NaN if that has no length. */
  double along(double flexion, double deviation) {
    return (flexionDegS * flexion + deviationDegS * deviation) / Plane.length(flexion, deviation);
  }

  void capAt(double limitDegS) {
    double speedDegS = speedDegS();
    if (speedDegS > limitDegS) {
      set(flexionDegS * (limitDegS / speedDegS), deviationDegS * (limitDegS / speedDegS));
    }
  }

  void slowBy(double stepDegS) {
    capAt(Math.max(0, speedDegS() - stepDegS));
  }
}
