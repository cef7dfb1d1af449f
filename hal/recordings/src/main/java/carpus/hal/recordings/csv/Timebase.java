package carpus.hal.recordings.csv;

import carpus.hal.BadInputException;
import carpus.hal.Words;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When each row was sampled.
 *
 * @param longestStepS a longer step between time stamps means that samples are missing
 */
record Timebase(double rateHz, double startS, boolean usesStamps, double longestStepS) {
  private static final double RATE_TOLERANCE = 0.05;

  static Timebase of(double[] stampsS, @Nullable Double statedRateHz) {
    if (stampsS.length == 0) {
      if (statedRateHz == null) {
        throw new BadInputException(
            "has no time_s column, so its rate is unknown. Give it with --rate HZ.");
      }
      return new Timebase(statedRateHz, 0, false, Double.POSITIVE_INFINITY);
    }
    double[] forwardStepsS =
        IntStream.range(1, stampsS.length)
            .mapToDouble(i -> stampsS[i] - stampsS[i - 1])
            .filter(stepS -> stepS > 0)
            .sorted()
            .toArray();
    if (forwardStepsS.length == 0) {
      throw new BadInputException(
          "time_s never advances. Remove that column and give the rate with --rate HZ.");
    }
    // Rounded stamps step by their resolution, which may be longer than the period.
    double longestStepS = forwardStepsS[forwardStepsS.length / 2] * 1.5;
    double periodS = periodS(stampsS, 2 * longestStepS);
    double rateHz = tidy(1 / periodS);
    if (statedRateHz == null) {
      return new Timebase(rateHz, stampsS[0], true, Math.max(longestStepS, 1.9 * periodS));
    }
    if (!(Math.abs(statedRateHz / rateHz - 1) <= RATE_TOLERANCE)) {
      throw new BadInputException(
          "time_s gives "
              + Words.number(rateHz)
              + " Hz, but --rate says "
              + Words.number(statedRateHz)
              + ". Leave out --rate, or remove the time_s column if it is wrong.");
    }
    return new Timebase(statedRateHz, stampsS[0], false, Double.POSITIVE_INFINITY);
  }

  double timeS(long row) {
    return startS + row / rateHz;
  }

  void checkStep(double previousS, double timeS, long line) {
    double stepS = timeS - previousS;
    if (stepS < 0 || stepS > longestStepS) {
      throw new BadInputException(
          "line "
              + line
              + ": time "
              + (stepS < 0 ? "goes back" : "jumps")
              + " from "
              + Words.number(previousS)
              + " to "
              + Words.number(timeS)
              + " s. Split the file there, or give --rate "
              + Words.number(rateHz)
              + " to treat its rows as evenly spaced.");
    }
  }

  /** The mean step, leaving out gaps and reversals, which are reported with their line later. */
  private static double periodS(double[] stampsS, double longestStepS) {
    return IntStream.range(1, stampsS.length)
        .mapToDouble(i -> stampsS[i] - stampsS[i - 1])
        .filter(stepS -> stepS >= 0 && stepS <= longestStepS)
        .average()
        .orElseThrow();
  }

  private static double tidy(double rateHz) {
    double whole = Math.rint(rateHz);
    return Math.abs(rateHz - whole) < 1e-4 * rateHz ? whole : Math.rint(rateHz * 1000) / 1000;
  }
}
