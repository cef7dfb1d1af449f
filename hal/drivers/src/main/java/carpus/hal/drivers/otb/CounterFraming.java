package carpus.hal.drivers.otb;

import carpus.hal.drivers.link.Framing;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Frames with no header, found by their counter. In step, a frame that continues the count is taken
 * at once. Out of step, a run of frames must count on, and its first is dropped as it may be torn.
 */
public final class CounterFraming implements Framing {
  /** Real EMG often steps by one for three samples. */
  private static final int RUN_FRAMES = 8;

  private final OtbStream stream;
  private boolean inStep;
  private boolean hasSlipped;
  private int expected;
  private int bytesToDrop;

  public CounterFraming(OtbStream stream) {
    this.stream = stream;
  }

  @Override
  public int measure(ByteBuffer bytes) {
    int length = stream.frameBytes();
    if (bytesToDrop > 0) {
      bytesToDrop--;
      return NOT_A_FRAME;
    }
    if (bytes.limit() < length) {
      return NEED_MORE;
    }
    if (stream.counterChannel() < 0) {
      return length;
    }
    if (inStep && counter(bytes, 0) == expected) {
      expected = (expected + 1) & 0xFFFF;
      return length;
    }
    hasSlipped |= inStep;
    inStep = false;
    return bytes.limit() < RUN_FRAMES * length ? NEED_MORE : seekRun(bytes, length);
  }

  /** For a new connection, which starts on a frame's edge. */
  void reset() {
    inStep = false;
    hasSlipped = false;
    bytesToDrop = 0;
  }

  private int seekRun(ByteBuffer bytes, int length) {
    inStep =
        IntStream.range(1, RUN_FRAMES)
            .allMatch(frame -> counter(bytes, frame) == ((counter(bytes, 0) + frame) & 0xFFFF));
    expected = counter(bytes, 1);
    if (inStep && !hasSlipped) {
      return length;
    }
    hasSlipped = true;
    bytesToDrop = inStep ? length - 1 : 0;
    return NOT_A_FRAME;
  }

  private int counter(ByteBuffer bytes, int frame) {
    return bytes
        .order(stream.order())
        .getChar(frame * stream.frameBytes() + Short.BYTES * stream.counterChannel());
  }
}
