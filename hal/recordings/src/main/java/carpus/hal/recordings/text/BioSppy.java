package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** BioSPPy's simple text format: lines such as {@code # Labels:= EMG}, then the samples. */
final class BioSppy {

  private BioSppy() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("# Simple Text Format.*", 1) < 0
        || text.find("# Sampling Rate.*", text.head().size()) < 0) {
      return Optional.empty();
    }
    double rateHz =
        HeaderNumbers.decimal(
            text.value("# Sampling Rate \\(Hz\\):= *([\\d.,]*\\d).*", "the rate"), "the rate");
    int first = text.require("[^#].*", "the samples");
    List<String> labels = List.of(text.valueOrEmpty("# Labels:=(.*)").split("\t", -1));
    String unit = text.valueOrEmpty("# Units:=(.*)");
    List<Column> columns =
        IntStream.range(0, text.row(first).filledWidth())
            .mapToObj(
                index ->
                    new Column(
                        index < labels.size() && !labels.get(index).isBlank()
                            ? labels.get(index)
                            : "column " + (index + 1),
                        unit,
                        Use.SIGNAL))
            .toList();
    return Optional.of(
        Description.of("biosppy", text, first, columns, rateHz, Layout.Interruption.NONE));
  }
}
