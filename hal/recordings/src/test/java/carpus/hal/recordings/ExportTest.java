package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import carpus.hal.recordings.signals.Annotation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    read = new Reading(folder);
  }

  @Test
  void csvReadsBackTheSameEvenInVolts() throws IOException {
    for (String text : List.of(Samples.csv(), Samples.DELSYS.replace("1e-05", "1.234567e-09"))) {
      RecordingFile file = read.text(text, "");
      assertThat(Reading.rows(read.file(read.convert(file, "csv"), "")))
          .isEqualTo(Reading.rows(file));
    }
  }

  @ParameterizedTest
  @CsvSource({"edf, 16", "bdf, 24"})
  void edfReadsBackWithinHalfAStepHereAndInEdflib(String ending, int bits) throws Exception {
    RecordingFile file = read.text(Samples.csv(), "");
    Path written = read.convert(file, ending);
    RecordingFile back = read.file(written, "");
    Edflib theirs = Edflib.read(written);
    assertThat(back.format()).isEqualTo(ending + "+");
    assertThat(theirs.signals())
        .extracting(signal -> signal.label() + " " + signal.unit() + " " + signal.rateHz())
        .containsExactly(
            "emg_1  1000.0", "emg_2  1000.0", "flexion_deg deg 50.0", "deviation_cue  1000.0");
    for (int channel = 0; channel < 3; channel++) {
      double[] expected = Reading.samples(file, channel);
      var halfStep =
          within(1.001 * Arrays.stream(expected).map(Math::abs).max().orElseThrow() / (1 << bits));
      assertThat(Reading.samples(back, channel)).containsExactly(expected, halfStep);
      assertThat(Arrays.copyOf(theirs.signals().get(channel).samples(), expected.length))
          .containsExactly(expected, halfStep);
    }
    assertThat(Reading.samples(back, 1)).as("whole numbers").isEqualTo(Reading.samples(file, 1));
    assertThat(Reading.samples(back, 3)).hasSize(3007).containsOnly(-1, 0, 1);
    assertThat(theirs.annotations()).containsExactly(new Annotation(3.007, 0, "Recording ends"));
    assertThat(theirs.patient()).isEqualTo("X");
    assertThat(read.warnings).isEmpty();
  }

  @Test
  void missingSamplesStayMissingAndLongNamesWhole() throws Exception {
    String text =
        IntStream.range(0, 300)
            .mapToObj(row -> row / 100.0 + "," + (row < 5 || row / 100 == 1 ? "" : row) + "\n")
            .collect(Collectors.joining("", "time_s,radial_ulnar_deviation_deg\n", ""));
    RecordingFile file = read.text(text, "");
    Path written = read.convert(file, "edf");
    assertThat(Reading.rows(read.file(written, ""))).isEqualTo(Reading.rows(file));
    assertThat(Edflib.read(written).annotations())
        .extracting(Annotation::onsetS)
        .containsExactly(0.0, 1.0);
  }

  @Test
  void aGapBetweenRecordsIsRefusedAndACutFileIsReadAsFarAsItGoes() throws IOException {
    String edf = Files.readString(read.convert(read.text(Samples.csv(), ""), "edf"), ISO_8859_1);
    byte[] gapped =
        edf.replace("EDF+C", "EDF+D").replace("+2\024\024", "+7\024\024").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read.bytes(gapped, ""))
        .hasMessageContaining("record 3: time jumps from 2 to 7 s");
    assertThat(
            Reading.samples(
                read.bytes(edf.substring(0, edf.length() - 9).getBytes(ISO_8859_1), ""), 0))
        .hasSize(3000);
    assertThat(read.warnings).singleElement().asString().contains("3 of its 4 records");
  }

  @Test
  void anAnnotationStaysTextInASpreadsheet() throws IOException {
    String edf = Files.readString(read.convert(read.text(Samples.csv(), ""), "edf"), ISO_8859_1);
    RecordingFile noted =
        read.bytes(edf.replace("Recording ends", "=SUM(\"a\",1234)").getBytes(ISO_8859_1), "");
    Path csv = read.convert(noted, "csv");
    assertThat(Files.readAllLines(csv).get(3008))
        .startsWith("3.007,")
        .endsWith(",\"'=SUM(\"\"a\"\",1234)\"");
    assertThat(Reading.rows(read.file(csv, ""))).hasSize(4001);
  }
}
