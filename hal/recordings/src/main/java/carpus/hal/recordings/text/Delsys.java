package carpus.hal.recordings.text;

import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Heading;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The three exports of Delsys's programs. In each, a slow channel is packed at the top of its
 * column.
 */
final class Delsys {
  private static final Pattern CHANNEL_LINE =
      Pattern.compile(
          "\"?Label: (.*) Sampling frequency: (\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?) Number of"
              + " points: (\\d{1,12}) .*?(?<!Domain )Unit: (.*?) ?Domain Unit:.*");

  private static final Pattern LABEL_AND_RATE = Pattern.compile("(.+) \\(([\\d.,]+)\\)");

  private Delsys() {}

  /** EMGworks and its file utility: a line for each channel, and a time column before each. */
  static Optional<Description> emgWorks(TextSource text) throws IOException {
    Map<String, Column> stated = new HashMap<>();
    int headerLines = 0;
    for (int index = 0; index < text.head().size(); index++) {
      Matcher parts = CHANNEL_LINE.matcher(text.titleLine(index));
      if (parts.matches()) {
        String label = parts.group(1).strip();
        stated.put(
            label,
            new Column(
                label,
                parts.group(4),
                Use.SIGNAL,
                Double.parseDouble(parts.group(2).replace(',', '.')),
                Long.parseLong(parts.group(3))));
        headerLines = index + 1;
      }
    }
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = Layout.of(text, headerLines);
    return Optional.of(
        new Description(
            "delsys-csv",
            layout,
            PlainText.columns(layout).stream()
                .map(column -> stated.getOrDefault(column.label(), column))
                .toList(),
            Double.NaN));
  }

  /**
   * Rows of sensors, modes, labels and rates, and perhaps one of intervals. A time column has no
   * rate.
   */
  static Optional<Description> discover(TextSource text) throws IOException {
    if (text.find("Application:.*Trigno Discover.*", 1) < 0) {
      return Optional.empty();
    }
    int rates = text.require(".*\\d ?Hz.*", "the rates");
    int modes = text.above(text.above(rates));
    HeadRow labels = text.row(text.above(rates));
    HeadRow rateRow = text.row(rates);
    HeadRow sensors =
        text.row(text.row(modes).cell(0).startsWith("sensor mode") ? text.above(modes) : modes);
    List<Column> columns =
        IntStream.range(0, labels.filledWidth())
            .mapToObj(
                index ->
                    labels.cell(index).isEmpty() || Heading.of(labels.cell(index), "").isTime()
                        ? new Column(labels.cell(index), "", Use.UNREAD)
                        : channel(
                            sensors.spanning(index),
                            labels.cell(index),
                            rateRow.cell(index).replace("Hz", "")))
            .toList();
    boolean hasIntervals =
        text.row(text.below(rates)).cells().stream().anyMatch(cell -> cell.endsWith(" s"));
    return Optional.of(
        Description.of(
            "delsys-discover",
            text,
            (hasIntervals ? text.below(rates) : rates) + 1,
            columns,
            Double.NaN,
            Layout.Interruption.NONE));
  }

  /**
   * The example programs of the API: a row of sensors, and one of labels with their rates in
   * brackets.
   */
  static Optional<Description> api(TextSource text) throws IOException {
    int sensors = text.find("\\(\\d+\\).*", 3);
    if (sensors < 0) {
      return Optional.empty();
    }
    HeadRow labels = text.row(text.below(sensors));
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < labels.filledWidth(); index++) {
      Matcher label = LABEL_AND_RATE.matcher(labels.cell(index));
      if (!label.matches()) {
        return Optional.empty();
      }
      columns.add(channel(text.row(sensors).spanning(index), label.group(1), label.group(2)));
    }
    return Optional.of(
        Description.of(
            "delsys-api",
            text,
            text.below(sensors) + 1,
            columns,
            Double.NaN,
            Layout.Interruption.NONE));
  }

  /** Every sensor calls its channel EMG 1, and may itself be called EMG. */
  private static Column channel(String sensor, String label, String rate) {
    Heading heading = Heading.of(label, "");
    return new Column(
        sensor + ": " + label,
        heading.unit(),
        heading.kind() == Channel.Kind.EMG
            ? Use.EMG
            : heading.kind() == Channel.Kind.ANGLE ? Use.SIGNAL : Use.OTHER,
        HeaderNumbers.decimal(rate, "a rate"),
        SampleTiming.UNSTATED);
  }
}
