package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * LabVIEW's measurement file, {@code .lvm}. Its X_Value columns may be empty, and its header may
 * come again before each segment.
 */
final class LabView {

  private LabView() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("LabVIEW Measurement.*", 1) < 0) {
      return Optional.empty();
    }
    int top = text.require("X_Value.*", "the labels");
    HeadRow labels = text.row(top);
    HeadRow units = text.row(text.find("Y_Unit_Label.*", top));
    boolean timed = !text.row(text.below(top)).cell(0).isEmpty();
    List<Column> columns =
        IntStream.range(0, labels.filledWidth())
            .filter(
                index -> index < labels.filledWidth() - 1 || !labels.cell(index).equals("Comment"))
            .mapToObj(
                index ->
                    labels.cell(index).equals("X_Value")
                        ? new Column("X_Value", "s", timed ? Use.CLOCK : Use.UNREAD)
                        : new Column(labels.cell(index), units.cell(index), Use.SIGNAL))
            .toList();
    // The interval has only six decimals, so the times are better. It is 1 where the program gave
    // none.
    double intervalS =
        timed
            ? 1
            : HeaderNumbers.decimal(
                text.row(text.require("Delta_X.*", "the interval")).cell(1), "the interval");
    return Optional.of(
        Description.of(
            "labview",
            text,
            top + 1,
            columns,
            intervalS == 1 ? Double.NaN : HeaderNumbers.rateOf(intervalS),
            Layout.Interruption.REPEATED_HEADER));
  }
}
