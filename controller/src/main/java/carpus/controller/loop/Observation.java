package carpus.controller.loop;

import carpus.hal.MutablePose;

/** What an exercise may know in a tick. */
public final class Observation {
  public final MutablePose intent = new MutablePose();

  /** How far the gate is open, from 0 to 1; NaN without EMG that can be trusted. */
  public double effort = Double.NaN;

  /** The EMG that steers this exercise is not muscle, so nothing may start or be earned. */
  public boolean doubted;

  /** What is judged against the target: the measured wrist, or with no sensor the set-point. */
  public final MutablePose cursor = new MutablePose();

  /** Unknown while released. */
  public final MutablePose setpoint = new MutablePose();

  /** The wrist goes no further under the torque that is allowed. */
  public boolean limitedByTone;

  /** The wrist is outside its range, and the supervisor is bringing it in. */
  public boolean easingIn;

  /** The share of the prescribed speed in force. */
  public double speedShare = 1;

  public boolean skipAsked;
  public boolean restAdvised;
}
