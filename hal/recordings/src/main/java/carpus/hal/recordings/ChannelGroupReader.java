package carpus.hal.recordings;

import carpus.hal.BadInputException;
import carpus.hal.FileProblems;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One pass over channels that are sampled alike, in their units. Its complaints name the file. */
public final class ChannelGroupReader implements AutoCloseable {
  /** A cue of 1 may come back from an EDF a step too large. */
  private static final double LARGEST_CUE = 1.001;

  private final RecordingFile file;
  private final SignalFile.Cursor cursor;
  private final SampleTiming timing;
  private final ChannelStatistics[] statistics;
  private final double[] factors;
  private final double[] values;
  private final int[] cues;
  private final double[] codes;
  private double timeS = Double.NaN;
  private long rowCount;
  private boolean hasEnded;

  public ChannelGroupReader(RecordingFile file, List<Channel> channels) {
    this.file = file;
    timing = channels.get(0).timing();
    statistics = channels.stream().map(ChannelStatistics::new).toArray(ChannelStatistics[]::new);
    factors = channels.stream().mapToDouble(Channel::factor).toArray();
    values = new double[channels.size()];
    cues =
        IntStream.range(0, values.length)
            .filter(i -> channels.get(i).kind() == Channel.Kind.CUE)
            .toArray();
    codes = new double[values.length];
    Arrays.fill(codes, Double.NaN);
    try {
      cursor = file.signals().open(channels);
    } catch (IOException e) {
      throw FileProblems.reading(file.input().file(), e);
    }
  }

  /** Channels that are sampled alike together, in the order in which each group first comes. */
  public static List<List<Channel>> group(List<Channel> channels) {
    return List.copyOf(
        channels.stream()
            .collect(
                Collectors.groupingBy(Channel::timing, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  public boolean next() {
    if (hasEnded) {
      return false;
    }
    try {
      timeS = cursor.next(values);
      ReadLimits.checkDuration(timeS - timing.startS());
    } catch (IOException e) {
      throw FileProblems.reading(file.input().file(), e);
    } catch (BadInputException e) {
      throw e.in(file.input().file());
    }
    hasEnded = Double.isNaN(timeS);
    if (hasEnded) {
      checkCount();
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      // Adding zero makes a negative zero plain.
      values[i] = values[i] * factors[i] + 0.0;
    }
    for (int i : cues) {
      values[i] = cue(i);
    }
    for (int i = 0; i < values.length; i++) {
      statistics[i].add(values[i]);
    }
    rowCount++;
    return true;
  }

  /** NaN at the end. */
  public double timeS() {
    return timeS;
  }

  /** NaN where a channel has no sample. The next row overwrites them. */
  public double[] values() {
    return values;
  }

  void skipToEnd() {
    boolean more = true;
    while (more) {
      more = next();
    }
  }

  List<ChannelStatistics> statistics() {
    return List.of(statistics);
  }

  @Override
  public void close() {
    try {
      cursor.close();
    } catch (IOException e) {
      throw FileProblems.reading(file.input().file(), e);
    }
  }

  /** A class code stands until the next. One that has no name gives NaN. */
  private double cue(int i) {
    Channel channel = statistics[i].channel();
    if (channel.isOfClasses()) {
      codes[i] = Double.isNaN(values[i]) ? codes[i] : Math.rint(100 * values[i]) / 100;
      return channel.cueOfCode().getOrDefault(codes[i] + 0.0, Double.NaN);
    }
    if (Math.abs(values[i]) > LARGEST_CUE) {
      throw new BadInputException(
              Formatting.quote(channel.label())
                  + " is "
                  + Formatting.number(values[i])
                  + " at "
                  + Formatting.number(timeS)
                  + " s, and a cue lies from -1 to 1.",
              ReadingRemedy.NAME_CLASSES,
              channel.column() + 1)
          .in(file.input().file());
    }
    return values[i];
  }

  private void checkCount() {
    if (timing.statedCount() != SampleTiming.UNSTATED && rowCount < timing.statedCount()) {
      file.warn(
          "its header promises "
              + timing.statedCount()
              + " samples of "
              + Formatting.quote(statistics[0].channel().label())
              + ", but there are "
              + rowCount
              + ". Check that the file is whole.");
    }
  }
}
