package carpus.hal.drivers.myo;

import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.Framing;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** The dongle's packets, with one constant for each kind that is used. */
public enum Bgapi {
  END_PROCEDURE(0x00, 6, 4, 0, 2),
  DISCOVER(0x00, 6, 2, 1, 2),
  CONNECT(0x00, 6, 3, 3, 15),
  DISCONNECT(0x00, 3, 0, 1, 3),
  READ(0x00, 4, 4, 3, 3),
  WRITE(0x00, 4, 5, 3, 24),
  ADVERTISEMENT(0x80, 6, 0, 11, 42),
  CONNECTED(0x80, 3, 0, 16, 16),
  DISCONNECTED(0x80, 3, 4, 3, 3),
  COMPLETED(0x80, 4, 1, 5, 5),
  VALUE(0x80, 4, 5, 5, 27);

  private static final int HEADER_BYTES = 4;

  private final byte type;
  private final byte group;
  private final byte id;
  private final int minPayload;
  private final int maxPayload;

  Bgapi(int type, int group, int id, int minPayload, int maxPayload) {
    this.type = (byte) type;
    this.group = (byte) group;
    this.id = (byte) id;
    this.minPayload = minPayload;
    this.maxPayload = maxPayload;
  }

  /** There is no sync byte or checksum, so a frame is known by a header that makes sense. */
  public static int measure(ByteBuffer bytes) {
    if (bytes.limit() < HEADER_BYTES) {
      return Framing.NEED_MORE;
    }
    int length = bytes.get(1) & 0xFF;
    if (Stream.of(values())
        .noneMatch(
            kind -> kind.heads(bytes) && length >= kind.minPayload && length <= kind.maxPayload)) {
      return Framing.NOT_A_FRAME;
    }
    return bytes.limit() < HEADER_BYTES + length ? Framing.NEED_MORE : HEADER_BYTES + length;
  }

  public static ByteBuffer payload(byte[] frame) {
    return Bytes.littleEndian(Arrays.copyOfRange(frame, HEADER_BYTES, frame.length));
  }

  public byte[] frame(byte[]... parts) {
    byte[] payload = Bytes.join(parts);
    return Bytes.join(Bytes.of(type, payload.length, group, id), payload);
  }

  public boolean matches(byte[] frame) {
    return heads(ByteBuffer.wrap(frame));
  }

  private boolean heads(ByteBuffer bytes) {
    return bytes.get(0) == type && bytes.get(2) == group && bytes.get(3) == id;
  }
}
