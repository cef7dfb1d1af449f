package carpus.hal.recordings.text;

import carpus.hal.Checks;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Vicon Nexus: sections, of which Devices has a line for the rate, and rows of devices, labels and
 * units.
 */
final class Vicon {

  private Vicon() {}

  static Optional<Description> describe(TextSource text) throws IOException {

    if (text.find("(?:Devices|Events|Trajectories|Model Outputs|Joints|Segments)[\",;\\s]*", 1) < 0
        || text.find("Frame\\W+Sub ?Frame.*", text.head().size()) < 0) {
      return Optional.empty();
    }
    int section = text.find("Devices[\",;\\s]*", text.head().size());
    Checks.require(
        section >= 0,
        "is a Vicon export with no Devices section near its start. Export the devices by"
            + " themselves.");
    int rate = text.below(section);
    int labelLine = text.below(text.below(rate));
    int unitLine = text.row(text.below(labelLine)).cell(0).isEmpty() ? text.below(labelLine) : -1;
    HeadRow devices = text.row(text.below(rate));
    HeadRow labels = text.row(labelLine);
    HeadRow units = text.row(unitLine);
    List<Column> columns =
        IntStream.range(0, labels.filledWidth())
            .mapToObj(
                index -> {
                  String device = devices.spanning(index);
                  String label = labels.cell(index);
                  return new Column(
                      NumberStyle.looksNumeric(label) ? device + " " + label : label,
                      units.cell(index),
                      Heading.of(label, units.cell(index)).isEmgOf(device) ? Use.EMG : Use.SIGNAL);
                })
            .toList();
    return Optional.of(
        Description.of(
            "vicon-nexus",
            text,
            Math.max(labelLine, unitLine) + 1,
            columns,
            HeaderNumbers.decimal(text.row(rate).cell(0), "the rate"),
            Layout.Interruption.NEXT_SECTION));
  }
}
