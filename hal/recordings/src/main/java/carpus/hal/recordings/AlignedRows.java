package carpus.hal.recordings;

import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.SampleTiming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Channels of any rates on the rows of the EMG, or of the fastest channel if there is none. Each
 * sample goes on the row that is nearest in time.
 */
public final class AlignedRows implements AutoCloseable {
  private final RecordingFile file;
  private final List<List<Channel>> groups;
  private final List<ChannelGroupReader> readers = new ArrayList<>();
  private final int[][] places;
  private final long[] placedRows;
  private final double halfPeriodS;
  private final double[] values;
  private final boolean[] sampled;
  private boolean started;

  public AlignedRows(RecordingFile file, List<Channel> channels) {
    this.file = file;
    SampleTiming lead = lead(channels);
    groups =
        ChannelGroupReader.group(channels).stream()
            .sorted(Comparator.comparing(group -> !group.get(0).timing().equals(lead)))
            .toList();
    places =
        groups.stream()
            .map(group -> group.stream().mapToInt(channels::indexOf).toArray())
            .toArray(int[][]::new);
    placedRows = new long[groups.size()];
    halfPeriodS = 0.5 / lead.rateHz();
    values = new double[channels.size()];
    sampled = new boolean[channels.size()];
  }

  /** The timing of the rows. They end with the shortest of the fastest EMG channels. */
  static SampleTiming lead(List<Channel> channels) {
    return Collections.max(
            channels,
            Comparator.comparing((Channel channel) -> channel.kind() == Channel.Kind.EMG)
                .thenComparingDouble(channel -> channel.timing().rateHz())
                .thenComparingLong(
                    channel ->
                        channel.kind() == Channel.Kind.EMG
                            ? -channel.timing().statedCount()
                            : channel.timing().statedCount()))
        .timing();
  }

  public boolean next() {
    if (!started) {
      start();
    }
    if (!readers.get(0).next()) {
      return false;
    }
    place(0);
    for (int group = 1; group < places.length; group++) {
      for (int place : places[group]) {
        values[place] = Double.NaN;
        sampled[place] = false;
      }
      ChannelGroupReader reader = readers.get(group);
      boolean placed = false;
      for (; reader.timeS() < timeS() + halfPeriodS; reader.next()) {
        place(group);
        placed = true;
      }
      placedRows[group] += placed ? 1 : 0;
    }
    return true;
  }

  public double timeS() {
    return readers.get(0).timeS();
  }

  /** False where a slow channel is between two of its rows. */
  boolean isSampled(int channel) {
    return sampled[channel];
  }

  /** NaN where a channel has no sample. The next row overwrites them. */
  public double[] values() {
    return values;
  }

  /**
   * After the last row: warns of what is wrong with the channels, and of samples that found no row.
   */
  public void review(boolean reportsLeftOut) {
    readers.forEach(ChannelGroupReader::skipToEnd);
    SignalQuality.warnings(
            readers.stream().flatMap(reader -> reader.statistics().stream()).toList())
        .forEach(file.input()::warn);
    for (int group = 1; reportsLeftOut && group < places.length; group++) {
      ChannelStatistics stats = readers.get(group).statistics().get(0);
      if (stats.rowCount() > placedRows[group]) {
        file.warn(
            stats.rowCount()
                - placedRows[group]
                + " of the "
                + stats.rowCount()
                + " samples of "
                + Formatting.quote(stats.channel().label())
                + " fall after or between the rows, and are left out. BDF keeps them all.");
      }
    }
  }

  @Override
  public void close() {
    readers.forEach(ChannelGroupReader::close);
  }

  private void start() {
    started = true;
    groups.forEach(group -> readers.add(new ChannelGroupReader(file, group)));
    readers.stream().skip(1).forEach(ChannelGroupReader::next);
  }

  private void place(int group) {
    double[] read = readers.get(group).values();
    for (int i = 0; i < read.length; i++) {
      values[places[group][i]] = read[i];
      sampled[places[group][i]] = true;
    }
  }
}
