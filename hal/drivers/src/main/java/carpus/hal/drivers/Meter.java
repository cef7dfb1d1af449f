package carpus.hal.drivers;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Counts a stream's samples, and works out when each was taken. One thread writes to it.
 *
 * <p>A sample is taken one period after the one before, and never after it arrived. So the stamps
 * follow the quickest deliveries, and a backlog shows as age however steadily it flows.
 */
public final class Meter {
  private static final long LATE_NANOS = 50_000_000;
  private static final long SILENT_NANOS = 1_000_000_000;
  private static final long MIN_SPAN_NANOS = 200_000_000;

  private final AtomicLong samples = new AtomicLong();
  private final AtomicLong lost = new AtomicLong();
  private final AtomicLong late = new AtomicLong();
  private final AtomicLong corrupt = new AtomicLong();
  private double stepNanos;
  private long periods;
  private long restartNanos;
  private long firstNanos;
  private boolean started;
  private volatile long newestNanos;
  private volatile double rateHz = Double.NaN;

  /**
   * Starts a new stream.
   *
   * @param slowShare how much slower than its nominal rate the device's clock may run
   */
  public void restart(double nominalRateHz, double slowShare, long nowNanos) {
    stepNanos = 1e9 / nominalRateHz * (1 + slowShare);
    started = false;
    periods = -1;
    restartNanos = nowNanos;
  }

  /** Counts a sample that follows {@code missed} lost ones, and returns when it was taken. */
  public long stamp(int missed, long arrivedNanos) {
    long scheduledNanos = newestNanos + Math.round((missed + 1) * stepNanos);
    return count(
        missed,
        started && scheduledNanos - arrivedNanos < 0 ? scheduledNanos : arrivedNanos,
        arrivedNanos);
  }

  /** Counts a sample whose time is known. */
  public long count(int missed, long sampledNanos, long arrivedNanos) {
    started = true;
    // What piled up during the greeting comes in a rush, and says nothing of the rate.
    if (arrivedNanos - restartNanos < MIN_SPAN_NANOS || periods < 0) {
      periods = 0;
      firstNanos = arrivedNanos;
    } else {
      periods += missed + 1;
    }
    if (arrivedNanos - firstNanos >= MIN_SPAN_NANOS) {
      rateHz = periods * 1e9 / (arrivedNanos - firstNanos);
    }
    newestNanos = sampledNanos;
    samples.incrementAndGet();
    lost.addAndGet(missed);
    late.addAndGet(arrivedNanos - sampledNanos > LATE_NANOS ? 1 : 0);
    return sampledNanos;
  }

  /** For a device that numbers nothing: how many samples, besides the next, are overdue. */
  public int overdue(long nowNanos) {
    return started ? (int) Math.max(0, (nowNanos - newestNanos) / stepNanos - 1) : 0;
  }

  public void countCorrupt() {
    corrupt.incrementAndGet();
  }

  /** A stream that has stopped, or is a second behind, is best started again. */
  void checkAlive(long nowNanos) throws IOException {
    if (nowNanos - (started ? newestNanos : restartNanos) > SILENT_NANOS) {
      throw new IOException("sends nothing, or only old data. Check its power and its link.");
    }
  }

  Health health(String device, boolean connected, double connectedS, @Nullable String problem) {
    double ageS = samples.get() == 0 ? Double.NaN : (System.nanoTime() - newestNanos) / 1e9;
    return new Health(
        device,
        connected,
        connectedS,
        samples.get(),
        lost.get(),
        late.get(),
        corrupt.get(),
        rateHz,
        ageS,
        problem);
  }
}
