package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class DamageTest {
  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    read = new Reading(folder);
    Files.write(folder.resolve("run.dat"), Samples.littleEndian(1, 2, 3, 4));
  }

  static Stream<String> formats() {
    return Stream.concat(
        Stream.of(
            "csv gzip utf-16 upsampled packed log delsys otb edf bdf c3d wfdb ninapro-5.mat ninapro-7.3.mat run.xlsx"
                .split(" ", -1)),
        ProgramsTest.programs());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anyCutOrChangeGivesAResultOrARefusal(String format) throws IOException {
    byte[] whole = sample(format);
    var random = new Random(1);
    int trials = Integer.getInteger("trials", 250);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int change = trial % 4; change > 0 && bytes.length > 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt()
                    : "0199-.,;\"\n e".charAt(random.nextInt(12)));
      }
      try {
        RecordingFile file = read.bytes(bytes, format.equals("packed") ? "--rate 1000" : "");
        read.convert(file, List.of("csv", "edf").get(random.nextInt(2)));
        Reading.rows(file);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).endsWith(".");
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 10, trials - 1);
  }

  static Stream<Arguments> pastTheLimits() throws IOException {
    String rows =
        "time_s,emg_1\n"
            + IntStream.range(0, 9000)
                .mapToObj(row -> row / 1000.0 + ",1\n")
                .collect(Collectors.joining());
    var bomb = new ByteArrayOutputStream();
    bomb.write(Samples.gzip(rows.getBytes(UTF_8)));
    byte[] blanks = Samples.gzip((" ".repeat(100_000) + "\n").repeat(100).getBytes(UTF_8));
    for (int member = 0; member < 30; member++) {
      bomb.write(blanks);
    }
    return Stream.of(
        Arguments.of("2048 columns", ("1,".repeat(3000) + "\n").repeat(3).getBytes(UTF_8)),
        Arguments.of("line 1 is longer", "1".repeat(5 << 20).getBytes(UTF_8)),
        Arguments.of(
            "line 9002 is longer", (rows + "\"" + "1,1\n".repeat(1 << 19)).getBytes(UTF_8)),
        Arguments.of("48 hours", "time_s,emg_1\n0,1\n100000,1\n200000,1\n".getBytes(UTF_8)),
        Arguments.of("200 times its size", bomb.toByteArray()),
        Arguments.of("1024 MB", hugeMatrix()),
        Arguments.of("16 MB of texts", wordyWorkbook()),
        Arguments.of("while it is gzipped", Samples.gzip(LabSamples.resource("ninapro-5.mat"))),
        Arguments.of("gzipped more than once", Samples.gzip(Samples.gzip(rows.getBytes(UTF_8)))),
        Arguments.of(
            "nested more than 32",
            Samples.tar(
                Map.of("a.sig", new byte[2], "a.xml", "<a>".repeat(1000).getBytes(UTF_8)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastTheLimits")
  void eachLimitIsNamed(String complaint, byte[] bytes) {
    assertThatThrownBy(() -> read.bytes(bytes, "").statistics())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(complaint);
  }

  private byte[] sample(String format) throws IOException {
    String csv = Samples.csv().lines().limit(60).collect(Collectors.joining("\n", "", "\n"));
    return switch (format) {
      case "csv" -> csv.getBytes(UTF_8);
      case "gzip" -> Samples.gzip(csv.getBytes(UTF_8));
      case "utf-16" -> csv.replace(',', ';').replace('.', ',').getBytes(UTF_16);
      case "upsampled", "packed" ->
          Samples.biometricsText(format.equals("upsampled")).getBytes(UTF_8);
      case "c3d" -> LabSamples.c3d(84, true);
      case "wfdb" -> LabSamples.WFDB_HEADER.formatted(16).getBytes(UTF_8);
      case "ninapro-5.mat", "ninapro-7.3.mat", "run.xlsx" -> LabSamples.resource(format);
      case "log" -> Samples.biometricsLog();
      case "delsys" -> Samples.DELSYS.getBytes(UTF_8);
      case "otb" -> Samples.otb("DUE", 3, new byte[60]);
      case "edf", "bdf" -> Files.readAllBytes(read.convert(read.text(csv, ""), format));
      default -> LabSamples.EXPORTS.get(format).getBytes(UTF_8);
    };
  }

  /** Its header promises 1.6 GB of numbers. */
  private static byte[] hugeMatrix() throws IOException {
    ByteBuffer matrix = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(
            14,
            1_600_000_048,
            6,
            8,
            6,
            0,
            5,
            8,
            100_000_000,
            2,
            (1 << 16) + 1,
            'x',
            9,
            1_600_000_000)
        .forEach(matrix::putInt);
    byte[] packed =
        new DeflaterInputStream(new ByteArrayInputStream(matrix.array())).readAllBytes();
    return ByteBuffer.allocate(136 + packed.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(LabSamples.resource("ninapro-5.mat"), 0, 128)
        .putInt(15)
        .putInt(packed.length)
        .put(packed)
        .array();
  }

  private static byte[] wordyWorkbook() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[17 << 20]);
    }
    return bytes.toByteArray();
  }
}
