package carpus.controller.tick;

import carpus.hal.MutablePose;

/** What an exercise asks of the robot. The supervisor decides how much of it happens. */
public final class Demand {
  public final MutablePose wanted = new MutablePose();

  /** The share of the prescribed torque that may be used. At zero the motors are released. */
  public double torqueShare;
}
