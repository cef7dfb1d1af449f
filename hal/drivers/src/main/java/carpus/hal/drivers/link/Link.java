package carpus.hal.drivers.link;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A stream of bytes to and from a device. Losing it is an exception whose message has the remedy.
 */
public interface Link extends Closeable {
  /** Reads what has arrived, waiting about this long for the first byte. Returns the count. */
  int read(byte[] into, long timeoutNanos) throws IOException;

  void write(byte[] bytes) throws IOException;

  /** Exactly this many bytes, as for a greeting. */
  default byte[] readFully(int count, long timeoutNanos) throws IOException {
    ByteBuffer all = ByteBuffer.allocate(count);
    long deadlineNanos = System.nanoTime() + timeoutNanos;
    while (all.hasRemaining()) {
      if (System.nanoTime() - deadlineNanos > 0) {
        throw new IOException(
            "does not answer. Check that it is the right device, and switched on.");
      }
      byte[] part = new byte[all.remaining()];
      all.put(part, 0, read(part, timeoutNanos / 10));
    }
    return all.array();
  }
}
