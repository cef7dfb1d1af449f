package carpus.simulator.patient;

import carpus.hal.Plane;
import carpus.simulator.robot.Wrist;

/**
 * The passive wrist: a spring about the rest pose that stiffens sharply at the end of its range.
 */
final class Tissue {
  private static final double FLEXION_NM_DEG = 0.006;
  private static final double DEVIATION_NM_DEG = 0.012;
  private static final double DAMPING_NM_S_DEG = 0.003;
  private static final double END_OF_RANGE_NM_DEG = 0.2;
  private static final double FLEXION_DEG = 75;
  private static final double EXTENSION_DEG = 68;
  private static final double RADIAL_DEG = 24;
  private static final double ULNAR_DEG = 38;
  private static final double LEAST_REACH_DEG = 8;

  private Tissue() {}

  static void pull(Person person, Wrist wrist) {
    Impairment impairment = person.impairment();
    double restDeg = person.rest().flexionDeg();
    double flexionDeg = wrist.pose.flexionDeg - restDeg;
    double deviationDeg = wrist.pose.deviationDeg - person.rest().deviationDeg();
    // Shortened flexors resist extension most, and the other directions a third as much.
    double otherStiffness = 1 + (impairment.stiffness() - 1) / 3;
    wrist.addTorque(
        -FLEXION_NM_DEG * (flexionDeg < 0 ? impairment.stiffness() : otherStiffness) * flexionDeg,
        -DEVIATION_NM_DEG * otherStiffness * deviationDeg);
    wrist.addDamping(DAMPING_NM_S_DEG * otherStiffness);

    double flexionReachDeg =
        flexionDeg > 0
            ? FLEXION_DEG - restDeg
            : restDeg - Math.max(person.contractureDeg(), -EXTENSION_DEG * impairment.rangeShare());
    double deviationReachDeg =
        (deviationDeg > 0 ? RADIAL_DEG : ULNAR_DEG) * impairment.rangeShare();
    double share =
        Plane.length(
            flexionDeg / Math.max(LEAST_REACH_DEG, flexionReachDeg),
            deviationDeg / deviationReachDeg);
    if (share > 1) {
      double beyond = END_OF_RANGE_NM_DEG * (1 - 1 / share);
      wrist.addTorque(-beyond * flexionDeg, -beyond * deviationDeg);
    }
  }
}
