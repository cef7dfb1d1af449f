package carpus.app.terminal;

import carpus.controller.safety.Fault;
import carpus.hal.drivers.Health;
import java.util.List;
import java.util.Set;

/** A device's health in words. */
public final class DeviceText {
  private DeviceText() {}

  /** Also why it failed, if that can explain a fault. Servos fall silent after any fault. */
  public static String health(Health health, List<Fault> faults) {
    Set<Fault> own =
        health.device().startsWith("dynamixel")
            ? Set.of(Fault.ROBOT_LOST, Fault.DRIVE_OFF)
            : Set.of(Fault.EMG_STALE, Fault.ANGLE_STALE);
    boolean explain = faults.stream().anyMatch(own::contains);
    return health.device()
        + ": "
        + counts(health)
        + "."
        + (explain && health.problem() != null ? " Its last trouble: " + health.problem() : "");
  }

  public static String counts(Health health) {
    return Text.counted(health.samples(), "sample")
        + " at "
        + Text.decimal(health.rateHz(), 1)
        + " Hz; "
        + health.lost()
        + " lost, "
        + health.late()
        + " late, "
        + health.corrupt()
        + " corrupt";
  }
}
