package carpus.controller.loop;

import carpus.controller.safety.NoRobot;
import carpus.controller.tick.TickInputs;
import org.jspecify.annotations.Nullable;

/** Reads the devices and runs a tick. It owns no thread and reads no clock: time is handed in. */
public final class ControlLoop {
  private final Devices devices;
  private final Mailbox mailbox;
  private final Controller controller;

  public ControlLoop(Controller.Setup setup, Exercise exercise, Devices devices, Mailbox mailbox) {
    this.devices = devices;
    this.mailbox = mailbox;
    controller =
        new Controller(
            setup,
            exercise,
            devices.robot() == null ? NoRobot.INSTANCE : devices.robot(),
            devices.enable());
  }

  /** Overwrites both arguments, which then describe the tick in full. */
  public void tick(long nowNanos, TickInputs inputs, TickOutputs outputs) {
    inputs.timeNanos = nowNanos;
    inputs.emg.clear();
    inputs.deviceFailed = false;
    mailbox.takeInto(inputs);
    try {
      readDevices(nowNanos, inputs);
    } catch (RuntimeException | Error e) {
      controller.noteFailure(e);
      inputs.deviceFailed = true;
    }
    controller.tick(inputs, outputs);
  }

  /** The first thing that a tick threw. */
  public @Nullable Throwable failure() {
    return controller.failure();
  }

  private void readDevices(long nowNanos, TickInputs inputs) {
    inputs.stopOpen |= devices.stop().isOpen();
    if (devices.robot() != null) {
      devices.robot().read(nowNanos, inputs.robot);
    }
    if (devices.goniometer() != null) {
      devices.goniometer().read(nowNanos, inputs.goniometer);
    }
    if (devices.emg() != null) {
      devices.emg().read(nowNanos, inputs.emg);
    }
  }
}
