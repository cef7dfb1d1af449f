package carpus.controller.loop;

import carpus.controller.tick.Tick;
import carpus.hal.NanoClock;

/** Keeps ticks on absolute deadlines. After an overrun it skips periods, and never bursts. */
public final class Pacer {
  private final NanoClock clock;
  private final Sleeper sleeper;
  private final long originNanos;
  private long lateNanos;

  /** Waits for about this long. It may return early or late. */
  @FunctionalInterface
  public interface Sleeper {
    void sleep(long nanos);
  }

  /** Time zero is now. */
  public Pacer(NanoClock clock, Sleeper sleeper) {
    this.clock = clock;
    this.sleeper = sleeper;
    originNanos = clock.nowNanos();
  }

  /** Waits for a deadline, and returns the latest deadline that has come by then. */
  public long await(long deadlineNanos) {
    long nowNanos = clock.nowNanos() - originNanos;
    while (nowNanos < deadlineNanos) {
      sleeper.sleep(deadlineNanos - nowNanos);
      nowNanos = clock.nowNanos() - originNanos;
    }
    lateNanos = nowNanos - deadlineNanos;
    return nowNanos - nowNanos % Tick.PERIOD_NANOS;
  }

  /** How long after its deadline the last wait ended. */
  public long lateNanos() {
    return lateNanos;
  }
}
