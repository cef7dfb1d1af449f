package carpus.simulator.robot;

import carpus.hal.MotorEnable;
import carpus.hal.NanoClock;

/** The relay that passes motor power for as long as the enable line pulses. */
public final class EnableRelay implements MotorEnable {
  private static final long OPENING_NANOS = 8_000_000;

  private final NanoClock clock;
  private long opensNanos = Long.MIN_VALUE;

  public EnableRelay(NanoClock clock) {
    this.clock = clock;
  }

  @Override
  public void pulse() {
    opensNanos = clock.nowNanos() + TIMEOUT_NANOS;
  }

  @Override
  public void cut() {
    opensNanos = Math.min(opensNanos, clock.nowNanos() + OPENING_NANOS);
  }

  boolean isClosed() {
    return clock.nowNanos() < opensNanos;
  }
}
