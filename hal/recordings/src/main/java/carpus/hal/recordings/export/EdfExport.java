package carpus.hal.recordings.export;

import carpus.hal.BadInputException;
import carpus.hal.Words;
import carpus.hal.recordings.RecordingFile;
import carpus.hal.recordings.Strand;
import carpus.hal.recordings.Tally;
import carpus.hal.recordings.edf.EdfFile;
import carpus.hal.recordings.edf.EdfHeader;
import carpus.hal.recordings.edf.EdfNotes;
import carpus.hal.recordings.signals.Annotation;
import carpus.hal.recordings.signals.Channel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a recording as EDF+ or BDF+, with each channel at its own rate. */
public final class EdfExport {
  private static final int LABEL_CHARS = 16;
  private static final int TIMEKEEPING_BYTES = 24;
  private static final double RATE_TOLERANCE = 1e-6;
  private static final double LONGEST_RECORD_S = 60;

  /** The two formats differ in the size of a sample. */
  public enum Depth {
    EDF(2),
    BDF(3);

    private final int sampleBytes;

    Depth(int sampleBytes) {
      this.sampleBytes = sampleBytes;
    }
  }

  private final RecordingFile file;
  private final Depth depth;
  private final List<Tally> tallies;
  private final double startS;
  private final double durationS;
  private final double recordS;
  private final int recordCount;

  private EdfExport(RecordingFile file, Depth depth) {
    this.file = file;
    this.depth = depth;
    List<Tally> all = file.tally();
    all.stream()
        .filter(tally -> tally.count() == 0)
        .forEach(
            tally ->
                file.warn(
                    Words.quote(tally.channel().label()) + " has no samples, and is left out."));
    all.stream()
        .filter(EdfLane::isHeld)
        .forEach(
            tally ->
                file.warn(
                    Words.quote(tally.channel().label())
                        + " comes on uneven rows, so each sample is repeated until the next."));
    tallies = all.stream().filter(tally -> tally.count() > 0).toList();
    if (tallies.isEmpty()) {
      throw new BadInputException("the recording has no samples to write. Choose another.");
    }
    startS =
        tallies.stream().mapToDouble(tally -> tally.channel().pace().startS()).min().orElseThrow();
    recordS = recordS();
    // By the rates as they are written, so that no last sample is lost to their rounding.
    durationS =
        tallies.stream()
            .mapToDouble(
                tally ->
                    (double) (leadRows(tally.channel()) + tally.rowCount())
                        / (samplesPerRecord(tally) * EdfLane.stride(tally))
                        * recordS)
            .max()
            .orElseThrow();
    recordCount = (int) Math.ceil(durationS / recordS - 1e-9);
  }

  /**
   * {@code patient} is the only thing written that could tell who it is, apart from annotations.
   */
  public static void write(
      RecordingFile file, Depth depth, @Nullable String patient, OutputStream out)
      throws IOException {
    new EdfExport(file, depth)
        .write(
            patient == null || patient.isBlank() ? "X" : patient.strip().replaceAll("\\s+", "_"),
            out);
  }

  private void write(String patient, OutputStream out) throws IOException {
    List<byte[]> notes = notes().stream().map(EdfNotes::bytes).toList();
    int notesPerRecord = (notes.size() + recordCount - 1) / recordCount;
    int noteBytes =
        TIMEKEEPING_BYTES
            + notesPerRecord * notes.stream().mapToInt(note -> note.length).max().orElse(0);
    List<EdfLane> lanes = lanes();
    int most = (1 << (8 * depth.sampleBytes - 1)) - 1;
    var header =
        new EdfHeader(
            depth.sampleBytes,
            "X X X " + patient,
            "Startdate X X X " + EdfFile.EQUIPMENT,
            depth + "+C",
            recordCount,
            recordS,
            Stream.concat(
                    lanes.stream().map(EdfLane::signal),
                    Stream.of(
                        new EdfHeader.Signal(
                            depth + " Annotations",
                            "",
                            "",
                            -1,
                            1,
                            -most - 1,
                            most,
                            noteBytes / depth.sampleBytes + 1)))
                .toList());
    out.write(header.bytes());
    int notesAt = (int) header.offsetBytes(lanes.size());
    byte[] record = new byte[header.recordBytes()];
    try (var samples = new Samples(lanes)) {
      for (int index = 0; index < recordCount; index++) {
        samples.fill(record);
        Arrays.fill(record, notesAt, record.length, (byte) 0);
        ByteBuffer space =
            ByteBuffer.wrap(record)
                .position(notesAt)
                .put(EdfNotes.bytes(new Annotation(index * recordS, 0, "")));
        notes
            .subList(
                Math.min(notes.size(), index * notesPerRecord),
                Math.min(notes.size(), (index + 1) * notesPerRecord))
            .forEach(space::put);
        out.write(record);
      }
    }
  }

  /** Where samples are missing is known only from a rehearsal, which most files are spared. */
  private List<Annotation> notes() {
    List<Annotation> notes = new ArrayList<>();
    file.annotations()
        .forEach(
            note ->
                notes.add(new Annotation(note.onsetS() - startS, note.durationS(), note.text())));
    if (tallies.stream().anyMatch(this::mayHaveGaps)) {
      List<EdfLane> lanes = lanes();
      byte[] record =
          new byte
              [lanes.stream().mapToInt(lane -> lane.signal().samplesPerRecord()).sum()
                  * depth.sampleBytes];
      try (var samples = new Samples(lanes)) {
        IntStream.range(0, recordCount).forEach(index -> samples.fill(record));
      }
      lanes.forEach(lane -> notes.addAll(lane.gaps(durationS)));
    }
    if (durationS < recordCount * recordS - 1e-9) {
      notes.add(new Annotation(durationS, 0, EdfNotes.END));
    }
    notes.sort(Comparator.comparingDouble(Annotation::onsetS));
    return notes;
  }

  private boolean mayHaveGaps(Tally tally) {
    return tally.count() < durationS / recordS * samplesPerRecord(tally) - 0.01;
  }

  private List<EdfLane> lanes() {
    List<String> names = ExportNames.of(tallies.stream().map(Tally::channel).toList());
    Set<String> labels = new HashSet<>();
    List<EdfLane> lanes = new ArrayList<>();
    for (Tally tally : tallies) {
      String name = names.get(lanes.size());
      String label = name.length() > LABEL_CHARS ? name.replaceFirst("_deg$", "") : name;
      if (label.length() > LABEL_CHARS || !label.matches("\\w+") || !labels.add(label)) {
        String number = "~" + (lanes.size() + 1);
        label =
            label
                    .replaceAll("\\W", "_")
                    .substring(0, Math.min(label.length(), LABEL_CHARS - number.length()))
                + number;
      }
      String origin =
          tally.channel().label().equals(name) ? "" : " (" + tally.channel().label() + ")";
      lanes.add(
          new EdfLane(
              EdfScale.signal(
                  label, name + origin, tally, depth.sampleBytes, samplesPerRecord(tally)),
              tally,
              depth.sampleBytes,
              recordS));
    }
    return lanes;
  }

  /**
   * A second if that holds a whole number of each channel's samples; else the shortest time that
   * does.
   */
  private double recordS() {
    double[] ratesHz = tallies.stream().mapToDouble(EdfExport::rateHz).distinct().toArray();
    double slowestHz = Arrays.stream(ratesHz).min().orElseThrow();
    double longestS =
        Math.min(
            LONGEST_RECORD_S,
            0.9
                * EdfHeader.LARGEST_RECORD_BYTES
                / (depth.sampleBytes * tallies.stream().mapToDouble(EdfExport::rateHz).sum()));
    return DoubleStream.concat(
            DoubleStream.of(1),
            LongStream.rangeClosed(
                    (long) Math.ceil(slowestHz * Math.min(0.1, longestS / 2)),
                    (long) (slowestHz * longestS))
                .mapToDouble(count -> count / slowestHz)
                .map(
                    seconds ->
                        seconds < 10
                            ? Math.rint(seconds * 1e6) / 1e6
                            : Math.rint(seconds * 1e5) / 1e5))
        .filter(
            seconds ->
                seconds <= longestS
                    && Arrays.stream(ratesHz)
                        .allMatch(
                            rateHz ->
                                Math.abs(Math.rint(rateHz * seconds) / (rateHz * seconds) - 1)
                                    <= RATE_TOLERANCE))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "no record of "
                        + depth
                        + " holds a whole number of samples at each of this recording's rates."
                        + " Convert to CSV."));
  }

  private static double rateHz(Tally tally) {
    return tally.channel().pace().rateHz() / EdfLane.stride(tally);
  }

  private int samplesPerRecord(Tally tally) {
    return (int) Math.round(rateHz(tally) * recordS);
  }

  private long leadRows(Channel channel) {
    return Math.round((channel.pace().startS() - startS) * channel.pace().rateHz());
  }

  /** One pass over the recording, a record at a time. */
  private final class Samples implements AutoCloseable {
    private final List<EdfLane> lanes;
    private final List<List<Channel>> groups;
    private final List<Strand> strands;
    private final int[][] members;
    private final int[] offsetsBytes;
    private long recordsFilled;

    Samples(List<EdfLane> lanes) {
      this.lanes = lanes;
      List<Channel> channels = tallies.stream().map(Tally::channel).toList();
      groups = Strand.group(channels);
      members =
          groups.stream()
              .map(group -> group.stream().mapToInt(channels::indexOf).toArray())
              .toArray(int[][]::new);
      offsetsBytes = new int[lanes.size()];
      for (int lane = 1; lane < lanes.size(); lane++) {
        offsetsBytes[lane] =
            offsetsBytes[lane - 1]
                + depth.sampleBytes * lanes.get(lane - 1).signal().samplesPerRecord();
      }
      strands = groups.stream().map(group -> new Strand(file, group)).toList();
    }

    void fill(byte[] record) {
      int[] at = offsetsBytes.clone();
      for (int group = 0; group < members.length; group++) {
        int rows = lanes.get(members[group][0]).rowsPerRecord();
        long waitingRows = leadRows(groups.get(group).get(0)) - recordsFilled * rows;
        Strand strand = strands.get(group);
        for (int row = 0; row < rows; row++) {
          boolean present = row >= waitingRows && strand.next();
          for (int i = 0; i < members[group].length; i++) {
            int lane = members[group][i];
            at[lane] =
                lanes.get(lane).put(present ? strand.values()[i] : Double.NaN, record, at[lane]);
          }
        }
      }
      recordsFilled++;
    }

    @Override
    public void close() {
      strands.forEach(Strand::close);
    }
  }
}
