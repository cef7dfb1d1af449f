package carpus.hal.recordings;

import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.Formatting;
import carpus.hal.Recording;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ReadingRemedy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A file's EMG and labels as decoders take them, in an order that its columns' does not sway. */
final class LabelledRows implements Recording {
  /** Two turns. Counts that were taken for degrees go far beyond it. */
  private static final double LARGEST_ANGLE_DEG = 720;

  private final RecordingFile file;
  private final List<Channel> emg;
  private final List<Channel> labels;
  private final List<Channel> all;
  private final EmgFormat format;

  LabelledRows(RecordingFile file) {
    this.file = file;
    emg =
        file.channels().stream()
            .filter(channel -> channel.kind() == Channel.Kind.EMG)
            .sorted(Comparator.comparingInt(LabelledRows::number))
            .toList();
    labels =
        file.channels().stream()
            .filter(Channel::isLabel)
            .sorted(Comparator.comparingInt(LabelledRows::rank))
            .toList();
    all = Stream.concat(emg.stream(), labels.stream()).toList();
    try {
      format = new EmgFormat(names(emg), rateHz());
    } catch (BadInputException e) {
      throw e.in(name());
    }
  }

  @Override
  public String name() {
    return file.input().file().toString();
  }

  @Override
  public EmgFormat format() {
    return format;
  }

  @Override
  public List<String> axes() {
    return names(labels);
  }

  @Override
  public void play(Listener listener) {
    double[] frame = new double[emg.size()];
    double[] current = new double[labels.size()];
    Arrays.fill(current, Double.NaN);
    int classes = labels.stream().map(Channel::isOfClasses).toList().indexOf(true);
    try (var rows = new AlignedRows(file, all)) {
      while (rows.next()) {
        for (int channel = 0; channel < frame.length; channel++) {
          frame[channel] = rows.values()[channel];
          if (Double.isNaN(frame[channel])) {
            throw refusal(emg.get(channel), "has no sample", rows, ReadingRemedy.CUT_OR_LEAVE_OUT);
          }
        }
        readLabels(rows, current);
        if (classes >= 0 && Double.isNaN(current[classes])) {
          listener.forgetLabels();
        }
        listener.sample(rows.timeS(), frame, current);
      }
      rows.review(false);
    }
  }

  /** A cue stands until the next one; an angle is a sample, and is not repeated. */
  private void readLabels(AlignedRows rows, double[] current) {
    for (int axis = 0; axis < current.length; axis++) {
      double value = rows.values()[emg.size() + axis];
      boolean isAngle = labels.get(axis).kind() == Channel.Kind.ANGLE;
      if (isAngle && Math.abs(value) > LARGEST_ANGLE_DEG) {
        throw refusal(
            labels.get(axis),
            "is " + Formatting.number(value) + " degrees",
            rows,
            ReadingRemedy.STATE_ANGLE_UNIT,
            labels.get(axis).column() + 1);
      }
      if (isAngle
          || !Double.isNaN(value)
          || (labels.get(axis).isOfClasses() && rows.isSampled(emg.size() + axis))) {
        current[axis] = value;
      }
    }
  }

  private BadInputException refusal(
      Channel channel,
      String problem,
      AlignedRows rows,
      ReadingRemedy remedy,
      Object... parameters) {
    return new BadInputException(
        name()
            + ": "
            + Formatting.quote(channel.label())
            + " "
            + problem
            + " at "
            + Formatting.number(rows.timeS())
            + " s.",
        remedy,
        parameters);
  }

  private double rateHz() {
    if (all.isEmpty()) {
      throw new BadInputException("names no EMG or angle column.", ReadingRemedy.CHOOSE_COLUMNS);
    }
    double rateHz = AlignedRows.lead(all).rateHz();
    for (Channel channel : emg) {
      if (Math.abs(channel.timing().rateHz() / rateHz - 1) > 1e-6) {
        throw new BadInputException(
            "has EMG at "
                + Formatting.number(rateHz)
                + " Hz, but "
                + Formatting.quote(channel.label())
                + " at "
                + Formatting.number(channel.timing().rateHz())
                + " Hz.",
            ReadingRemedy.CHOOSE_ONE_RATE);
      }
    }
    return rateHz;
  }

  private static int number(Channel channel) {
    return channel.name().matches("emg_\\d{1,9}")
        ? Integer.parseInt(channel.name().substring("emg_".length()))
        : Integer.MAX_VALUE;
  }

  private static int rank(Channel label) {
    return label.name().startsWith(Axes.FLEXION + "_")
        ? 0
        : label.name().startsWith(Axes.DEVIATION + "_") ? 1 : 2;
  }

  private static List<String> names(List<Channel> channels) {
    return channels.stream().map(Channel::name).toList();
  }
}
