package carpus.hal.drivers.dynamixel;

import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.Crc;
import carpus.hal.drivers.link.Framing;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One packet of Protocol 2.0. In a reply the first parameter is the error byte. */
public record Packet(int id, int instruction, byte[] parameters) {
  public static final int BROADCAST = 0xFE;
  public static final int PING = 0x01;
  public static final int READ = 0x02;
  public static final int WRITE = 0x03;
  public static final int REBOOT = 0x08;
  public static final int STATUS = 0x55;
  public static final int SYNC_READ = 0x82;
  public static final int SYNC_WRITE = 0x83;

  private static final int HEADER = 0xFFFFFD00;
  private static final int HEAD_BYTES = 7;
  private static final int MIN_LENGTH = 3;
  private static final int MAX_LENGTH = 256;
  private static final int LOOKS_LIKE_HEADER = 0xFFFFFD;

  public static int measure(ByteBuffer bytes) {
    if (bytes.limit() < HEAD_BYTES) {
      return Framing.NEED_MORE;
    }
    int length = (bytes.get(5) & 0xFF) | (bytes.get(6) & 0xFF) << 8;
    if (bytes.getInt(0) != HEADER || length < MIN_LENGTH || length > MAX_LENGTH) {
      return Framing.NOT_A_FRAME;
    }
    int end = HEAD_BYTES + length;
    if (bytes.limit() < end) {
      return Framing.NEED_MORE;
    }
    return Character.reverseBytes(bytes.getChar(end - 2)) == Crc.dynamixel(bytes, end - 2)
        ? end
        : Framing.NOT_A_FRAME;
  }

  /** From a frame that {@link #measure} accepted. */
  public static Packet decode(byte[] frame) {
    var body = new ByteArrayOutputStream();
    int lastThree = 0;
    for (int i = HEAD_BYTES; i < frame.length - 2; i++) {
      if (lastThree != LOOKS_LIKE_HEADER) {
        body.write(frame[i]);
      }
      lastThree = (lastThree << 8 | (frame[i] & 0xFF)) & 0xFFFFFF;
    }
    byte[] bytes = body.toByteArray();
    return new Packet(frame[4] & 0xFF, bytes[0] & 0xFF, Arrays.copyOfRange(bytes, 1, bytes.length));
  }

  public byte[] encode() {
    var body = new ByteArrayOutputStream();
    int lastThree = 0;
    for (byte next : Bytes.join(Bytes.of(instruction), parameters)) {
      body.write(next);
      lastThree = (lastThree << 8 | (next & 0xFF)) & 0xFFFFFF;
      if (lastThree == LOOKS_LIKE_HEADER) {
        body.write(0xFD);
      }
    }
    ByteBuffer frame =
        ByteBuffer.allocate(HEAD_BYTES + body.size() + 2)
            .putInt(HEADER)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) id)
            .putShort((short) (body.size() + 2))
            .put(body.toByteArray());
    return frame.putShort((short) Crc.dynamixel(frame, frame.position())).array();
  }
}
