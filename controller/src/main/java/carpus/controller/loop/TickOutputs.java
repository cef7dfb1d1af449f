package carpus.controller.loop;

import carpus.controller.safety.Fault;
import carpus.controller.safety.Limits;
import carpus.controller.safety.SafetyState;
import carpus.controller.tick.Command;
import carpus.hal.MutablePose;
import org.jspecify.annotations.Nullable;

/** All that one tick decided. An unknown number is NaN. */
public final class TickOutputs {
  public SafetyState state = SafetyState.DISARMED;

  /** Why it is paused or in fault. */
  public Fault cause = Fault.NONE;

  /** Why arming would be refused now. */
  public Fault blocker = Fault.NONE;

  /** The input's command, if it took effect. */
  public Command accepted = Command.NONE;

  /** What the supervisor holds to. Absent in a frame read from a record, whose header has them. */
  public @Nullable Limits limits;

  /** The share of the speed limit that spasms have left. Not recorded either. */
  public double speedShare = Double.NaN;

  /** Where the electrode that the cause or the blocker names stands in a frame. Not recorded. */
  public int electrode = -1;

  /** The gate's reading, and the one from which it opens. Not recorded. */
  public double reading = Double.NaN;

  public double gateReading = Double.NaN;

  /** The one in force; 0 where no EMG is decoded. Not recorded. */
  public int sensitivity;

  public boolean finished;
  public boolean torqueOn;
  public double torqueCapNm = Double.NaN;
  public double effort = Double.NaN;
  public final MutablePose intent = new MutablePose();

  /** Unknown unless torque is on. */
  public final MutablePose setpoint = new MutablePose();

  public final MutablePose measured = new MutablePose();
  public final MutablePose cursor = new MutablePose();
  public final Progress progress = new Progress();
}
