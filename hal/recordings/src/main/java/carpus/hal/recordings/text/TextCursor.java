package carpus.hal.recordings.text;

import carpus.hal.BadInputException;
import carpus.hal.Complaint;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads columns that share their times. */
final class TextCursor implements SignalFile.Cursor {
  /**
   * Where one channel's samples are among the rows.
   *
   * @param timebase absent if no column has its times
   * @param rowsPerSample more than 1 where the exporter filled in the rows between
   */
  record Placement(@Nullable Timebase timebase, int rowsPerSample) {}

  private final SampleRows rows;
  private final Input input;
  private final Channel[] channels;
  private final SampleTiming timing;
  private final Placement placement;
  private final boolean forgivesStrayLetters;
  private final @Nullable GapWatch gaps;
  private long index;

  private boolean hasWarnedOfTime;

  TextCursor(
      SampleRows rows,
      Input input,
      List<Channel> channels,
      Placement placement,
      boolean forgivesStrayLetters) {
    this.rows = rows;
    this.input = input;
    this.channels = channels.toArray(Channel[]::new);
    this.placement = placement;
    this.forgivesStrayLetters = forgivesStrayLetters;
    timing = channels.get(0).timing();
    gaps = placement.timebase() == null ? null : new GapWatch(placement.timebase());
  }

  @Override
  public double next(double[] values) throws IOException {
    double timeS = read(values);
    if (Double.isNaN(timeS) && gaps != null) {
      report(gaps.end());
    }
    return timeS;
  }

  private double read(double[] values) throws IOException {
    if (index == timing.statedCount()) {
      return Double.NaN;
    }
    for (int row = index == 0 ? 1 : placement.rowsPerSample(); row > 0; row--) {
      if (!rows.next()) {
        return Double.NaN;
      }
    }
    Timebase timebase = placement.timebase();
    double stampS = timebase == null ? 0 : timebase.seconds(rows.stamp(timebase.column()));
    if (timebase != null && Double.isNaN(stampS)) {
      if (!hasEnded(timebase.column())) {
        rows.endOrRefuse(timebase.column());
      }
      return Double.NaN;
    }
    for (int i = 0; i < channels.length; i++) {
      values[i] = rows.number(channels[i].column());
      if (Double.isNaN(values[i]) && !mayBeMissing(channels[i])) {
        values[i] = withoutStrayLetter(channels[i].column());
        if (Double.isNaN(values[i]) && !rows.endOrRefuse(channels[i].column())) {
          return Double.NaN;
        }
      }
    }
    if (timebase == null || gaps == null) {
      return timing.timeS(index++);
    }
    report(gaps.take(stampS, rows.cells().line()));
    return timebase.timeS(index++, stampS, gaps.coarsestS());
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private boolean mayBeMissing(Channel channel) {
    Cells cells = rows.cells();
    if (channel.kind() == Channel.Kind.EMG) {
      return false;
    }
    if (cells.isEmpty(channel.column()) || NumberStyle.meansMissing(cells.text(channel.column()))) {
      return true;
    }
    if (!channel.isLabel()) {
      input.warn(
          "column "
              + Formatting.quote(channel.label())
              + " holds some text, which is passed over.");
    }
    return !channel.isLabel();
  }

  private double withoutStrayLetter(int column) {
    String cell = rows.cells().text(column);
    return forgivesStrayLetters && cell.matches("-?\\d{1,9}(\\.\\d{1,9})?[A-Za-z]")
        ? Double.parseDouble(cell.substring(0, cell.length() - 1))
        : Double.NaN;
  }

  /** A column with a clock of its own may end before the others do. */
  private boolean hasEnded(int timeColumn) throws IOException {
    long line = rows.cells().line();
    if (!isBlank(timeColumn)) {
      return false;
    }
    while (rows.next()) {
      if (!isBlank(timeColumn)) {
        throw new BadInputException(
            "line "
                + line
                + " has no time and no samples, but later lines do. Correct or remove that line.");
      }
    }
    return true;
  }

  private boolean isBlank(int timeColumn) {
    return rows.cells().isEmpty(timeColumn)
        && Stream.of(channels).allMatch(channel -> rows.cells().isEmpty(channel.column()));
  }

  private void report(@Nullable String place) {
    Timebase timebase = placement.timebase();
    if (place == null || timebase == null || hasWarnedOfTime) {
      return;
    }
    if (!timebase.overruled()) {
      throw new BadInputException(
          place, ReadingRemedy.SPLIT_OR_STATE_RATE, Formatting.number(timebase.rateHz()));
    }
    hasWarnedOfTime = true;
    input.warn(Complaint.of(place, ReadingRemedy.ROWS_SPACED_EVENLY));
  }
}
