package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one column's times of day, such as 10:38:01.618, in order. A date before them is passed
 * over.
 */
final class ClockTime {
  private static final double DAY_S = 86_400;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}[T"
              + " _]+)?(?:(\\d{1,3}):)?(\\d{1,2}):(\\d{1,2})(?:[.,:](\\d{1,9})\\d{0,9})?"
              + " ?(?:([AaPp])[Mm]|Z|[-+]\\d\\d:?\\d\\d)?");

  private double previousS = Double.NaN;
  private int midnights;

  static boolean is(String cell) {
    return TIME.matcher(cell).matches();
  }

  /** Seconds from the first day's midnight; NaN if it is no time. */
  double seconds(String cell) {
    Matcher time = TIME.matcher(cell);
    if (!time.matches()) {
      return Double.NaN;
    }
    long hours = Long.parseLong(requireNonNullElse(time.group(1), "0"));
    if (time.group(5) != null) {
      hours = hours % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    long whole = 3600 * hours + 60 * Long.parseLong(time.group(2)) + Long.parseLong(time.group(3));
    double timeS = Double.parseDouble(whole + "." + requireNonNullElse(time.group(4), "0"));
    midnights += timeS < previousS - DAY_S / 2 ? 1 : 0;
    previousS = timeS;
    return timeS + midnights * DAY_S;
  }
}
