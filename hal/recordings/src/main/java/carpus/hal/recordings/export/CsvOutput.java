package carpus.hal.recordings.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Writes CSV a cell at a time. An unknown number is an empty cell. */
public final class CsvOutput {
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
  private static final int DECIMALS = 6;
  private static final int SAMPLE_DIGITS = 10;

  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  public CsvOutput(Writer out, List<String> header) throws IOException {
    this.out = out;
    header.forEach(this::word);
    endRow();
  }

  /** One of Carpus's own words, which need no quoting. */
  public CsvOutput word(String word) {
    row.append(word).append(',');
    return this;
  }

  /** With six decimals. */
  public CsvOutput number(double value) {
    if (Math.abs(value) < 1e12) {
      append(value, DECIMALS);
    } else if (Double.isFinite(value)) {
      row.append(String.format(Locale.ROOT, "%.6f", value));
    }
    row.append(',');
    return this;
  }

  public void endRow() throws IOException {
    row.setCharAt(row.length() - 1, '\n');
    out.append(row);
    row.setLength(0);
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
      append(value, decimals);
      int end = row.length();
      while (row.charAt(end - 1) == '0') {
        end--;
      }
      row.setLength(row.charAt(end - 1) == '.' ? end - 1 : end);
    } else if (Double.isFinite(value)) {
      row.append(value);
    }
    row.append(',');
  }

  /** {@code String.format} would take most of the time of {@code predict}. */
  private void append(double value, int decimals) {
    long unit = POWERS[decimals];
    long scaled = Math.round(Math.abs(value) * unit);
    if (value < 0 && scaled > 0) {
      row.append('-');
    }
    row.append(scaled / unit);
    int point = row.length();
    row.append(unit + scaled % unit).setCharAt(point, '.');
  }
}
