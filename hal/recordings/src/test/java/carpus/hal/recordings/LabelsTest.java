package carpus.hal.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.Heading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    read = new Reading(folder);
  }

  private static final String CLASSES = "emg_1,label\n1,0\n2,1\n3,\n4,2\n5,7\n6,3\n";

  @ParameterizedTest
  @CsvSource({
    "FlexCarpiRad, OTHER, ''",
    "ext_carpi_rad, OTHER, ''",
    "EMG Brachio Rad, EMG, ''",
    "wrist_flexion_rad, ANGLE, rad",
    "Elbow (rad), ANGLE, rad",
    "EMG (left), EMG, ''",
    "EMGBICEP, EMG, ''",
    "BicepsEMG2 [uV], EMG, uV",
    "EMG_Status1, OTHER, ''",
    "emg_counter, OTHER, ''",
    "EMG index finger, EMG, ''",
    "Force (N), OTHER, N"
  })
  void aLabelGivesAKindAndAUnitOnlyWhereItPlainlyHasThem(
      String label, Channel.Kind kind, String unit) {
    assertThat(Heading.of(label, ""))
        .extracting(Heading::kind, Heading::unit)
        .containsExactly(kind, unit);
  }

  @Test
  void classCodesAreNoCueUntilTheyAreNamed() throws IOException {
    assertThatThrownBy(() -> read.text(CLASSES, "--rate 100 --cue flexion=label").statistics())
        .hasMessageContaining("\"label\" is 2 at 0.03 s, and a cue lies from -1 to 1");

    RecordingFile file =
        read.text(
            CLASSES, "--rate 100 --class label:0=rest,1=flexion,2=Wrist_extension,3=flexion+ulnar");
    assertThat(Reading.rows(file))
        .map(row -> row.substring(row.lastIndexOf('[')))
        .containsExactly(
            "[flexion_cue, deviation_cue]",
            "[0.0, 0.0]",
            "[1.0, 0.0]",
            "[1.0, 0.0]",
            "[-1.0, 0.0]",
            "[NaN, NaN]",
            "[1.0, -1.0]");
    assertThatThrownBy(file::requireEveryClassNamed)
        .hasMessageContaining("a class that has no name");
    assertThat(read.warnings).isEmpty();

    assertThat(read.text(CLASSES, "--rate 100 --class 2:1=flexon").recording().axes())
        .containsExactly("flexon_cue");
    assertThat(read.warnings).singleElement().asString().contains("\"flexon\" is none of");
    for (String bad : List.of("2", "2:flexion", "2:1=flexion,1=extension", "2:a=flexion")) {
      assertThatThrownBy(() -> read.text(CLASSES, "--rate 100 --class " + bad))
          .hasMessageContaining("is not COLUMN:CODE=NAME");
    }
  }

  @Test
  void aCounterAndRepeatedRowsAreNotTrainedOn() throws IOException {
    double[] noise = new Random(1).doubles(1000, -1, 1).toArray();
    assertThatThrownBy(column(row -> row % 256 - 128)::requireRawEmg)
        .hasMessageContaining("as a counter");
    assertThatThrownBy(column(row -> noise[row / 2])::requireRawEmg)
        .hasMessageContaining("repeated over several rows");
    column(row -> Math.rint(noise[row] * (row > 900 ? 100 : 0.7))).requireRawEmg();
  }

  private RecordingFile column(IntToDoubleFunction value) throws IOException {
    return read.text(
        IntStream.range(0, 1000)
            .mapToObj(row -> value.applyAsDouble(row) + "\n")
            .collect(Collectors.joining("", "emg_1\n", "")),
        "--rate 1000");
  }
}
