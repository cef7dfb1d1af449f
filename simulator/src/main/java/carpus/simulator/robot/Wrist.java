package carpus.simulator.robot;

import carpus.hal.MutablePose;
import carpus.hal.Plane;
import carpus.hal.Pose;

/** The hand as a rigid body on two axes. Muscles, tissue and the robot each add their torque. */
public final class Wrist {
  /** The simulation's time step. */
  public static final double STEP_S = 0.001;

  /** Hand and handle together: 0.004 kg m². */
  private static final double INERTIA_NM_S2_DEG = Math.toRadians(0.004);

  public final MutablePose pose = new MutablePose();
  public double flexionDegS;
  public double deviationDegS;

  private double flexionNm;
  private double deviationNm;
  private double frictionNm;

  public Wrist(Pose start) {
    pose.set(start);
  }

  public void addTorque(double flexionNm, double deviationNm) {
    this.flexionNm += flexionNm;
    this.deviationNm += deviationNm;
  }

  public void addDamping(double nmSPerDeg) {
    addTorque(-nmSPerDeg * flexionDegS, -nmSPerDeg * deviationDegS);
  }

  /** Dry friction, which holds the hand still against any smaller torque. */
  void addFriction(double torqueNm) {
    frictionNm += torqueNm;
  }

  /** Moves under the torques added since the last step. */
  public void step() {
    flexionDegS += flexionNm / INERTIA_NM_S2_DEG * STEP_S;
    deviationDegS += deviationNm / INERTIA_NM_S2_DEG * STEP_S;
    double speedDegS = Plane.length(flexionDegS, deviationDegS);
    double lossDegS = frictionNm / INERTIA_NM_S2_DEG * STEP_S;
    double kept = speedDegS > lossDegS ? 1 - lossDegS / speedDegS : 0;
    flexionDegS *= kept;
    deviationDegS *= kept;
    pose.flexionDeg += flexionDegS * STEP_S;
    pose.deviationDeg += deviationDegS * STEP_S;
    flexionNm = 0;
    deviationNm = 0;
    frictionNm = 0;
  }
}
