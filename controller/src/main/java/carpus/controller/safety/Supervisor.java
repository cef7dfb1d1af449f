package carpus.controller.safety;

import carpus.controller.decoder.Model;
import carpus.controller.tick.Command;
import carpus.controller.tick.Demand;
import carpus.controller.tick.Equipment;
import carpus.controller.tick.TickInputs;
import carpus.hal.MotorEnable;
import carpus.hal.MutablePose;
import carpus.hal.RobotReading;
import carpus.hal.WristRobot;
import org.jspecify.annotations.Nullable;

/**
 * The only code that commands the robot. In each tick it first reviews the inputs and then acts on
 * the exercise's demand. Its safe state is released: it never pulls the wrist back anywhere.
 */
public final class Supervisor {
  /** A longer gap between ticks is a fault. */
  public static final long STALL_NANOS = InputGuards.STALL_NANOS;

  private static final long COMMAND_LIFE_NANOS = 250_000_000;
  private static final int MAX_SPASMS = 3;
  private static final double SPEED_AFTER_SPASM = 0.7;

  /** A wrist that moves faster than this is not ready to be taken hold of. */
  private static final double CALM_DEG_S = 30;

  /** At the torque cap, the set-point goes no further ahead of the wrist than this. */
  private static final double MAX_LEAD_DEG = 6;

  private final Limits limits;
  private final boolean hasRobot;
  private final WristRobot robot;
  private final MotorEnable enable;
  private final InputGuards inputGuards;
  private final MotionGuard motion;
  private final ResistanceGuard resistance = new ResistanceGuard();
  private final SetpointLimiter limiter;
  private final Findings findings = new Findings();
  private final Persistence burst = new Persistence(0.1);
  private final Persistence driveOff = new Persistence(0.1);
  private final Persistence driveStuckOn = new Persistence(0.1);
  private final MutablePose rest = new MutablePose();

  private SafetyState state = SafetyState.DISARMED;
  private Fault cause = Fault.NONE;
  private Fault blocker = Fault.NONE;
  private Command accepted = Command.NONE;
  private boolean mayEaseIn;
  private boolean finished;
  private boolean guiding;
  private double capNm;
  private double speedShare = 1;
  private int spasms;

  /** With no robot among the equipment, the set-point only moves a cursor. */
  public Supervisor(
      Limits limits,
      Equipment equipment,
      @Nullable Model model,
      WristRobot robot,
      MotorEnable enable) {
    this.limits = limits;
    this.robot = robot;
    this.enable = enable;
    hasRobot = equipment.robot();
    inputGuards = new InputGuards(equipment, model);
    motion = new MotionGuard(limits);
    limiter = new SetpointLimiter(limits);
    rest.set(limits.range().rest());
  }

  /**
   * Looks for faults, and only then at the person's command.
   *
   * @param decoding false while a decoder has no output yet
   * @param emgBurst the muscles are far more active than in any voluntary effort
   * @param needsTorque the exercise will take hold of the wrist
   */
  public void review(TickInputs inputs, boolean decoding, boolean emgBurst, boolean needsTorque) {
    findings.clear();
    inputGuards.review(inputs, findings);
    findings.condition(Fault.EMG_STALE, !decoding, false);
    findings.event(Fault.RUNAWAY, driveStuckOn.lasted(!isTorqueOn() && inputs.robot.torqueOn));
    stopFor(findings.event);
    if (state != SafetyState.DISARMED) {
      stopFor(findings.condition);
    }
    if (isTorqueOn()) {
      stopFor(reviewDrive(inputs.robot));
    }
    // A loose electrode also looks like a burst, and must keep its own name.
    if (burst.lasted(emgBurst && !isSuspect()) && state == SafetyState.ARMED) {
      stopFor(Fault.SPASM);
    }
    blocker = findBlocker(emgBurst, needsTorque);
    boolean fresh = inputs.timeNanos - inputs.commandIssuedNanos <= COMMAND_LIFE_NANOS;
    accepted = fresh && obey(inputs.command) ? inputs.command : Command.NONE;
  }

  /** Gives the robot as much of the demand as is safe. */
  public void act(Demand demand) {
    if (state == SafetyState.ARMED && demand.torqueShare > 0) {
      guide(demand);
    } else {
      guiding = false;
    }
    commandRobot();
  }

  /** For an exception in the tick: cuts power before anything else can throw. */
  public void fail() {
    stopFor(Fault.INTERNAL_ERROR);
    commandRobot();
  }

  /** Ends the session. Nothing arms this supervisor again. */
  public void finish() {
    finished = true;
    if (state != SafetyState.FAULT) {
      enter(SafetyState.DISARMED, Fault.NONE);
    }
  }

  public SafetyState state() {
    return state;
  }

  /** Why it is paused or in fault; {@link Fault#NONE} if a person paused it. */
  public Fault cause() {
    return cause;
  }

  /** Why arming would be refused now. */
  public Fault blocker() {
    return blocker;
  }

  /** This tick's command if it took effect. */
  public Command accepted() {
    return accepted;
  }

  public boolean isFinished() {
    return finished;
  }

  public boolean isTorqueOn() {
    return guiding && hasRobot;
  }

  /** There is a set-point, for the robot or for a cursor. */
  public boolean isGuiding() {
    return guiding;
  }

  public boolean isEasingIn() {
    return guiding && limiter.isEasingIn();
  }

  public boolean isLimitedByTone() {
    return isTorqueOn() && resistance.isLimitedByTone();
  }

  /** A signal is in doubt, so the set-point is braking. */
  public boolean isSuspect() {
    return findings.suspicion != Fault.NONE;
  }

  /** The share of the prescribed speed in force. Each spasm lowers it. */
  public double speedShare() {
    return speedShare;
  }

  public double torqueCapNm() {
    return isTorqueOn() ? capNm : Double.NaN;
  }

  public void copySetpoint(MutablePose into) {
    if (guiding) {
      into.set(limiter.position());
    } else {
      into.setUnknown();
    }
  }

  public void copyMeasured(MutablePose into) {
    into.set(measured());
  }

  private MutablePose measured() {
    return inputGuards.wrist().pose();
  }

  private Fault reviewDrive(RobotReading reading) {
    return motion
        .review(reading, inputGuards.wrist(), limiter.position(), capNm)
        .or(resistance.review(reading, measured(), capNm))
        .or(Fault.DRIVE_OFF.when(driveOff.lasted(!reading.torqueOn)))
        .or(Fault.OUT_OF_RANGE.when(isEasingIn() && resistance.isLimitedByTone()));
  }

  private Fault findBlocker(boolean emgBurst, boolean needsTorque) {
    boolean takesHold = hasRobot && needsTorque;
    return cause
        .when(state == SafetyState.FAULT)
        .or(findings.suspicion)
        .or(
            Fault.SPASM.when(
                emgBurst || (takesHold && inputGuards.wrist().velocity().speedDegS() > CALM_DEG_S)))
        .or(Fault.OUT_OF_RANGE.when(takesHold && isWristOutside()));
  }

  private boolean isWristOutside() {
    return !limiter.isInside(measured().flexionDeg, measured().deviationDeg);
  }

  private boolean obey(Command command) {
    return switch (command) {
      case NONE -> false;
      case ARM -> arm(false);
      case ARM_EASING_IN -> arm(true);
      case PAUSE -> state == SafetyState.ARMED && enter(SafetyState.PAUSED, Fault.NONE);
      case RESET ->
          state == SafetyState.FAULT
              && findings.event == Fault.NONE
              && !finished
              && enter(SafetyState.DISARMED, Fault.NONE);
      case SKIP -> state == SafetyState.ARMED;
      case FINISH -> {
        finish();
        yield true;
      }
    };
  }

  private boolean arm(boolean easingIn) {
    boolean idle = state == SafetyState.DISARMED || state == SafetyState.PAUSED;
    boolean clear = blocker == Fault.NONE || (easingIn && blocker == Fault.OUT_OF_RANGE);
    if (!idle || !clear || finished) {
      return false;
    }
    mayEaseIn = easingIn;
    return enter(SafetyState.ARMED, Fault.NONE);
  }

  private void stopFor(Fault fault) {
    if (fault == Fault.NONE || state == SafetyState.FAULT) {
      return;
    }
    if (fault != Fault.SPASM) {
      enter(SafetyState.FAULT, fault);
    } else if (++spasms < MAX_SPASMS) {
      speedShare *= SPEED_AFTER_SPASM;
      enter(SafetyState.PAUSED, fault);
    } else {
      finished = true;
      enter(SafetyState.FAULT, Fault.REPEATED_SPASMS);
    }
  }

  private boolean enter(SafetyState next, Fault reason) {
    state = next;
    cause = reason;
    guiding = false;
    return true;
  }

  private void guide(Demand demand) {
    if (!guiding && !takeHold()) {
      return;
    }
    if (!isSuspect() && !demand.wanted.isKnown()) {
      stopFor(Fault.NAN);
      return;
    }
    if (isSuspect() || wouldStrain(limiter.isEasingIn() ? rest : demand.wanted)) {
      limiter.brake();
    } else {
      limiter.stepToward(demand.wanted);
    }
    capNm = resistance.eased(Math.min(1, demand.torqueShare) * limits.torqueNm());
  }

  /** Starts the set-point where the wrist is. A confirmation to ease in serves only once. */
  private boolean takeHold() {
    if (hasRobot && isWristOutside() && !mayEaseIn) {
      enter(SafetyState.PAUSED, Fault.OUT_OF_RANGE);
      return false;
    }
    mayEaseIn = false;
    limiter.start(hasRobot ? measured() : rest, speedShare * limits.speedDegS());
    motion.reset();
    resistance.reset();
    driveOff.reset();
    guiding = true;
    return true;
  }

  /** A set-point far ahead of a held wrist would fling it forward when it comes free. */
  private boolean wouldStrain(MutablePose goal) {
    MutablePose setpoint = limiter.position();
    double outward =
        (goal.flexionDeg - setpoint.flexionDeg) * (setpoint.flexionDeg - measured().flexionDeg)
            + (goal.deviationDeg - setpoint.deviationDeg)
                * (setpoint.deviationDeg - measured().deviationDeg);
    return resistance.isAtCap() && setpoint.distanceDeg(measured()) > MAX_LEAD_DEG && outward > 0;
  }

  private void commandRobot() {
    if (state == SafetyState.FAULT) {
      enable.cut();
    } else {
      enable.pulse();
    }
    if (isTorqueOn()) {
      robot.drive(limiter.position().flexionDeg, limiter.position().deviationDeg, capNm);
    } else {
      robot.release();
    }
  }
}
