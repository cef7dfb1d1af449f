package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNullElse;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.Units;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column of time stamps says of the rate.
 *
 * @param origin the stamp that stands for 0 s: the first, if they are dates or times of day
 * @param longestStepS a longer step between stamps may mean that samples are missing
 * @param resolutionS how far a rounded stamp may be from the true time
 * @param bursty its stamps are times of arrival, so rows are evenly spaced
 * @param overruled the user gave the rate, so rows are evenly spaced even across a gap
 */
record Timebase(
    int column,
    double stampsPerS,
    double origin,
    double rateHz,
    double startS,
    double longestStepS,
    double resolutionS,
    boolean bursty,
    boolean overruled) {
  /** With no unit, a rate below this more likely has stamps in milliseconds or rows. */
  private static final double SLOWEST_UNSTATED_HZ = 20;

  /** A radio link or a busy computer holds samples up for this long as a matter of course. */
  private static final double USUAL_DELAY_S = 0.1;

  /** Times of arrival fix a rate no better than this, so a usual rate that is as near is taken. */
  private static final double BURSTY_DOUBT = 0.01;

  static Timebase of(Stamps stamps, @Nullable Double userRateHz) {
    Pace pace =
        Pace.of(stamps.values())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the time in " + stamps.name() + " never advances.",
                        ReadingRemedy.IGNORE_TIME));
    double stampsPerS = stampsPerS(stamps, pace.period(), userRateHz);
    double measuredHz = stampsPerS / pace.period();
    double rateHz =
        pace.bursty() ? usual(measuredHz) : HeaderNumbers.roundest(measuredHz, pace.doubt());
    if (userRateHz != null && !SampleTiming.agree(userRateHz, rateHz)) {
      throw new BadInputException(
          stamps.name() + " gives " + Formatting.number(rateHz) + " Hz,",
          ReadingRemedy.SETTLE_RATE,
          Formatting.number(userRateHz));
    }
    return of(stamps, stampsPerS, requireNonNullElse(userRateHz, rateHz), pace, userRateHz != null);
  }

  /** For a file that states its rate, and whose times of arrival can only show a gap. */
  static Timebase checking(Stamps stamps, double rateHz, boolean overruled) {
    Checks.require(
        stamps.values().length > 0, stamps.name() + " holds no times. Export the file again.");
    double stampsPerS = stampsPerS(stamps, Double.NaN, rateHz);
    double longestStep =
        Pace.of(stamps.values()).filter(Pace::bursty).map(Pace::longestStep).orElse(stampsPerS);
    return of(
        stamps, stampsPerS, rateHz, new Pace(stampsPerS / rateHz, 0, longestStep, true), overruled);
  }

  private static Timebase of(
      Stamps stamps, double stampsPerS, double rateHz, Pace pace, boolean overruled) {
    double first = stamps.values()[0];
    boolean isDate =
        stamps.unixUnitS().filter(unitS -> Math.abs(unitS * stampsPerS - 1) < 0.5).isPresent();
    double origin = stamps.ofDay() || isDate ? first : 0;
    return new Timebase(
        stamps.column(),
        stampsPerS,
        origin,
        rateHz,
        (first - origin) / stampsPerS,
        Math.max(pace.longestStep() / stampsPerS, pace.bursty() ? USUAL_DELAY_S : 1.9 / rateHz),
        Math.max(stamps.resolution(), Math.ulp(first)) / stampsPerS,
        pace.bursty(),
        overruled);
  }

  Timebase at(double statedRateHz) {
    return new Timebase(
        column,
        stampsPerS,
        origin,
        statedRateHz,
        startS,
        longestStepS,
        resolutionS,
        bursty,
        overruled);
  }

  double seconds(double stamp) {
    return (stamp - origin) / stampsPerS;
  }

  /** On the file's own clock. */
  double firstStampS() {
    return startS + origin / stampsPerS;
  }

  /**
   * The even time of a row, as far as its stamp allows. Stamps may grow coarser with their size.
   */
  double timeS(long row, double stampS, double coarsestS) {
    double evenS = startS + row / rateHz;
    double slackS = Math.max(resolutionS, coarsestS);
    return overruled || bursty
        ? evenS
        : Math.max(stampS - slackS, Math.min(stampS + slackS, evenS));
  }

  private static double stampsPerS(Stamps stamps, double period, @Nullable Double statedRateHz) {
    return Math.rint(1e3 / secondsPerStamp(stamps, period, statedRateHz) * 60) / 6e4;
  }

  private static double secondsPerStamp(
      Stamps stamps, double period, @Nullable Double statedRateHz) {
    Double seconds = Units.SECONDS_PER.get(stamps.ofDay() ? "s" : stamps.unit());
    if (seconds != null) {
      return seconds;
    }
    // A count of microseconds since a board was switched on is as large as a date in seconds.
    Optional<Double> ofDate =
        stamps.unixUnitS().filter(unitS -> !(1 / (period * unitS) < SLOWEST_UNSTATED_HZ));
    if (ofDate.isPresent()) {
      return ofDate.get();
    }
    if (statedRateHz != null) {
      return Units.SECONDS_PER.values().stream()
          .filter(each -> SampleTiming.agree(statedRateHz, 1 / (period * each)))
          .findFirst()
          .orElse(1.0);
    }
    if (1 / period < SLOWEST_UNSTATED_HZ) {
      throw new BadInputException(
          stamps.name() + " steps by " + Formatting.number(period) + " and has no unit.",
          ReadingRemedy.STATE_TIME_UNIT,
          stamps.column() + 1);
    }
    return 1;
  }

  /** Devices sample at a round rate, or at a power of two. */
  private static double usual(double rateHz) {
    double step = rateHz < 600 ? 25 : 250;
    return Stream.of(
            step * Math.rint(rateHz / step), Math.pow(2, Math.rint(Math.log(rateHz) / Math.log(2))))
        .filter(usualHz -> Math.abs(usualHz / rateHz - 1) <= BURSTY_DOUBT)
        .min(Comparator.comparingDouble(usualHz -> Math.abs(usualHz - rateHz)))
        .orElseGet(() -> HeaderNumbers.roundest(rateHz, BURSTY_DOUBT / 10));
  }
}
