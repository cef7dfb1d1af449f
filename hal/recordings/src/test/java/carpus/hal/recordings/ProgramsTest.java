package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.recordings.signals.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramsTest {
  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    read = new Reading(folder);
  }

  static Stream<String> programs() {
    return LabSamples.EXPORTS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void eachIsKnownByItsHeaderHoweverItWasSaved(String format) throws IOException {
    String text = LabSamples.EXPORTS.get(format);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(UTF_16),
            Samples.gzip(text.getBytes(UTF_8)),
            // Biopac gives a blank line a meaning.
            ("sep=,\n" + (format.equals("biopac") ? text : text.replace("\n", "\n \n")))
                .getBytes(UTF_8),
            (text.contains("\t") && !text.contains("{")
                    ? text.replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                    : text + "\n\n")
                .getBytes(UTF_8))) {
      RecordingFile file = read.bytes(bytes, "");

      assertThat(file.format()).isEqualTo(format);
      assertThat(file.recording().format().rateHz()).isEqualTo(500);
      assertThat(Reading.rows(file)).hasSize(5).last().asString().startsWith("0.006 [-3.5, 4.0]");
    }
    assertThat(read.warnings).isEmpty();
  }

  @Test
  void unitsSlowRatesAndAnglesAreAsTheHeaderStates() throws IOException {
    assertThat(open("labchart").channels()).extracting(Channel::unit).containsExactly("mV", "mV");
    assertThat(open("delsys-discover").statistics())
        .extracting(stats -> stats.count() + " at " + stats.rateHz())
        .containsExactly("4 at 500.0", "2 at 250.0", "4 at 500.0");
    assertThat(open("opensim").recording().axes()).containsExactly("wrist_flex_r_deg");
    assertThat(Reading.samples(open("opensim"), 3)).containsOnly(Math.toDegrees(0.5));
  }

  @Test
  void aSecondBlockAMissingSectionAndAnotherRateAreRefused() {
    String labChart = LabSamples.EXPORTS.get("labchart");
    assertThatThrownBy(() -> read.text(labChart + labChart, "").statistics())
        .hasMessageContaining("line 9 starts another block");
    assertThatThrownBy(
            () -> read.text(LabSamples.EXPORTS.get("vicon-nexus").replace("Devices", "Joints"), ""))
        .hasMessageContaining("no Devices section");
    assertThatThrownBy(() -> read.text(labChart, "--rate 1000"))
        .hasMessageContaining("its header gives 500 Hz");
  }

  private RecordingFile open(String format) throws IOException {
    return read.text(LabSamples.EXPORTS.get(format), "");
  }
}
