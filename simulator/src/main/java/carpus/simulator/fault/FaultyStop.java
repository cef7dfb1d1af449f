package carpus.simulator.fault;

import carpus.hal.NanoClock;
import carpus.hal.StopInput;

/** A stop button that is pressed, or whose driver throws, when the schedule says. */
public final class FaultyStop implements StopInput {
  private final FaultSchedule faults;
  private final NanoClock clock;

  public FaultyStop(FaultSchedule faults, NanoClock clock) {
    this.faults = faults;
    this.clock = clock;
  }

  @Override
  public boolean isOpen() {
    if (faults.isActive(FaultKind.DEVICE_EXCEPTION, clock.nowNanos())) {
      throw new IllegalStateException("injected failure of a device driver");
    }
    return faults.isActive(FaultKind.STOP_BUTTON, clock.nowNanos());
  }
}
