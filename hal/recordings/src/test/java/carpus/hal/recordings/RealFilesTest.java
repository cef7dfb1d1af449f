package carpus.hal.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import carpus.hal.EmgFormat;
import carpus.hal.recordings.signals.Channel;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other programs wrote. docs/formats.md says where they come from. */
class RealFilesTest {
  private Reading read;
  private Path formats;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    formats = Path.of(System.getenv().getOrDefault("CARPUS_FORMATS", "none"));
    assumeTrue(Files.isDirectory(formats), "needs the folder that CARPUS_FORMATS names");
    read = new Reading(folder);
  }

  @ParameterizedTest
  @CsvSource({"10Apie, 1000, 0", "1Apie, 1000, 0", "1Nmar, 50, 1", "4Nsen, 50, 0", "5Nmar, 50, 0"})
  void eachBiometricsExportAgreesWithItsLog(String name, double angleRateHz, int warnings) {
    RecordingFile text = open("biometrics/" + name + ".txt", "--rate 1000");
    RecordingFile log = open("biometrics/" + name + ".log", "");
    assertThat(text.channels()).isEqualTo(log.channels());
    assertThat(log.recording().format()).isEqualTo(EmgFormat.numbered(4, 1000));
    assertThat(log.channels().get(4).timing().rateHz()).isEqualTo(angleRateHz);
    for (int channel = 0; channel < log.channels().size(); channel++) {
      assertThat(Reading.samples(text, channel))
          .containsExactly(Reading.samples(log, channel), within(channel == 4 ? 0.11 : 0.0002));
    }
    assertThat(read.warnings).hasSize(warnings);
  }

  @Test
  void packedColumnsWithNoHeaderGetTheirOwnRates() {
    assertThat(open("biometrics/packed-no-header.txt", "--rate 1000").statistics())
        .extracting(stats -> stats.count() + " at " + stats.rateHz())
        .containsExactly("24821 at 1000.0", "1241 at 50.0", "4965 at 200.0");
    assertThat(read.warnings).anyMatch(warning -> warning.contains("\"column 2\" is clipped"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test_generator.bdf",
        "test_generator_datarec_generator_2.bdf",
        "test_subsecond.edf",
        "test_utf8.edf"
      })
  void edfIsReadAsEdflibReadsItAndSoIsWhatWeWriteOfIt(String name) throws Exception {
    RecordingFile file = open("edf/" + name, "");
    assertThat(file.channels())
        .extracting(Channel::label)
        .isEqualTo(
            Edflib.read(formats.resolve("edf/" + name)).signals().stream()
                .map(Edflib.Signal::label)
                .toList());
    assertSame(file, Edflib.read(formats.resolve("edf/" + name)), 1e-9);
    assertSame(file, Edflib.read(read.convert(file, "bdf")), 1e-4);
  }

  @Test
  void delsysHasFewerRowsThanItStatesAndRatesThatAreNotWhole() throws Exception {
    RecordingFile file = open("delsys/truncated_trigno_sample.csv", "");
    assertThat(file.recording().format())
        .isEqualTo(new EmgFormat(List.of("emg_10", "emg_11"), 1259.259));
    assertThat(file.statistics()).extracting(ChannelStatistics::count).startsWith(2519L, 297L);
    assertThat(read.warnings).first().asString().contains("promises 81141");
    Path written = read.convert(file, "bdf");
    assertThat(Edflib.read(written).signals().get(0).rateHz()).isCloseTo(1259.259, within(0.002));
    assertThat(Reading.samples(read.file(written, ""), 0))
        .containsExactly(Reading.samples(file, 0), within(1e-10));
  }

  /** No real archive is at hand, so a real stream is put into one. */
  @Test
  void otbSamplesKeepTheirColumns() throws IOException {
    ByteBuffer wire =
        ByteBuffer.wrap(
            Files.readAllBytes(formats.resolve("otb/sessantaquattro_pro_plus_72ch.bin")));
    RecordingFile file =
        read.bytes(
            Samples.otb(
                "Sessantaquattro+",
                72,
                Samples.littleEndian(
                    IntStream.range(0, 128 * 72).map(i -> wire.getShort(2 * i)).toArray())),
            "");
    assertThat(
            IntStream.range(0, 4)
                .mapToLong(channel -> Math.round(Reading.samples(file, channel)[0] / 0.0002861)))
        .containsExactly(7L, -4L, -1L, 118L);
    assertThat(Reading.samples(file, 71))
        .hasSize(128)
        .startsWith((short) 34969)
        .endsWith((short) 35096);
  }

  @Test
  void envelopesAreNotTakenForRawEmg() {
    assertThatThrownBy(open("envelope/myo-envelopes.csv", "")::requireRawEmg)
        .hasMessageContainingAll("envelope", "frequency bands");
  }

  @Test
  void eachLabsExportGivesItsExpectedValues() throws IOException {
    JsonNode files =
        new ObjectMapper().readTree(formats.resolve("lab-exports/expected.json").toFile());
    assertThat(files).hasSizeGreaterThanOrEqualTo(19);
    var softly = new SoftAssertions();
    files.forEachEntry(
        (name, expected) ->
            softly
                .assertThatCode(
                    () -> {
                      RecordingFile file =
                          open(
                              "lab-exports/" + name,
                              expected
                                  .get("flags")
                                  .valueStream()
                                  .map(JsonNode::asText)
                                  .collect(Collectors.joining(" ")));
                      List<ChannelStatistics> all = file.statistics();
                      List<ChannelStatistics> emg =
                          all.stream()
                              .filter(stats -> stats.channel().kind() == Channel.Kind.EMG)
                              .toList();
                      assertThat(emg)
                          .hasSize(expected.get("emg_channels").asInt())
                          .allMatch(stats -> stats.count() == expected.get("samples").asLong());
                      assertThat(file.recording().format().rateHz())
                          .isCloseTo(expected.get("rate_hz").asDouble(), within(1e-3));
                      assertThat(new double[] {emg.get(0).min(), emg.get(0).max()})
                          .containsExactly(
                              new double[] {
                                expected.get("first_emg_min").asDouble(),
                                expected.get("first_emg_max").asDouble()
                              },
                              within(1e-6 * (emg.get(0).max() - emg.get(0).min()) + 1e-7));
                      assertThat(file.recording().axes()).isEmpty();
                      assertThat(all.stream().map(ChannelStatistics::rateHz))
                          .contains(expected.path("slow_rate_hz").asDouble(emg.get(0).rateHz()));
                    })
                .as(name)
                .doesNotThrowAnyException());
    softly.assertAll();
  }

  private static void assertSame(RecordingFile ours, Edflib theirs, double tolerance) {
    for (int channel = 0; channel < theirs.signals().size(); channel++) {
      Edflib.Signal signal = theirs.signals().get(channel);
      assertThat(ours.channels().get(channel))
          .extracting(Channel::unit, each -> each.timing().rateHz())
          .containsExactly(signal.unit(), signal.rateHz());
      assertThat(Reading.samples(ours, channel))
          .containsExactly(signal.samples(), within(tolerance));
    }
    assertThat(ours.annotations())
        .map(note -> Math.round(note.onsetS() * 1e6) + note.text())
        .isEqualTo(
            theirs.annotations().stream()
                .map(note -> Math.round(note.onsetS() * 1e6) + note.text())
                .toList());
  }

  private RecordingFile open(String name, String flags) {
    return read.file(formats.resolve(name), flags);
  }
}
