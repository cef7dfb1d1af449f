package carpus.app.rig;

import carpus.controller.loop.Devices;
import carpus.controller.loop.TickOutputs;
import carpus.hal.AngleSensor;
import carpus.hal.EmgSource;
import carpus.hal.MemoryRecording;
import carpus.hal.Pose;
import carpus.hal.recordings.csv.CsvRecording;
import carpus.hal.recordings.playback.AnglePlayback;
import carpus.hal.recordings.playback.EmgPlayback;
import carpus.simulator.Simulation;
import carpus.simulator.fault.FaultKind;
import carpus.simulator.fault.FaultSchedule;
import carpus.simulator.fault.FaultyAngles;
import carpus.simulator.fault.FaultyEmg;
import carpus.simulator.fault.FaultyStop;
import carpus.simulator.patient.Sight;
import carpus.simulator.robot.SimulatedRobot;
import carpus.therapy.setup.Prompt;
import org.jspecify.annotations.Nullable;

/** Open devices, starting at time zero, and the simulated world behind any of them. */
public final class Rig {
  private final Simulation simulation;
  private final FaultSchedule faults;
  private final @Nullable EmgPlayback emgPlayback;
  private final @Nullable AnglePlayback anglePlayback;
  private final Devices devices;

  /**
   * Opens the devices. Recordings are read whole now, so that a bad one is refused before anything
   * moves and no tick waits for the disk.
   *
   * @param goniometerZero is taken off the goniometer's readings
   * @param looseElectrode the channel that an injected fault strikes; absent for the first
   */
  public Rig(
      RigChoice choice,
      Simulation.Scene scene,
      Pose goniometerZero,
      @Nullable String looseElectrode) {
    faults = scene.faults();
    simulation = new Simulation(scene);
    emgPlayback =
        choice.emg() instanceof Source.Recorded recorded
            ? new EmgPlayback(load(recorded, choice))
            : null;
    anglePlayback =
        choice.angles() instanceof Source.Recorded recorded
            ? new AnglePlayback(load(recorded, choice))
            : null;
    EmgSource emg = choice.emg() instanceof Source.Simulated ? simulation.arm().emg() : emgPlayback;
    AngleSensor goniometer =
        choice.angles() instanceof Source.Simulated ? simulation.goniometer() : anglePlayback;
    devices =
        new Devices(
            emg == null
                ? null
                : new FaultyEmg(
                    emg,
                    faults,
                    looseElectrode == null
                        ? 0
                        : Math.max(0, emg.format().channels().indexOf(looseElectrode)),
                    choice.seed() % 2 == 0),
            goniometer == null
                ? null
                : zeroed(new FaultyAngles(goniometer, faults), goniometerZero),
            simulation.robot(),
            simulation.enable(),
            new FaultyStop(faults, simulation));
  }

  public Devices devices() {
    return devices;
  }

  public Simulation simulation() {
    return simulation;
  }

  /** The loop is being kept from running at this time. */
  public boolean stallsAt(long timeNanos) {
    return faults.isActive(FaultKind.LOOP_STALL, timeNanos);
  }

  /** The drive's own state, and not what it was told. */
  public boolean isDriveOn() {
    SimulatedRobot robot = simulation.robot();
    return robot != null && robot.isTorqueOn();
  }

  /** A recording has been played to its end. */
  public boolean hasEnded() {
    return (emgPlayback != null && emgPlayback.hasEnded())
        || (anglePlayback != null && anglePlayback.hasEnded());
  }

  /** Shows the patient an exercise's screen. */
  public void show(TickOutputs outputs) {
    Sight sight = simulation.sight();
    sight.instruction =
        outputs.progress.effortAsked ? Sight.Instruction.REACH : Sight.Instruction.RELAX;
    sight.target.set(outputs.progress.target);
    sight.cursor.set(outputs.cursor);
  }

  /** Shows the patient a prompt. There is no cursor, so they go by their own wrist. */
  public void show(Prompt prompt) {
    Sight sight = simulation.sight();
    sight.instruction =
        switch (prompt.kind()) {
          case RELAX, MOVE_ARM -> Sight.Instruction.RELAX;
          case REACH, REACH_WITH_BOTH -> Sight.Instruction.REACH;
          case BE_MOVED -> Sight.Instruction.BE_MOVED;
          case ALIGN_GONIOMETER -> Sight.Instruction.ALIGN_GONIOMETER;
        };
    sight.target.set(prompt.target());
    sight.limbPosition = prompt.limbPosition();
  }

  private static MemoryRecording load(Source.Recorded source, RigChoice choice) {
    return MemoryRecording.copyOf(CsvRecording.open(source.file(), choice.rateHz()));
  }

  private static AngleSensor zeroed(AngleSensor sensor, Pose zero) {
    return (nowNanos, into) -> {
      sensor.read(nowNanos, into);
      into.pose.set(
          into.pose.flexionDeg - zero.flexionDeg(), into.pose.deviationDeg - zero.deviationDeg());
    };
  }
}
