package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;

/** How large a recording may be. docs/formats.md lists these. */
public final class ReadLimits {
  public static final int COLUMNS = 2048;
  public static final int LINE_CHARS = 1 << 20;
  public static final int RATE_HZ = 50_000;
  public static final int ANNOTATIONS = 200_000;
  static final int UNPACKED_GIGABYTES = 64;

  /** Signals shrink tenfold at best. Past this size and this ratio, a file only wastes time. */
  static final long FREELY_UNPACKED_BYTES = 256L << 20;

  static final int PACKING_RATIO = 200;
  private static final int DURATION_HOURS = 48;

  /** Far beyond any amplifier's units or any clock, and small enough to cube. */
  private static final double LARGEST_VALUE = 1e19;

  private ReadLimits() {}

  public static void checkColumns(long count) {
    if (count > COLUMNS) {
      throw new BadInputException(
          "has more than "
              + COLUMNS
              + " columns or channels, which is the limit. Export fewer, with one column for each"
              + " channel.");
    }
  }

  public static void checkDuration(double durationS) {
    if (durationS > DURATION_HOURS * 3600) {
      throw new BadInputException(
          "lasts more than "
              + DURATION_HOURS
              + " hours, which is the limit. Check its rate and its unit of time, or split it.");
    }
  }

  /** NaN for a number that no amplifier gives, and that would overflow a sum of squares. */
  public static double usable(double value) {
    return Math.abs(value) <= LARGEST_VALUE ? value : Double.NaN;
  }

  public static BadInputException longLine(long line) {
    return new BadInputException(
        "line "
            + line
            + " is longer than the limit of "
            + LINE_CHARS
            + " characters. Look for an unclosed quote there, or export one row for each sample.");
  }
}
