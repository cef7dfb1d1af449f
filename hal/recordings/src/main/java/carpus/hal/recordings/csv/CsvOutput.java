package carpus.hal.recordings.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/**
 * Writes rows of numbers and of Carpus's own words, which need no quoting. Numbers have six
 * decimals, and an unknown one is an empty cell.
 */
public final class CsvOutput {
  private static final long MILLION = 1_000_000;

  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  public CsvOutput(Writer out, List<String> header) throws IOException {
    this.out = out;
    header.forEach(this::word);
    endRow();
  }

  public CsvOutput word(String word) {
    row.append(word).append(',');
    return this;
  }

  /** {@code String.format} would take most of the time of {@code predict}. */
  public CsvOutput number(double value) {
    if (Math.abs(value) < 1e12) {
      long millionths = Math.round(Math.abs(value) * MILLION);
      if (value < 0 && millionths > 0) {
        row.append('-');
      }
      row.append(millionths / MILLION);
      int point = row.length();
      row.append(MILLION + millionths % MILLION).setCharAt(point, '.');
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
}
