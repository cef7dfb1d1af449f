package carpus.controller.loop;

import carpus.controller.decoder.Model;
import carpus.controller.intent.IntentEstimator;
import carpus.controller.intent.IntentTuning;
import carpus.controller.safety.Limits;
import carpus.controller.safety.SafetyState;
import carpus.controller.safety.Supervisor;
import carpus.controller.tick.Command;
import carpus.controller.tick.Demand;
import carpus.controller.tick.Equipment;
import carpus.controller.tick.TickInputs;
import carpus.hal.EmgBlock;
import carpus.hal.MotorEnable;
import carpus.hal.Pose;
import carpus.hal.WristRobot;
import org.jspecify.annotations.Nullable;

/** One tick: inputs, decoder, exercise, supervisor, robot. It depends on its inputs alone. */
public final class Controller {
  private final Equipment equipment;
  private final @Nullable IntentEstimator intent;
  private final Exercise exercise;
  private final Supervisor supervisor;
  private final Pose rest;
  private final Observation seen = new Observation();
  private final Demand demand = new Demand();
  private final Progress progress = new Progress();
  private boolean running;
  private volatile @Nullable Throwable failure;

  /**
   * What a controller works with.
   *
   * @param model absent where no EMG is decoded
   */
  public record Setup(
      Equipment equipment, Limits limits, @Nullable Model model, IntentTuning tuning) {}

  public Controller(Setup setup, Exercise exercise, WristRobot robot, MotorEnable enable) {
    this.exercise = exercise;
    equipment = setup.equipment();
    rest = setup.limits().range().rest();
    intent =
        setup.model() == null || equipment.emg() == null
            ? null
            : new IntentEstimator(
                setup.model(), equipment.emg(), setup.limits().range(), setup.tuning());
    supervisor = new Supervisor(setup.limits(), equipment, setup.model(), robot, enable);
  }

  /** Anything thrown inside releases the wrist and latches a fault. */
  public void tick(TickInputs inputs, TickOutputs outputs) {
    try {
      decide(inputs);
    } catch (RuntimeException | Error e) {
      noteFailure(e);
      progress.idle();
      fail();
    }
    publish(outputs);
  }

  /** The first thing that a tick or a device threw, for another thread to report. */
  public @Nullable Throwable failure() {
    return failure;
  }

  void noteFailure(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** A robot that throws may throw again on being released. By then its power has been cut. */
  private void fail() {
    try {
      supervisor.fail();
    } catch (RuntimeException | Error e) {
      noteFailure(e);
    }
  }

  private void decide(TickInputs inputs) {
    decode(inputs.emg);
    supervisor.review(
        inputs,
        intent == null || intent.pose().isKnown(),
        intent != null && intent.isBurst(),
        exercise.needsTorque());
    observe(inputs);
    progress.idle();
    if (supervisor.state() == SafetyState.ARMED) {
      running = true;
      exercise.step(seen, demand, progress);
      if (progress.phase == Progress.Phase.DONE) {
        supervisor.finish();
      }
    }
    supervisor.act(demand);
    if (running && supervisor.state() != SafetyState.ARMED) {
      running = false;
      exercise.interrupt();
    }
  }

  private void decode(EmgBlock block) {
    if (intent != null) {
      for (int i = 0; i < block.frameCount(); i++) {
        intent.push(block.frame(i));
      }
      intent.step();
    }
  }

  private void observe(TickInputs inputs) {
    if (intent == null || supervisor.isSuspect()) {
      seen.intent.setUnknown();
      seen.effort = Double.NaN;
    } else {
      seen.intent.set(intent.pose());
      seen.effort = intent.effort();
    }
    supervisor.copySetpoint(seen.setpoint);
    if (equipment.measuresAngles()) {
      supervisor.copyMeasured(seen.cursor);
    } else if (supervisor.isGuiding()) {
      seen.cursor.set(seen.setpoint);
    } else {
      seen.cursor.set(rest);
    }
    seen.limitedByTone = supervisor.isLimitedByTone();
    seen.easingIn = supervisor.isEasingIn();
    seen.speedShare = supervisor.speedShare();
    seen.skipAsked = supervisor.accepted() == Command.SKIP;
    seen.restAdvised = inputs.restAdvised;
  }

  private void publish(TickOutputs outputs) {
    outputs.state = supervisor.state();
    outputs.cause = supervisor.cause();
    outputs.blocker = supervisor.blocker();
    outputs.accepted = supervisor.accepted();
    outputs.limits = supervisor.limits();
    outputs.speedShare = supervisor.speedShare();
    outputs.finished = supervisor.isFinished();
    outputs.torqueOn = supervisor.isTorqueOn();
    outputs.torqueCapNm = supervisor.torqueCapNm();
    outputs.effort = seen.effort;
    outputs.intent.set(seen.intent);
    outputs.cursor.set(seen.cursor);
    supervisor.copyMeasured(outputs.measured);
    supervisor.copySetpoint(outputs.setpoint);
    if (!outputs.torqueOn) {
      outputs.setpoint.setUnknown();
    }
    outputs.progress.set(progress);
  }
}
