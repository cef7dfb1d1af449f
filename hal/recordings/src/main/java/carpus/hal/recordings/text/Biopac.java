package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Biopac's AcqKnowledge: the interval, a label and a unit on a line each for every channel, then
 * rows of names and of counts.
 */
final class Biopac {
  private static final String INTERVAL = "([\\d.,]+) m?sec/sample\\W*";

  private Biopac() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    int interval = text.find(INTERVAL, 2);
    if (interval < 0) {
      return Optional.empty();
    }
    double intervalS =
        HeaderNumbers.decimal(text.value(INTERVAL, "the interval"), "the interval")
            * (text.titleLine(interval).contains("msec") ? 1e-3 : 1);
    int channels =
        HeaderNumbers.whole(
            text.value("(\\d+) channels?\\W*", "the number of channels"),
            "the number of channels",
            1,
            400);
    int names = interval + 2 + 2 * channels;
    List<Column> columns = new ArrayList<>();
    if (!text.row(names).cell(0).matches("CH\\d+")) {
      // It may be in minutes, and then too coarse to check anything by.
      columns.add(new Column(text.row(names).cell(0), "", Use.UNREAD));
    }
    for (int line = interval + 2; line < names; line += 2) {
      columns.add(new Column(text.row(line).joined(), text.row(line + 1).joined(), Use.SIGNAL));
    }
    return Optional.of(
        Description.of(
            "biopac",
            text,
            names + 2,
            columns,
            HeaderNumbers.rateOf(intervalS),
            Layout.Interruption.NONE));
  }
}
