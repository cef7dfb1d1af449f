package carpus.hal.recordings.text;

import carpus.hal.Formatting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows one column's stamps. A long step is a gap only if the stamps after it do not catch up.
 */
final class GapWatch {
  private static final double LONGEST_STANDSTILL_S = 2;
  private static final double CATCHING_UP_S = 1;

  /** A long step, and how late the stamps were before it. */
  private record Jump(String fault, long row, double lagS) {}

  private final Timebase timebase;
  private long row;
  private double previousS = Double.NaN;
  private int repeats;
  private double coarsestS;
  private @Nullable Jump jump;

  GapWatch(Timebase timebase) {
    this.timebase = timebase;
  }

  /** The longest step that has followed equal stamps. */
  double coarsestS() {
    return coarsestS;
  }

  /** Gives what is wrong, if anything is by now, with its line. */
  @Nullable String take(double stampS, long line) {
    double rateHz = timebase.rateHz();
    double stepS = stampS - previousS;
    double lagS = stampS - row++ / rateHz;
    String fault = null;
    if (stepS < (timebase.bursty() ? -timebase.longestStepS() : 0)) {
      fault = describe(line, "goes back", stampS);
    } else if (repeats > LONGEST_STANDSTILL_S * rateHz + 1) {
      fault = "line " + line + ": time has stood still at " + Formatting.number(stampS) + " s.";
    } else if (jump != null) {
      boolean caughtUp = lagS - jump.lagS < timebase.longestStepS() / 2;
      fault = !caughtUp && row - jump.row > CATCHING_UP_S * rateHz ? jump.fault : null;
      jump = caughtUp ? null : jump;
    } else if (stepS > Math.max(timebase.longestStepS(), (repeats + 1.9) / rateHz)) {
      jump = new Jump(describe(line, "jumps", stampS), row, lagS - stepS + 1 / rateHz);
    }
    coarsestS = repeats > 0 && jump == null ? Math.max(coarsestS, stepS) : coarsestS;
    repeats = stampS == previousS ? repeats + 1 : 0;
    previousS = stampS;
    return fault;
  }

  /** After the last row. */
  @Nullable String end() {
    return jump == null ? null : jump.fault;
  }

  /** With as many digits as it takes to tell the two apart. */
  private String describe(long line, String verb, double stampS) {
    int decimals =
        (int) Math.min(9, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(stampS - previousS)))));
    DoubleFunction<String> spelt =
        timeS ->
            BigDecimal.valueOf(timeS)
                .setScale(Math.max(3, decimals), RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    return "line "
        + line
        + ": time "
        + verb
        + " from "
        + spelt.apply(previousS)
        + " to "
        + spelt.apply(stampS)
        + " s.";
  }
}
