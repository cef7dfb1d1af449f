package carpus.hal.recordings.matlab;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import us.hebi.matlab.mat.format.BufferAllocator;

/** Room for one file's unpacked arrays, on the disk and outside the heap. */
final class Spool implements BufferAllocator {
  static final int MOST_MEGABYTES = 1024;

  private static final int SMALL_BYTES = 4096;

  private long usedBytes;

  ByteBuffer allocate(long bytes) {
    // Each counts for something, which also limits how many there are.
    usedBytes += Math.max(16 * SMALL_BYTES, bytes);
    Checks.require(
        bytes >= 0 && usedBytes <= (long) MOST_MEGABYTES << 20,
        "unpacks to more than "
            + MOST_MEGABYTES
            + " MB, which is the limit. Save the EMG and its labels by themselves.");
    if (bytes <= SMALL_BYTES) {
      return ByteBuffer.allocate((int) bytes);
    }
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("carpus-", ".spool"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot be unpacked into the temporary folder. Free space there.", e);
    }
  }

  @Override
  public ByteBuffer allocate(int bytes) {
    return allocate((long) bytes);
  }

  @Override
  public void release(ByteBuffer buffer) {
    // The mapping, and with it the file, goes when the buffer is collected.
  }
}
