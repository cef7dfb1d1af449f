package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The OpenBCI GUI: lines that start with %, then a counter and the channels in µV. Before version 5
 * it wrote no labels.
 */
final class OpenBci {

  private OpenBci() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("%OpenBCI Raw.*", 1) < 0) {
      return Optional.empty();
    }
    double rateHz =
        HeaderNumbers.decimal(text.value("%Sample Rate = ([\\d.,]*\\d).*", "the rate"), "the rate");
    int channels =
        HeaderNumbers.whole(
            text.value("%Number of channels = (\\d+).*", "the number of channels"),
            "the number of channels",
            1,
            64);
    int first = text.require("[^%].*", "the samples");
    HeadRow top = text.row(first);
    boolean labelled = !NumberStyle.looksNumeric(top.cell(0));
    List<Column> columns =
        IntStream.range(0, top.filledWidth())
            .mapToObj(
                index -> {
                  String label = labelled ? top.cell(index) : "column " + (index + 1);
                  return index >= 1 && index <= channels
                      ? new Column(label, "uV", Use.EMG)
                      : label.equals("Timestamp")
                          ? new Column(label, "", Use.CLOCK)
                          : new Column(label, "", Use.OTHER);
                })
            .toList();
    return Optional.of(
        Description.of(
            "openbci-gui",
            text,
            labelled ? first + 1 : first,
            columns,
            rateHz,
            Layout.Interruption.NONE));
  }
}
