package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Small made-up files, laid out as each format's description says. */
final class Samples {
  static final String BIOMETRICS_HEADER =
      """
      File Name: a.log
      Channel 3: 'FCR', 40 values, engineering units: mV, no filters.
      Channel 4: ' Wrist, left', 2 values, engineering units: deg, no filters%s.

      """;

  static final String DELSYS =
      """
      Label: Sensor 1: EMG 1 Sampling frequency: 2.000000e+003 Number of points: 4 start: 0.000000e+000 Unit: V Domain Unit: s
      Label: Sensor 2: Angle 2 Sampling frequency: 1.000000e+003 Number of points: 2 start: 0.000000e+000 Unit: ° Domain Unit: s

      X[s],"Sensor 1: EMG 1",X[s],"Sensor 2: Angle 2"
      0,1e-05,0,10
      0.0005,-2e-05,0.001,20
      0.001,3e-05,,
      0.0015,-4e-05,,
      """;

  private Samples() {}

  /** Three seconds of noise at 1000 Hz, an angle on every 20th row, and a cue where it changes. */
  static String csv() {
    var random = new Random(1);
    return IntStream.range(0, 3007)
        .mapToObj(
            row ->
                String.format(
                    Locale.ROOT,
                    "%.3f,%.4f,%d,%s,%s\n",
                    row / 1000.0,
                    random.nextGaussian(),
                    (int) (2048 + 100 * random.nextGaussian()),
                    row % 20 == 0 ? String.valueOf((row - 900) / 100.0) : "",
                    row % 1000 == 0 ? String.valueOf(row / 1000 % 3 - 1) : ""))
        .collect(Collectors.joining("", "time_s,emg_1,emg_2,flexion_deg,deviation_cue\n", ""));
  }

  /** EMG of 0.001 times the row, and the angles 10 and 30 at 50 Hz. */
  static String biometricsText(boolean upsampled) {
    return IntStream.range(0, 40)
        .mapToObj(
            row ->
                row / 1000.0
                    + "\t"
                    + (upsampled
                        ? String.valueOf(10 + row)
                        : row < 2 ? String.valueOf(10 + 20 * row) : "")
                    + "\n")
        .collect(
            Collectors.joining(
                "",
                BIOMETRICS_HEADER.formatted(
                    upsampled ? ", extrapolated from 50 to 1000 samples per second" : ""),
                "\t\n"));
  }

  static byte[] biometricsLog() {
    byte[] header =
        "Biometrics DataLog File V1\r\nChannel 0=4 2 1 30000 0 -4 mV\r\nTitle=FCR\r\nChannel 1=2 4 0 18000 0 -2 ####\r\nTitle=FX\r\n\032"
            .getBytes(UTF_8);
    return ByteBuffer.allocate(header.length + 12)
        .put(header)
        .put(littleEndian(1, -2, 3000, 4, 1000, -2000))
        .array();
  }

  /** The last column is the device's counter. */
  static byte[] otb(String device, int columnCount, byte[] samples) throws IOException {
    String emg =
        IntStream.range(0, columnCount - 1)
            .mapToObj(index -> "<Channel ID='Grid' Index='" + index + "'/>")
            .collect(Collectors.joining());
    return tar(
        Map.of(
            "patient.xml", "<Patient><Name>Simulated Sample</Name></Patient>".getBytes(UTF_8),
            "a.sig", samples,
            "a.xml",
                ("<?xml version='1.0'?><Device Name='"
                        + device
                        + "' SampleFrequency='2000' ad_bits='16' DeviceTotalChannels='"
                        + columnCount
                        + "'><Channels><Adapter ID='AD1x64' ChannelStartIndex='0'>"
                        + emg
                        + "</Adapter><Adapter ID='AdapterControl' ChannelStartIndex='"
                        + (columnCount - 1)
                        + "'><Channel ID='Counter' Index='0'/></Adapter></Channels></Device>")
                    .getBytes(UTF_8)));
  }

  static byte[] tar(Map<String, byte[]> members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      for (var member : new TreeMap<>(members).entrySet()) {
        var entry = new TarArchiveEntry(member.getKey());
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(member.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] littleEndian(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    return bytes.array();
  }

  static byte[] gzip(byte[] plain) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }
}
