package carpus.hal.drivers;

import carpus.hal.NanoClock;

/**
 * The host's monotonic clock, counted from the loop's start. Every device's samples are put on it.
 */
public final class LoopClock implements NanoClock {
  private volatile long originNanos = System.nanoTime();

  /** Makes this moment time zero. */
  public void restart() {
    originNanos = System.nanoTime();
  }

  @Override
  public long nowNanos() {
    return fromHost(System.nanoTime());
  }

  /** Converts a reading of {@link System#nanoTime}. */
  public long fromHost(long hostNanos) {
    return hostNanos - originNanos;
  }
}
