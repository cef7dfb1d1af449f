package carpus.hal.recordings.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ColumnChoice;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import carpus.hal.recordings.signals.Units;
import carpus.hal.recordings.text.Description.Column;
import carpus.hal.recordings.text.Description.Use;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes channels of a table that has been described, by a program's header or by guessing. */
final class DescribedText {
  /** Enough rows to average out the rounding of time stamps. */
  private static final int ROWS_FOR_RATE = 8192;

  private static final int MOST_STAMPS = 1 << 21;

  /** A second clock that starts further off, such as the time of day, is only one more column. */
  private static final double SAME_START_S = 60;

  private final TextSource text;
  private final Input input;
  private final Description description;
  private final Layout layout;
  private final List<Column> columns;
  private final boolean headless;
  private @Nullable ColumnLengths lengths;

  private DescribedText(TextSource text, Description description) {
    this.text = text;
    this.description = description;
    input = text.input();
    layout = description.layout();
    columns = description.columns();
    headless = description.format().equals(BiometricsText.FORMAT);
  }

  static SignalFile read(TextSource text, Description description) throws IOException {
    return new DescribedText(text, description).read();
  }

  private SignalFile read() throws IOException {
    NavigableMap<Integer, Timebase> clocks = clocks(timeUnits());
    var file = new TextFile(description.format(), text, layout);
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      if (clocks.containsKey(index) || column.use() == Use.UNREAD) {
        continue;
      }
      if (!layout.numeric().get(index) && kind(column) == Channel.Kind.OTHER) {
        file.addText(column.label());
      } else if (clocks.isEmpty()) {
        Channel channel = channel(index, timingWithoutClock(index));
        file.add(headless ? channel.clippingAt(4000) : channel, new TextCursor.Placement(null, 1));
      } else {
        Timebase clock =
            requireNonNullElse(clocks.floorEntry(index), clocks.firstEntry()).getValue();
        Timebase own = Double.isNaN(column.rateHz()) ? clock : clock.at(column.rateHz());
        file.add(
            channel(index, new SampleTiming(own.rateHz(), own.startS(), column.count())),
            new TextCursor.Placement(own, 1));
      }
    }
    return file;
  }

  private SampleTiming timingWithoutClock(int index) throws IOException {
    Column column = columns.get(index);
    if (!Double.isNaN(column.rateHz())) {
      return new SampleTiming(column.rateHz(), 0, lengths().length(index));
    }
    if (!Double.isNaN(description.rateHz())) {
      return new SampleTiming(input.agreedRateHz(description.rateHz()), 0, SampleTiming.UNSTATED);
    }
    double rowRateHz =
        input.statedRateHz(
            layout.hasHeader()
                ? "has no time column that holds numbers"
                : "has no header and no time column");
    // Only a channel that is not EMG can be packed, so a file of EMG alone is spared the pass.
    if (kind(column) == Channel.Kind.EMG || kind(column) == Channel.Kind.CUE) {
      return new SampleTiming(rowRateHz, 0, SampleTiming.UNSTATED);
    }
    double rateHz = lengths().rateHz(index, column.label(), rowRateHz);
    return new SampleTiming(
        rateHz,
        0,
        rateHz == rowRateHz && layout.hasHeader()
            ? SampleTiming.UNSTATED
            : lengths().length(index));
  }

  private ColumnLengths lengths() throws IOException {
    if (lengths == null) {
      lengths = new ColumnLengths(text, layout, headless);
    }
    return lengths;
  }

  private Channel channel(int index, SampleTiming timing) {
    Column column = columns.get(index);
    return Channel.of(index, column.label(), column.unit(), timing).as(kind(column));
  }

  private static Channel.Kind kind(Column column) {
    return switch (column.use()) {
      case SIGNAL -> column.heading().kind();
      case EMG -> Channel.Kind.EMG;
      case OTHER, CLOCK, UNREAD -> Channel.Kind.OTHER;
    };
  }

  /** The time columns, with their units. */
  private Map<Integer, String> timeUnits() {
    String stated = input.options().time();
    if (stated == null) {
      return indices()
          .filter(index -> columns.get(index).use() == Use.CLOCK)
          .collect(
              Collectors.toMap(index -> index, index -> columns.get(index).heading().timeUnit()));
    }
    if (stated.equals("none")) {
      return Map.of();
    }
    ColumnChoice choice = ColumnChoice.parse(stated);
    int index =
        choice.in(
            indices().collect(Collectors.toMap(each -> each, each -> columns.get(each).label())),
            ColumnChoice.Option.TIME);
    if (!choice.unit().isEmpty() && !Units.SECONDS_PER.containsKey(choice.unit())) {
      throw ReadingRemedy.NOT_A_TIME_UNIT.refusal(Formatting.quote(choice.unit()));
    }
    return Map.of(
        index, choice.unit().isEmpty() ? columns.get(index).heading().timeUnit() : choice.unit());
  }

  private NavigableMap<Integer, Timebase> clocks(Map<Integer, String> units) throws IOException {
    Map<Integer, DoubleStream.Builder> stamps = new TreeMap<>();
    units.keySet().forEach(column -> stamps.put(column, DoubleStream.builder()));
    int rowCount = 0;
    try (SampleRows rows = layout.open(text)) {
      int wanted = units.isEmpty() ? 2 : Math.min(ROWS_FOR_RATE, MOST_STAMPS / units.size());
      for (; rowCount < wanted && rows.next(); rowCount++) {
        stamps.forEach(
            (column, seen) ->
                DoubleStream.of(rows.stamp(column)).filter(Double::isFinite).forEach(seen));
      }
    }
    if (rowCount < 2) {
      throw new BadInputException("has fewer than two rows of samples. Choose a longer recording.");
    }
    // One rate from the user cannot speak for several clocks.
    Double userRateHz = units.size() == 1 ? input.options().rateHz() : null;
    NavigableMap<Integer, Timebase> clocks = new TreeMap<>();
    stamps.forEach(
        (column, seen) -> {
          var first =
              new Stamps(
                  column,
                  columns.get(column).label(),
                  requireNonNull(units.get(column)),
                  layout.clockTimes().get(column),
                  seen.build().toArray());
          clocks.put(
              column,
              Double.isNaN(description.rateHz())
                  ? Timebase.of(first, userRateHz)
                  : Timebase.checking(
                      first, input.agreedRateHz(description.rateHz()), userRateHz != null));
        });
    double firstS = clocks.isEmpty() ? 0 : clocks.firstEntry().getValue().firstStampS();
    clocks.values().removeIf(clock -> Math.abs(clock.firstStampS() - firstS) > SAME_START_S);
    return clocks;
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, columns.size()).boxed();
  }
}
