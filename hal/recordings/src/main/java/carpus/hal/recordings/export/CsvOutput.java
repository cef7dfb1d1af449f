package carpus.hal.recordings.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Writes CSV a cell at a time. An unknown number is an empty cell. */
public final class CsvOutput {
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
  private static final int DECIMALS = 6;
  private static final int SAMPLE_DIGITS = 10;
  private static final int LONGEST_NUMBER_CHARS = 22;

  private final Writer out;
  private char[] row = new char[256];
  private int length;

  public CsvOutput(Writer out, List<String> header) throws IOException {
    this.out = out;
    header.forEach(this::word);
    endRow();
  }

  /** One of Carpus's own words, which need no quoting. */
  public CsvOutput word(String word) {
    makeRoom(word.length() + 1);
    word.getChars(0, word.length(), row, length);
    length += word.length();
    row[length++] = ',';
    return this;
  }

  /** With six decimals. */
  public CsvOutput number(double value) {
    if (Math.abs(value) < 1e12) {
      decimal(value < 0, scale(value, DECIMALS), DECIMALS);
      return this;
    }
    return word(Double.isFinite(value) ? String.format(Locale.ROOT, "%.6f", value) : "");
  }

  public void endRow() throws IOException {
    row[length - 1] = '\n';
    out.write(row, 0, length);
    length = 0;
  }

  /** A user's text, on one line. An apostrophe keeps a spreadsheet from running it as a formula. */
  void text(String text) {
    if (text.isEmpty()) {
      word(text);
      return;
    }
    String line = text.replaceAll("\\p{Cc}", " ").strip();
    word('"' + (line.matches("(?s)[-+=@].*") ? "'" : "") + line.replace("\"", "\"\"") + '"');
  }

  /** To the nanosecond, so that a rate such as 2048 Hz is read back as itself. */
  void time(double seconds) {
    trimmed(seconds, Math.abs(seconds) < 1e6 ? 9 : DECIMALS);
  }

  /** With ten significant digits or six decimals, whichever is finer, for EMG may be in volts. */
  void sample(double value) {
    double size = Math.abs(value);
    int decimals = DECIMALS;
    if (Math.rint(size * POWERS[DECIMALS]) / POWERS[DECIMALS] != size) {
      while (decimals < POWERS.length && size * POWERS[decimals] < POWERS[SAMPLE_DIGITS - 1]) {
        decimals++;
      }
    }
    trimmed(value, decimals);
  }

  private void trimmed(double value, int decimals) {
    if (decimals < POWERS.length && Math.abs(value) < 1e9) {
      long scaled = scale(value, decimals);
      int kept = decimals;
      for (; kept > 0 && scaled % 10 == 0; kept--) {
        scaled /= 10;
      }
      decimal(value < 0, scaled, kept);
    } else {
      word(Double.isFinite(value) ? String.valueOf(value) : "");
    }
  }

  private static long scale(double value, int decimals) {
    return Math.round(Math.abs(value) * POWERS[decimals]);
  }

  /** {@code String.format} would take most of a conversion, and a {@code StringBuilder} a third. */
  private void decimal(boolean negative, long scaled, int decimals) {
    makeRoom(LONGEST_NUMBER_CHARS);
    if (negative && scaled > 0) {
      row[length++] = '-';
    }
    int digits = decimals + 1;
    while (digits < POWERS.length && scaled >= POWERS[digits]) {
      digits++;
    }
    length += decimals > 0 ? digits + 1 : digits;
    int place = length;
    long rest = scaled;
    for (int digit = 1; digit <= digits; digit++) {
      row[--place] = (char) ('0' + rest % 10);
      rest /= 10;
      if (digit == decimals) {
        row[--place] = '.';
      }
    }
    row[length++] = ',';
  }

  private void makeRoom(int characters) {
    if (length + characters > row.length) {
      row = Arrays.copyOf(row, 2 * (length + characters));
    }
  }
}
