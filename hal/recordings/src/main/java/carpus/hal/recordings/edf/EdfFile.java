package carpus.hal.recordings.edf;

import carpus.hal.BadInputException;
import carpus.hal.Complaint;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Annotation;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.ReadingRemedy;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the file. Time is counted from its first sample. */
public final class EdfFile implements SignalFile {
  /** Ends the recording field of a file whose transducer fields hold the channels' whole names. */
  public static final String EQUIPMENT = "Carpus";

  private static final int LONGEST_NOTES_CHARS = 16 << 20;

  private final Input input;
  private final EdfHeader header;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();
  private final Map<String, List<Annotation>> gapsByLabel = new HashMap<>();
  private double firstRecordS;
  private double endS = Double.POSITIVE_INFINITY;
  private long noteCount;
  private long noteChars;
  private boolean hasWarnedOfGap;

  public EdfFile(Input input) throws IOException {
    this.input = input;
    long recordCount;
    try (InputStream in = input.open()) {
      header = EdfHeader.read(in);
      if (!(header.recordS() > 0)) {
        throw new BadInputException(
            "holds annotations but no signals. Choose the file that has the samples.");
      }
      ReadLimits.checkDuration(header.recordCount() * header.recordS());
      recordCount = scan(in);
    }
    for (int column = 0; column < header.signals().size(); column++) {
      EdfHeader.Signal signal = header.signals().get(column);
      if (signal.isUnusable()) {
        input.warn(
            "signal "
                + Formatting.quote(signal.label())
                + " has "
                + (signal.samplesPerRecord() == 0 ? "no samples" : "an empty range")
                + ", and is left out.");
      } else if (!signal.isAnnotations()) {
        channels.add(channel(column, recordCount));
      }
    }
  }

  /** Text may start with a zero and spaces too, but has no date and time at this place. */
  public static boolean recognises(String start) {
    return start.startsWith(EdfHeader.BDF_SIGNATURE)
        || (start.startsWith(EdfHeader.EDF_SIGNATURE)
            && start.lines().findFirst().orElseThrow().length() >= Math.min(start.length(), 256)
            && (start.length() < 184
                || start.substring(168, 184).matches("(..[^\\d ]..[^\\d ]..){2}")));
  }

  @Override
  public String format() {
    return (header.sampleBytes() == 3 ? "bdf" : "edf")
        + (header.subtype().startsWith("+", 3) ? "+" : "");
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  @Override
  public Cursor open(List<Channel> wanted) throws IOException {
    return new EdfCursor(input.open(), header, wanted, gapsByLabel);
  }

  private Channel channel(int column, long recordCount) {
    EdfHeader.Signal signal = header.signals().get(column);
    double rateHz = signal.samplesPerRecord() / header.recordS();
    long count = recordCount * signal.samplesPerRecord();
    if (endS > (recordCount - 1) * header.recordS()) {
      count = Math.min(count, (long) Math.ceil(endS * rateHz - 0.01));
    }
    boolean isOurs = header.recording().endsWith(" " + EQUIPMENT);
    Channel channel =
        Channel.of(
            column,
            isOurs ? signal.transducer().split(" ", 2)[0] : signal.label(),
            signal.unit(),
            new SampleTiming(rateHz, 0, count));
    return channel.kind() == Channel.Kind.OTHER && !isOurs && signal.transducer().contains("EMG")
        ? channel.as(Channel.Kind.EMG)
        : channel;
  }

  /** Gathers the annotations, and counts the records that are whole. */
  private long scan(InputStream in) throws IOException {
    byte[] record = new byte[header.recordBytes()];
    int[] noteSignals =
        IntStream.range(0, header.signals().size())
            .filter(i -> header.signals().get(i).isAnnotations())
            .toArray();
    long[] offsets =
        IntStream.rangeClosed(0, header.signals().size()).mapToLong(header::offsetBytes).toArray();
    long count = 0;
    for (;
        count != header.recordCount() && in.readNBytes(record, 0, record.length) == record.length;
        count++) {
      for (int signal : noteSignals) {
        for (Annotation note :
            EdfNotes.parse(
                Arrays.copyOfRange(record, (int) offsets[signal], (int) offsets[signal + 1]))) {
          if (note.text().isEmpty()) {
            checkRecordTime(count, note.onsetS());
          } else {
            keep(new Annotation(note.onsetS() - firstRecordS, note.durationS(), note.text()));
          }
        }
      }
    }
    if (count == 0) {
      throw new BadInputException(
          "has no whole record of samples. Copy it again, or choose a longer recording.");
    }
    if (count < header.recordCount()) {
      input.warn(
          "is cut off: it has "
              + count
              + " of its "
              + header.recordCount()
              + " records, and those are read.");
    } else if (in.read() >= 0) {
      input.warn(
          "has more data than the "
              + count
              + " records that its header lists, and the rest is left out.");
    }
    return count;
  }

  private void checkRecordTime(long record, double onsetS) {
    if (record == 0) {
      firstRecordS = onsetS;
    }
    double expectedS = record * header.recordS();
    if (!header.subtype().startsWith("+D", 3)
        || Math.abs(onsetS - firstRecordS - expectedS) < 1e-3
        || hasWarnedOfGap) {
      return;
    }
    String gap =
        "record "
            + (record + 1)
            + ": time jumps from "
            + Formatting.number(expectedS)
            + " to "
            + Formatting.number(onsetS - firstRecordS)
            + " s.";
    if (input.options().rateHz() == null) {
      throw new BadInputException(gap, ReadingRemedy.SPLIT_OR_JOIN_RECORDS);
    }
    hasWarnedOfGap = true;
    input.warn(Complaint.of(gap, ReadingRemedy.RECORDS_JOINED));
  }

  private void keep(Annotation note) {
    noteChars += note.text().length();
    if (++noteCount > ReadLimits.ANNOTATIONS || noteChars > LONGEST_NOTES_CHARS) {
      throw new BadInputException(
          "has more than "
              + ReadLimits.ANNOTATIONS
              + " annotations, or "
              + (LONGEST_NOTES_CHARS >> 20)
              + " MB of them, which is the limit. Export it without them.");
    }
    boolean isOurs = header.recording().endsWith(" " + EQUIPMENT);
    if (isOurs && note.text().equals(EdfNotes.END)) {
      endS = note.onsetS();
    } else if (isOurs && note.text().startsWith(EdfNotes.NO_SAMPLES)) {
      gapsByLabel
          .computeIfAbsent(
              note.text().substring(EdfNotes.NO_SAMPLES.length()), label -> new ArrayList<>())
          .add(note);
    } else {
      annotations.add(note);
    }
  }
}
