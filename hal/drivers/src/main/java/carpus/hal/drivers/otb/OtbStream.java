package carpus.hal.drivers.otb;

import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.Crc;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * How to start one amplifier, and the layout of the bare 16-bit samples that it then sends.
 *
 * @param channels all of them; the EMG comes first
 * @param counterChannel the one that counts the samples, or -1 if there is none
 * @param dialsIn the device connects to the host
 */
public record OtbStream(
    String device,
    byte[] start,
    byte[] stop,
    int channels,
    int emgChannels,
    int counterChannel,
    ByteOrder order,
    double rateHz,
    double mvPerCount,
    boolean dialsIn) {
  public static final List<Integer> SESSANTAQUATTRO_RATES_HZ = List.of(500, 1000, 2000, 4000);
  public static final List<Integer> SESSANTAQUATTRO_INPUTS = List.of(8, 16, 32, 64);
  public static final List<Integer> QUATTROCENTO_RATES_HZ = List.of(512, 2048, 5120, 10_240);
  public static final List<Integer> QUATTROCENTO_CHANNELS = List.of(120, 216, 312, 408);
  public static final double QUATTROCENTO_MV_PER_COUNT = 5000.0 / 65_536 / 150;
  public static final String RELAY_GREETING = "OTBioLab";

  private static final double SESSANTAQUATTRO_MV_PER_COUNT = 0.0002861;
  private static final int QUATTROCENTO_AUX = 16;
  private static final int QUATTROCENTO_ACCESSORY = 8;

  /** Monopolar or bipolar, 16 bits, with the high-pass on. */
  public static OtbStream sessantaquattro(boolean plus, int rateHz, int inputs, boolean bipolar) {
    int word =
        SESSANTAQUATTRO_RATES_HZ.indexOf(rateHz) << 13
            | SESSANTAQUATTRO_INPUTS.indexOf(inputs) << 11
            | (bipolar ? 1 << 8 : 0)
            | 1 << 6;
    int emgChannels = bipolar ? inputs / 2 : inputs;
    int channels = emgChannels + (plus ? 8 : 4);
    return new OtbStream(
        plus ? "sessantaquattro+" : "sessantaquattro",
        Bytes.of(word >> 8, word | 1),
        Bytes.of(word >> 8, word),
        channels,
        emgChannels,
        channels - 1,
        ByteOrder.BIG_ENDIAN,
        rateHz,
        SESSANTAQUATTRO_MV_PER_COUNT,
        true);
  }

  /** Monopolar, 10 to 500 Hz, as in the maker's example. */
  public static OtbStream quattrocento(int rateHz, int channels) {
    int settings =
        0xC1
            | QUATTROCENTO_RATES_HZ.indexOf(rateHz) << 3
            | QUATTROCENTO_CHANNELS.indexOf(channels) << 1;
    int accessory = channels - QUATTROCENTO_ACCESSORY;
    return new OtbStream(
        "quattrocento",
        quattrocentoCommand(settings),
        quattrocentoCommand(0x80),
        channels,
        accessory - QUATTROCENTO_AUX,
        accessory,
        ByteOrder.LITTLE_ENDIAN,
        rateHz,
        QUATTROCENTO_MV_PER_COUNT,
        false);
  }

  /** The relay says nothing of its layout, so it must be told as the application is set. */
  public static OtbStream relay(
      double rateHz, int channels, int emgChannels, int counterChannel, double mvPerCount) {
    return new OtbStream(
        "biolab",
        "startTX".getBytes(StandardCharsets.US_ASCII),
        "stopTX".getBytes(StandardCharsets.US_ASCII),
        channels,
        emgChannels,
        counterChannel,
        ByteOrder.LITTLE_ENDIAN,
        rateHz,
        mvPerCount,
        false);
  }

  public boolean greets() {
    return device.equals("biolab");
  }

  public int frameBytes() {
    return Short.BYTES * channels;
  }

  public short value(byte[] frame, int channel) {
    return ByteBuffer.wrap(frame).order(order).getShort(Short.BYTES * channel);
  }

  private static byte[] quattrocentoCommand(int settings) {
    ByteBuffer command = ByteBuffer.allocate(40).put(Bytes.of(settings, 9, 0));
    for (int input = 0; input < 12; input++) {
      command.put(Bytes.of(0, 0, 0x14));
    }
    return command.put((byte) Crc.maxim(command, command.position())).array();
  }
}
