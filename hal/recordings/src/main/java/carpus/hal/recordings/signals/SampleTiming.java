package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When a channel is sampled.
 *
 * @param statedCount how many samples the file says there are, or {@link #UNSTATED}
 */
public record SampleTiming(double rateHz, double startS, long statedCount) {
  public static final long UNSTATED = Long.MAX_VALUE;

  public SampleTiming {
    if (!(rateHz > 0 && rateHz <= ReadLimits.RATE_HZ)) {
      throw new BadInputException(
          "a rate of "
              + Formatting.number(rateHz)
              + " Hz is not between 0 and "
              + ReadLimits.RATE_HZ
              + " Hz.",
          ReadingRemedy.CHECK_RATE);
    }
    if (statedCount != UNSTATED) {
      ReadLimits.checkDuration(statedCount / rateHz);
    }
  }

  /** Whether two rates could be those of one device. */
  public static boolean agree(double oneHz, double otherHz) {
    return Math.abs(oneHz / otherHz - 1) <= 0.05;
  }

  public double timeS(long index) {
    return startS + index / rateHz;
  }

  /** A record's own two are built at their first use, which would slow every command's start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleTiming timing
        && Double.compare(rateHz, timing.rateHz) == 0
        && Double.compare(startS, timing.startS) == 0
        && statedCount == timing.statedCount;
  }

  @Override
  public int hashCode() {
    return Objects.hash(rateHz, startS, statedCount);
  }
}
