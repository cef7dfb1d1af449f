package carpus.hal.drivers.xsens;

import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.Framing;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The Xbus serial protocol. A reply's id is its request's plus one. */
public final class Xbus {
  public static final int SET_PERIOD = 0x04;
  public static final int REQUEST_CONFIGURATION = 0x0C;
  public static final int GO_TO_MEASUREMENT = 0x10;
  public static final int GO_TO_CONFIG = 0x30;
  public static final int DATA = 0x32;
  public static final int WAKE_UP = 0x3E;
  public static final int ERROR = 0x42;
  public static final int SET_OUTPUT_MODE = 0xD0;
  public static final int SET_OUTPUT_SETTINGS = 0xD2;

  /** A quaternion and the sample counter, which is all that is asked for. */
  public static final int SAMPLE_BYTES = 18;

  private static final byte PREAMBLE = (byte) 0xFA;
  private static final byte LONE_TRACKER = (byte) 0xFF;
  private static final int HEADER_BYTES = 4;

  /** The longest that a lone tracker sends is its configuration; extended lengths never occur. */
  private static final int MAX_DATA_BYTES = 118;

  private Xbus() {}

  public static byte[] frame(int id, byte... data) {
    byte[] frame = Bytes.join(Bytes.of(PREAMBLE, LONE_TRACKER, id, data.length), data, new byte[1]);
    frame[frame.length - 1] = (byte) -sum(ByteBuffer.wrap(frame), frame.length);
    return frame;
  }

  public static int measure(ByteBuffer bytes) {
    if (bytes.get(0) != PREAMBLE) {
      return Framing.NOT_A_FRAME;
    }
    if (bytes.limit() < HEADER_BYTES) {
      return Framing.NEED_MORE;
    }
    int dataBytes = bytes.get(3) & 0xFF;
    if (bytes.get(1) != LONE_TRACKER || dataBytes > MAX_DATA_BYTES) {
      return Framing.NOT_A_FRAME;
    }
    int length = HEADER_BYTES + dataBytes + 1;
    if (bytes.limit() < length) {
      return Framing.NEED_MORE;
    }
    return sum(bytes, length) == 0 ? length : Framing.NOT_A_FRAME;
  }

  public static int id(byte[] frame) {
    return frame[2] & 0xFF;
  }

  public static ByteBuffer data(byte[] frame) {
    return ByteBuffer.wrap(Arrays.copyOfRange(frame, HEADER_BYTES, frame.length - 1));
  }

  private static byte sum(ByteBuffer bytes, int length) {
    return (byte) IntStream.range(1, length).map(bytes::get).sum();
  }
}
