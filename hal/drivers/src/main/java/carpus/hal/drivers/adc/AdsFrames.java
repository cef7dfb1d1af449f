package carpus.hal.drivers.adc;

import carpus.hal.drivers.link.Crc;
import java.nio.ByteBuffer;

/** The ADS131M08's frames: ten words of 24 bits each way. */
public final class AdsFrames {
  public static final int BYTES = 30;
  public static final int NULL = 0x0000;
  public static final int RESET = 0x0011;
  public static final int RESET_DONE = 0xFF28;
  public static final int READ_REGISTER = 0xA000;
  public static final int WRITE_REGISTER = 0x6000;
  public static final int ADDRESS_SHIFT = 7;
  public static final int ID = 0;
  public static final int MODE = 2;
  public static final int CLOCK = 3;
  public static final double VOLTS_PER_CODE = 1.2 / (1 << 23);

  private static final int WORD_BYTES = 3;

  private AdsFrames() {}

  /** A command and its data, each of 16 bits. */
  public static byte[] command(int... words) {
    ByteBuffer frame = ByteBuffer.allocate(BYTES);
    for (int i = 0; i < words.length; i++) {
      frame.putShort(WORD_BYTES * i, (short) words[i]);
    }
    return frame.array();
  }

  /** What the chip sends: a response, a code for each channel, and the checksum. */
  public static byte[] reply(int response, int[] codes) {
    ByteBuffer frame =
        ByteBuffer.allocate(WORD_BYTES * (codes.length + 2))
            .putShort((short) response)
            .put((byte) 0);
    for (int code : codes) {
      frame.put((byte) (code >> 16)).putShort((short) code);
    }
    return frame.putShort((short) Crc.ccitt(frame, frame.position())).array();
  }

  public static int word(byte[] frame, int index) {
    return ByteBuffer.wrap(frame).getChar(WORD_BYTES * index);
  }

  public static boolean isSound(byte[] reply) {
    int last = reply.length / WORD_BYTES - 1;
    return word(reply, last) == Crc.ccitt(ByteBuffer.wrap(reply), WORD_BYTES * last);
  }

  public static int code(byte[] reply, int channel) {
    return ByteBuffer.wrap(reply).getInt(WORD_BYTES * (channel + 1)) >> 8;
  }
}
