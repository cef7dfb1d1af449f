package carpus.hal.drivers.link;

import java.nio.ByteBuffer;

/** The three checksums that the devices use. The JDK has only 32-bit ones. */
public final class Crc {
  private Crc() {}

  /** Polynomial 0x8005 from zero, as Dynamixel uses. */
  public static int dynamixel(ByteBuffer bytes, int count) {
    return sixteen(bytes, count, 0x8005, 0);
  }

  /** Polynomial 0x1021 from 0xFFFF, as the ADS131M08 uses. */
  public static int ccitt(ByteBuffer bytes, int count) {
    return sixteen(bytes, count, 0x1021, 0xFFFF);
  }

  /** CRC-8/MAXIM, as the Quattrocento uses. */
  public static int maxim(ByteBuffer bytes, int count) {
    int crc = 0;
    for (int i = 0; i < count; i++) {
      crc ^= bytes.get(i) & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8C;
      }
    }
    return crc;
  }

  private static int sixteen(ByteBuffer bytes, int count, int polynomial, int start) {
    int crc = start;
    for (int i = 0; i < count; i++) {
      crc ^= (bytes.get(i) & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ polynomial) & 0xFFFF;
      }
    }
    return crc;
  }
}
