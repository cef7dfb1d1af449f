package carpus.hal.drivers.link;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A link with its scanner, for a driver that opens and closes it again and again. */
public final class Conversation {
  private final Framing framing;
  private final Runnable onNoise;
  private FrameScanner scanner;
  private @Nullable Link link;

  /** Says goodbye to a device. */
  @FunctionalInterface
  public interface Farewell {
    void say() throws IOException;
  }

  public Conversation(Framing framing, Runnable onNoise) {
    this.framing = framing;
    this.onNoise = onNoise;
    scanner = new FrameScanner(framing, onNoise);
  }

  public void begin(Link opened) {
    link = opened;
    scanner = new FrameScanner(framing, onNoise);
  }

  public void send(byte[] bytes) throws IOException {
    requireNonNull(link).write(bytes);
  }

  /** The next frame, or null if none comes in time. */
  public byte @Nullable [] receive(long timeoutNanos) throws IOException {
    return scanner.next(requireNonNull(link), timeoutNanos);
  }

  /** The first frame that is wanted, passing over others; null if none comes in time. */
  public byte @Nullable [] await(Predicate<byte[]> wanted, long timeoutNanos) throws IOException {
    long deadlineNanos = System.nanoTime() + timeoutNanos;
    for (long leftNanos = timeoutNanos;
        leftNanos > 0;
        leftNanos = deadlineNanos - System.nanoTime()) {
      byte[] frame = receive(leftNanos);
      if (frame != null && wanted.test(frame)) {
        return frame;
      }
    }
    return null;
  }

  /** Drops all that has arrived, so that an old reply cannot answer a new question. */
  public void discardInput() throws IOException {
    requireNonNull(link).read(new byte[4096], 0);
    scanner.clear();
  }

  /** Does nothing if no link is open. */
  public void end(Farewell farewell) throws IOException {
    try (Link open = link) {
      if (open != null) {
        farewell.say();
      }
    } finally {
      link = null;
    }
  }
}
