package carpus.hal.drivers.myo;

import carpus.hal.EmgFormat;
import carpus.hal.drivers.link.Bytes;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The armband's attributes and commands, for firmware 1. */
public final class MyoProtocol {
  public static final EmgFormat FORMAT = EmgFormat.numbered(8, 200);
  public static final int FIRMWARE_HANDLE = 0x17;
  public static final int COMMAND_HANDLE = 0x19;

  /** Each is subscribed to through the handle after it. */
  public static final List<Integer> EMG_HANDLES = List.of(0x2B, 0x2E, 0x31, 0x34);

  private static final String SERVICE = "4248124a7f2c4847b9de04a9010006d5";

  private MyoProtocol() {}

  /** What marks an advertisement as a Myo's. */
  public static byte[] service() {
    return HexFormat.of().parseHex(SERVICE);
  }

  static boolean isMyo(byte[] advertisement) {
    return HexFormat.of().formatHex(advertisement).contains(SERVICE);
  }

  /** A 7.5 ms interval, and a link time-out of 640 ms. */
  static byte[] connect(byte[] address) {
    return Bgapi.CONNECT.frame(address, Bytes.of(0, 6, 0, 6, 0, 64, 0, 0, 0));
  }

  static byte[] read(int connection, int handle) {
    return Bgapi.READ.frame(Bytes.of(connection, handle, 0));
  }

  static byte[] write(int connection, int handle, int... value) {
    return Bgapi.WRITE.frame(Bytes.of(connection, handle, 0, value.length), Bytes.of(value));
  }

  /** One of the two samples in a notification's payload. */
  static double[] sample(ByteBuffer value, int index) {
    return IntStream.range(0, 8)
        .mapToDouble(channel -> value.get(5 + 8 * index + channel))
        .toArray();
  }
}
