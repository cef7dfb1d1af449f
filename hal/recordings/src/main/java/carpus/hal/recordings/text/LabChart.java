package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Units;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * ADInstruments' LabChart: lines such as {@code Interval=}, then rows that may start with a time
 * and end in a comment.
 */
final class LabChart {

  private LabChart() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("Interval=.*", 1) < 0) {
      return Optional.empty();
    }
    String[] interval =
        text.row(text.require("Interval=.*", "the interval")).cell(1).split(" +", 2);
    double intervalS =
        HeaderNumbers.decimal(interval[0], "the interval")
            * Units.SECONDS_PER.getOrDefault(Units.spell(interval[interval.length - 1]), 1.0);
    HeadRow titles = text.row(text.require("ChannelTitle=.*", "the channels' titles"));
    HeadRow units = text.row(text.find("UnitName=.*", text.head().size()));
    HeadRow ranges = text.row(text.find("Range=.*", text.head().size()));
    int first = text.require("(?![A-Za-z]+=).+", "the samples");
    long cells =
        text.row(first).cells().stream()
            .takeWhile(cell -> !cell.isEmpty() && !cell.startsWith("#"))
            .count();
    List<Column> columns = new ArrayList<>();
    for (long extra = cells - (titles.filledWidth() - 1); extra > 0; extra--) {
      columns.add(new Column(columns.isEmpty() ? "Time" : "Date", "", Use.UNREAD));
    }
    for (int index = 1; index < titles.filledWidth(); index++) {
      String unit =
          units.cell(index).isEmpty() || units.cell(index).equals("*")
              ? ranges.cell(index).replaceFirst("^\\S* *", "")
              : units.cell(index);
      columns.add(new Column(titles.cell(index), unit, Use.SIGNAL));
    }
    return Optional.of(
        Description.of(
            "labchart",
            text,
            first,
            columns,
            HeaderNumbers.rateOf(intervalS),
            Layout.Interruption.NEXT_BLOCK));
  }
}
