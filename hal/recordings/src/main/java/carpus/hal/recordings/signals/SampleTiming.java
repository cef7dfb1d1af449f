package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;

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
}
