package carpus.hal.recordings.signals;

import static java.util.Objects.requireNonNullElse;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.Complaint;
import carpus.hal.Formatting;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A file's bytes, unpacked if they are gzipped, as often as they are needed. */
public final class Input {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_WARNINGS = 50;

  private final Path file;
  private final ReadOptions options;
  private final long sizeBytes;
  private final boolean gzipped;
  private final Set<Complaint> warnings = new HashSet<>();

  public Input(Path file, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(
          "is a pipe or a device, and a recording is read more than once. Save it as a file"
              + " first.");
    }
    sizeBytes = Files.size(file);
    checkSize(sizeBytes);
    try (InputStream raw = Files.newInputStream(file)) {
      gzipped = isGzip(raw.readNBytes(2));
    }
    if (isGzip(head(2))) {
      throw new BadInputException("is gzipped more than once. Unpack it first.");
    }
  }

  public Path file() {
    return file;
  }

  public ReadOptions options() {
    return options;
  }

  public InputStream open() throws IOException {
    InputStream raw =
        new Counted(
            Files.newInputStream(file),
            read -> options.observer().progress(file, (double) read / sizeBytes)) {
          @Override
          public void close() throws IOException {
            options.observer().progress(file, 1);
            super.close();
          }
        };
    try {
      return new BufferedInputStream(
          gzipped ? new Counted(new GZIPInputStream(raw, BUFFER_BYTES), this::checkUnpacked) : raw,
          BUFFER_BYTES);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Its first bytes, or all of them if it has fewer. */
  public byte[] head(int byteCount) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(byteCount);
    }
  }

  /** The user's rate, for a file that states none. */
  public double statedRateHz(String lack) {
    Double rateHz = options.rateHz();
    if (rateHz == null) {
      throw new BadInputException(lack + ", so its rate is unknown.", ReadingRemedy.STATE_RATE);
    }
    return rateHz;
  }

  /** For a file that states its rate. The user's is taken if it is near. */
  public double agreedRateHz(double headerRateHz) {
    Double rateHz = options.rateHz();
    if (rateHz != null && !SampleTiming.agree(rateHz, headerRateHz)) {
      throw new BadInputException(
          "its header gives "
              + Formatting.number(headerRateHz)
              + " Hz, and not "
              + Formatting.number(rateHz)
              + ".",
          ReadingRemedy.STATE_NO_RATE);
    }
    return requireNonNullElse(rateHz, headerRateHz);
  }

  /** For a reader that has to move about in it. */
  public Path unpackedFile() {
    Checks.require(
        !gzipped, "is of a kind that cannot be read while it is gzipped. Unpack it first.");
    return file;
  }

  public void warn(String warning) {
    warn(Complaint.of(warning));
  }

  /** Says it once, however often the file is read. */
  public synchronized void warn(Complaint warning) {
    if (warnings.size() < MOST_WARNINGS && warnings.add(warning)) {
      options.observer().warn(warning.in(file));
    }
  }

  private void checkUnpacked(long unpackedBytes) {
    checkSize(unpackedBytes);
    if (unpackedBytes
        > Math.max(ReadLimits.FREELY_UNPACKED_BYTES, sizeBytes * ReadLimits.PACKING_RATIO)) {
      throw new BadInputException(
          "unpacks to more than "
              + ReadLimits.PACKING_RATIO
              + " times its size, which is the limit. If it is a recording, unpack it first.");
    }
  }

  private static void checkSize(long bytes) {
    if (bytes > (long) ReadLimits.UNPACKED_GIGABYTES << 30) {
      throw new BadInputException(
          "holds more than "
              + ReadLimits.UNPACKED_GIGABYTES
              + " GB, which is the limit. Split it.");
    }
  }

  private static boolean isGzip(byte[] start) {
    return start.length == 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
  }

  private static class Counted extends ProxyInputStream {
    private final LongConsumer listener;
    private long count;

    Counted(InputStream in, LongConsumer listener) {
      super(in);
      this.listener = listener;
    }

    @Override
    protected void afterRead(int byteCount) {
      count += Math.max(0, byteCount);
      listener.accept(count);
    }

    @Override
    public long skip(long byteCount) throws IOException {
      long skipped = super.skip(byteCount);
      count += skipped;
      listener.accept(count);
      return skipped;
    }
  }
}
