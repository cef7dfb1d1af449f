package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.SampleTiming;
import java.io.IOException;
import java.util.List;

/**
 * What a text file's header says of its table, or what has been guessed of it.
 *
 * @param rateHz that of its rows; NaN if it is not stated
 */
record Description(String format, Layout layout, List<Column> columns, double rateHz) {
  /** What a column holds. */
  enum Use {
    /** Whatever its label and unit say. */
    SIGNAL,
    EMG,
    /** No signal of the body, whatever its label says. */
    OTHER,
    /** The time of the columns after it. */
    CLOCK,
    /** It tells nothing that the header does not. */
    UNREAD
  }

  /**
   * One column.
   *
   * @param rateHz NaN unless it has its own, and is then packed at the top
   */
  record Column(String label, String unit, Use use, double rateHz, long count) {
    Column(String label, String unit, Use use) {
      this(label, unit, use, Double.NaN, SampleTiming.UNSTATED);
    }

    Heading heading() {
      return Heading.of(label, unit);
    }
  }

  /** For a program whose samples start on a known line, counted from 0. */
  static Description of(
      String format,
      TextSource text,
      int firstLine,
      List<Column> columns,
      double rateHz,
      Layout.Interruption interruption)
      throws IOException {
    return new Description(
        format,
        Layout.stated(text, firstLine, columns.stream().map(Column::label).toList(), interruption),
        columns,
        rateHz);
  }
}
