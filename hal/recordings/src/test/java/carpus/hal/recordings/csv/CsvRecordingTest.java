package carpus.hal.recordings.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.Recording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvRecordingTest {
  private static final String CLEAN =
      """
      time_s,emg_1,emg_2,flexion_deg,grip_cue
      0.000,1.5,-2,10,1
      0.001,2.5,-3,,
      0.002,3.5,-4,12,0
      """;

  @TempDir Path folder;

  @Test
  void readsSamplesAndLabels() throws IOException {
    Recording recording = open(CLEAN);
    assertThat(recording.format()).isEqualTo(EmgFormat.numbered(2, 1000));
    assertThat(recording.axes()).containsExactly("flexion_deg", "grip_cue");
    // An angle is a sample and is not repeated; a cue stands until the next.
    assertThat(rows(recording))
        .containsExactly(
            "0.0 [1.5, -2.0] [10.0, 1.0]",
            "0.001 [2.5, -3.0] [NaN, 1.0]",
            "0.002 [3.5, -4.0] [12.0, 0.0]");
  }

  static Stream<String> otherForms() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(",", ", "),
        CLEAN.replace("\n", ",\n") + ",,,,\n\n",
        CLEAN.replace("1.5", "\"1.5\""),
        CLEAN.replace("time_s,emg_1,emg_2,flexion_deg", "Time (s),EMG 1,EMG-2,Flexion [deg]"),
        CLEAN.strip());
  }

  @ParameterizedTest
  @MethodSource("otherForms")
  void ordinaryFormsGiveTheSameResult(String text) throws IOException {
    List<String> expected = rows(open(CLEAN));
    assertThat(rows(open(text))).isEqualTo(expected);
  }

  @Test
  void gzipIsKnownByContentAndItsTruncationIsReported() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
    }
    Path file = Files.write(folder.resolve("zipped"), bytes.toByteArray());
    assertThat(rows(CsvRecording.open(file, null))).hasSize(3);
    Files.write(file, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12));
    assertThatThrownBy(() -> rows(CsvRecording.open(file, null)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut off");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                              | the file is empty
          a,b/1,2/3,4                                     | names no EMG
          time_s,emg_1/0,1                                | fewer than two rows
          emg_1/1/2                                       | --rate HZ
          time_ms,emg_1/0,1/1,2                           | "time_ms" is not a name
          time_s,emg_1,EMG_1/0,1,1/1,2,2                  | two columns are named emg_1
          time_s,emg_1/0,1/0.001,abc                      | line 3, column "emg_1": "abc" is not
          time_s,emg_1/0,1/0.001,NaN                      | "NaN" is not
          time_s,emg_1/0,1/0.001,2f                       | "2f" is not
          time_s,emg_1,emg_2/0,1,1/0.001,,2               | the cell is empty
          time_s,emg_1,emg_2/0,1,1/0.001,2                | line 3 has 2 cells
          time_s,emg_1/0,1/0.001,1,5                      | line 3 has 3 cells
          time_s,emg_1/0,1/0,2                            | never advances
          time_s,emg_1/0,1/0.001,1/0.002,1/0.5,1/0.501,1  | line 5: time jumps
          time_s,emg_1/0,1/0.001,1/0.002,1/0,1            | line 5: time goes back
          """)
  void refusalsNameTheFileAndTheCause(String lines, String complaint) {
    assertThatThrownBy(() -> rows(open(lines.replace('/', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("run.csv: ", complaint);
  }

  @Test
  void theRateSurvivesRoundedTimeStamps() throws IOException {
    String rows =
        IntStream.range(0, 5000)
            .mapToObj(i -> Math.round(i * 1000.0 / 2048) / 1000.0 + ",1\n")
            .collect(Collectors.joining());
    Recording recording = open("time_s,emg_1\n" + rows);
    assertThat(recording.format().rateHz()).isCloseTo(2048, within(1.0));
    assertThat(rows(recording)).hasSize(5000);
  }

  @Test
  void aStatedRateStandsInForTimeButMayNotContradictIt() throws IOException {
    Path untimed = Files.writeString(folder.resolve("untimed.csv"), "emg_1\n1\n2\n");
    assertThat(rows(CsvRecording.open(untimed, 200.0)))
        .containsExactly("0.0 [1.0] []", "0.005 [2.0] []");
    Path timed = Files.writeString(folder.resolve("timed.csv"), CLEAN);
    assertThatThrownBy(() -> CsvRecording.open(timed, 200.0))
        .hasMessageContaining("time_s gives 1000 Hz");
  }

  @Test
  void anyDamageGivesAResultOrARefusal() throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes =
          Arrays.copyOf(CLEAN.getBytes(StandardCharsets.UTF_8), 1 + random.nextInt(CLEAN.length()));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        rows(CsvRecording.open(Files.write(folder.resolve("damaged.csv"), bytes), null));
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 499);
  }

  private Recording open(String text) throws IOException {
    return CsvRecording.open(Files.writeString(folder.resolve("run.csv"), text), null);
  }

  private static List<String> rows(Recording recording) {
    List<String> rows = new ArrayList<>();
    recording.play(
        (timeS, emg, labels) ->
            rows.add(timeS + " " + Arrays.toString(emg) + " " + Arrays.toString(labels)));
    return rows;
  }
}
