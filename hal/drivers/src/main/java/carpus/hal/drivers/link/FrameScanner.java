package carpus.hal.drivers.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Finds frames in bytes that come in any pieces. After noise it moves on one byte at a time. */
public final class FrameScanner {
  private static final int READ_BYTES = 8192;

  private final Framing framing;
  private final Runnable onNoise;
  private final byte[] chunk = new byte[READ_BYTES];
  private ByteBuffer pending = ByteBuffer.allocate(2 * READ_BYTES).limit(0);
  private boolean inNoise;

  /** {@code onNoise} is told once of each stretch of bytes that is no frame. */
  public FrameScanner(Framing framing, Runnable onNoise) {
    this.framing = framing;
    this.onNoise = onNoise;
  }

  /** Take every frame with {@link #next()} before adding more, or they will pile up. */
  public void add(byte[] bytes, int count) {
    if (pending.remaining() + count > pending.capacity()) {
      pending = ByteBuffer.allocate(pending.remaining() + count).put(pending).flip();
    }
    pending.compact().put(bytes, 0, count).flip();
  }

  /** The next whole frame, or null. */
  public byte @Nullable [] next() {
    while (pending.hasRemaining()) {
      int length = framing.measure(pending.slice());
      if (length == Framing.NEED_MORE) {
        return null;
      }
      if (length > 0) {
        byte[] frame = new byte[length];
        pending.get(frame);
        inNoise = false;
        return frame;
      }
      pending.get();
      if (!inNoise) {
        inNoise = true;
        onNoise.run();
      }
    }
    return null;
  }

  /** The next whole frame, reading the link as needed; null if none comes in time. */
  public byte @Nullable [] next(Link link, long timeoutNanos) throws IOException {
    long deadlineNanos = System.nanoTime() + timeoutNanos;
    byte[] frame = next();
    long leftNanos = timeoutNanos;
    while (frame == null && leftNanos > 0) {
      add(chunk, link.read(chunk, leftNanos));
      frame = next();
      leftNanos = deadlineNanos - System.nanoTime();
    }
    return frame;
  }

  public int pendingBytes() {
    return pending.remaining();
  }

  public void clear() {
    pending.position(pending.limit());
  }
}
