package carpus.hal.recordings.wfdb;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import carpus.files.TextFiles;
import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.HeaderNumbers;
import carpus.hal.recordings.signals.Input;
import carpus.hal.recordings.signals.ReadLimits;
import carpus.hal.recordings.signals.SampleTiming;
import carpus.hal.recordings.signals.SignalFile;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** A header, and the signal files beside it that it names. */
public final class WfdbRecord implements SignalFile {
  private static final int LONGEST_HEADER_BYTES = 1 << 20;
  private static final double USUAL_RATE_HZ = 250;
  private static final double USUAL_GAIN = 200;
  private static final String REMARKS = "(?:\\s*#.*\\R)*\\s*";
  private static final String SIGNAL_LINE = "\\S*[A-Za-z]\\S*\\.(?:dat|mat|bin)\\h+\\d";

  /**
   * A name and a count, and then a signal's line, unless the name is followed by a count of
   * segments.
   */
  private static final Pattern START =
      Pattern.compile(
          REMARKS
              + "[\\w-]+(?:/\\d+\\h+\\d+\\h+[\\d. ]+\\R[A-Za-z~]|\\h+\\d.*\\R"
              + REMARKS
              + SIGNAL_LINE
              + ")");

  private static final Pattern FORMAT =
      Pattern.compile("(\\d{1,3})(?:x1)?(?::0)?(?:\\+(\\d{1,9}))?");
  private static final Pattern GAIN = Pattern.compile("([^(/]+)(?:\\((.*)\\))?(?:/(.*))?");

  /** Signals that share one are stored in turn. */
  private record Storage(Path file, int format, long offsetBytes) {}

  private record Signal(Storage storage, double gain, double baseline) {}

  private final Input input;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();

  public WfdbRecord(Input input) throws IOException {
    this.input = input;
    List<String[]> lines =
        TextFiles.decodeLeniently(input.head(LONGEST_HEADER_BYTES))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> line.split("\\s+", 9))
            .toList();
    if (lines.isEmpty()) {
      throw HeaderNumbers.damaged("it is empty");
    }
    String[] record = lines.get(0);
    Checks.require(
        !record[0].contains("/"),
        "is a WFDB record in several segments. Open the header of one segment.");
    int count =
        HeaderNumbers.whole(
            field(record, 1, ""),
            "the number of signals",
            1,
            Math.min(ReadLimits.COLUMNS, lines.size() - 1));
    int samples =
        HeaderNumbers.whole(field(record, 3, "0"), "the number of samples", 0, Integer.MAX_VALUE);
    var timing =
        new SampleTiming(
            record.length > 2
                ? HeaderNumbers.decimal(record[2].replaceFirst("[/(].*", ""), "the rate")
                : USUAL_RATE_HZ,
            0,
            samples == 0 ? SampleTiming.UNSTATED : samples);
    lines.subList(1, count + 1).forEach(line -> add(line, timing));
  }

  public static boolean recognises(String start) {
    return START.matcher(start).lookingAt();
  }

  /** A signal file says nothing of itself, so it is known by the header beside it. */
  public static Optional<Path> headerOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return Optional.of(file.resolveSibling(name.replaceFirst("\\.dat$", ".hea")))
        .filter(header -> name.endsWith(".dat") && Files.isRegularFile(header));
  }

  @Override
  public String format() {
    return "wfdb";
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public Cursor open(List<Channel> wanted) {
    SampleTiming timing = wanted.get(0).timing();
    Map<Storage, WfdbSamples> files = new HashMap<>();
    List<WfdbSamples> sources = new ArrayList<>();
    double[] frame = new double[signals.size()];
    return new Cursor() {
      private long row;

      @Override
      public double next(double[] values) throws IOException {
        while (sources.size() < signals.size()) {
          sources.add(opened(signals.get(sources.size()).storage));
        }
        if (row == timing.statedCount() || !read(sources, frame)) {
          return Double.NaN;
        }
        Arrays.setAll(values, i -> frame[wanted.get(i).column()]);
        return timing.timeS(row++);
      }

      @Override
      public void close() throws IOException {
        IOUtils.close(files.values().toArray(Closeable[]::new));
      }

      private WfdbSamples opened(Storage storage) throws IOException {
        if (!files.containsKey(storage)) {
          InputStream in = new BufferedInputStream(Files.newInputStream(storage.file));
          files.put(storage, new WfdbSamples(in, storage.format));
          in.skipNBytes(storage.offsetBytes);
        }
        return requireNonNull(files.get(storage));
      }
    };
  }

  private boolean read(List<WfdbSamples> sources, double[] frame) throws IOException {
    try {
      for (int column = 0; column < frame.length; column++) {
        frame[column] =
            ReadLimits.usable(
                (sources.get(column).next() - signals.get(column).baseline)
                    / signals.get(column).gain);
      }
      return true;
    } catch (EOFException end) {
      return false;
    }
  }

  /**
   * The fields are file, format, gain, resolution, zero, first value, checksum, block size and
   * description.
   */
  private void add(String[] fields, SampleTiming timing) {
    Matcher format = FORMAT.matcher(field(fields, 1, ""));
    Checks.require(
        format.matches() && WfdbSamples.BITS.containsKey(Integer.valueOf(format.group(1))),
        "has a signal in WFDB format "
            + Formatting.quote(field(fields, 1, ""))
            + ". Carpus reads 16, 24, 32, 61, 80, 160 and 212, with one rate and no skew. Convert"
            + " it with xform.");
    Matcher gain = GAIN.matcher(field(fields, 2, "0"));
    if (!gain.matches() || !fields[0].matches("\\w[\\w.-]*")) {
      throw HeaderNumbers.damaged(
          "signal " + (signals.size() + 1) + " has no plain file name, or no gain");
    }
    Path file = input.file().resolveSibling(fields[0]);
    Checks.require(
        Files.isRegularFile(file),
        "its samples are in "
            + Formatting.quote(fields[0])
            + ", which is not beside it. Copy that file too.");
    double perUnit = HeaderNumbers.decimal(gain.group(1), "a gain");
    signals.add(
        new Signal(
            new Storage(
                file,
                Integer.parseInt(format.group(1)),
                Long.parseLong(requireNonNullElse(format.group(2), "0"))),
            perUnit == 0 ? USUAL_GAIN : perUnit,
            HeaderNumbers.decimal(
                requireNonNullElse(gain.group(2), field(fields, 4, "0")), "a baseline")));
    channels.add(
        Channel.of(
            channels.size(),
            field(fields, 8, "signal " + signals.size()),
            requireNonNullElse(gain.group(3), "mV"),
            timing));
  }

  private static String field(String[] fields, int index, String absent) {
    return index < fields.length ? fields[index] : absent;
  }
}
