package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import carpus.hal.BadInputException;
import carpus.hal.Complaint;
import carpus.hal.FileProblems;
import carpus.hal.Formatting;
import carpus.hal.Recording;
import carpus.hal.recordings.c3d.C3dFile;
import carpus.hal.recordings.edf.EdfFile;
import carpus.hal.recordings.makers.BiometricsLog;
import carpus.hal.recordings.makers.OtbArchive;
import carpus.hal.recordings.matlab.MatlabFile;
import carpus.hal.recordings.signals.Annotation;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadOptions;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SignalFile;
import carpus.hal.recordings.text.TextFile;
import carpus.hal.recordings.text.Workbook;
import carpus.hal.recordings.wfdb.WfdbRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A recording on the disk. It streams from there each time that it is read. */
public final class RecordingFile {
  private static final int SIGNATURE_BYTES = 512;

  private final Input input;
  private final SignalFile signals;
  private final List<Channel> channels;

  /** Understands the header of one kind of file. */
  @FunctionalInterface
  public interface Format {
    SignalFile read(Input input) throws IOException;
  }

  private RecordingFile(Input input, SignalFile signals) {
    this.input = input;
    this.signals = signals;
    channels = Roles.assign(signals, input);
  }

  /** Knows the format by the file's content. */
  public static RecordingFile open(Path file, ReadOptions options) {
    return open(file, options, RecordingFile::recognise);
  }

  public static RecordingFile open(Path file, ReadOptions options, Format format) {
    try {
      var input = new Input(WfdbRecord.headerOf(file).orElse(file), options);
      return new RecordingFile(input, format.read(input));
    } catch (IOException e) {
      throw FileProblems.reading(file, e);
    } catch (BadInputException e) {
      // A refused option has no cause of its own, so its remedy follows the file's name at once.
      Complaint placed = e.complaint().in(file);
      throw new BadInputException(
          new Complaint(placed.cause().stripTrailing(), placed.remedy(), placed.parameters()), e);
    }
  }

  /** The formats of other programs. */
  public static SignalFile recognise(Input input) throws IOException {
    String start = new String(input.head(SIGNATURE_BYTES), ISO_8859_1);
    if (EdfFile.recognises(start)) {
      return new EdfFile(input);
    }
    if (BiometricsLog.recognises(start)) {
      return new BiometricsLog(input);
    }
    if (MatlabFile.recognises(start)) {
      return new MatlabFile(input, start);
    }
    if (C3dFile.recognises(start)) {
      return C3dFile.read(input);
    }
    if (Workbook.recognises(start)) {
      return Workbook.read(input);
    }
    if (WfdbRecord.recognises(start)) {
      return new WfdbRecord(input);
    }
    if (start.startsWith("CARPUS-RECORD")) {
      throw new BadInputException(
          "is a session record. Make a recording of it first, with carpus convert.");
    }
    return OtbArchive.recognises(start) ? new OtbArchive(input) : TextFile.read(input);
  }

  public String format() {
    return signals.format();
  }

  /** In the file's order. */
  public List<Channel> channels() {
    return channels;
  }

  public List<Annotation> annotations() {
    return signals.annotations();
  }

  /** The labels of columns that hold text, which are not read. */
  public List<String> textColumns() {
    return signals.textColumns();
  }

  /** Its EMG and labels, row by row. */
  public Recording recording() {
    return new LabelledRows(this);
  }

  /** Reads every channel through, and warns of what is wrong with them. */
  public List<ChannelStatistics> statistics() {
    List<ChannelStatistics> statistics = readThrough(channels);
    SignalQuality.warnings(statistics).forEach(input::warn);
    return statistics;
  }

  /** A decoder would learn something from envelopes, and then fail on a live amplifier. */
  public void requireRawEmg() {
    List<Channel> emg =
        channels.stream().filter(channel -> channel.kind() == Channel.Kind.EMG).toList();
    SignalQuality.notRaw(readThrough(emg))
        .ifPresent(
            finding -> {
              throw new BadInputException(finding, ReadingRemedy.DECLARE_RAW).in(input.file());
            });
  }

  /**
   * For writing it out. An empty cue repeats the one before, so no file can say that a stretch has
   * no label.
   */
  public void requireEveryClassNamed() {
    for (ChannelStatistics cue :
        readThrough(channels.stream().filter(Channel::isOfClasses).toList())) {
      if (cue.count() < cue.rowCount()) {
        throw new BadInputException(
                Formatting.quote(cue.channel().label()) + " holds a class that has no name.",
                ReadingRemedy.NAME_EVERY_CLASS)
            .in(input.file());
      }
    }
  }

  public void warn(String warning) {
    input.warn(warning);
  }

  Input input() {
    return input;
  }

  SignalFile signals() {
    return signals;
  }

  private List<ChannelStatistics> readThrough(List<Channel> wanted) {
    Map<Channel, ChannelStatistics> statistics = new HashMap<>();
    for (List<Channel> group : ChannelGroupReader.group(wanted)) {
      try (var reader = new ChannelGroupReader(this, group)) {
        reader.skipToEnd();
        reader.statistics().forEach(stats -> statistics.put(stats.channel(), stats));
      }
    }
    return wanted.stream().map(statistics::get).toList();
  }
}
