package carpus.hal.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
  private static final String HEADER = "time_s,emg_1,emg_2,flexion_deg,grip_cue";
  private static final String CLEAN =
      HEADER
          + "\n"
          + """
          0.000,1.5,-2,10,1
          0.001,2.5,-3,,
          0.002,3.5,-4,12,0
          0.003,-1000.25,5,13,0
          """;

  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    read = new Reading(folder);
  }

  @Test
  void anAngleIsASampleAndACueStandsUntilTheNext() throws IOException {
    assertThat(Reading.rows(read.text(CLEAN, "")))
        .containsExactly(
            EmgFormat.numbered(2, 1000) + " [flexion_deg, grip_cue]",
            "0 [1.5, -2.0] [10.0, 1.0]",
            "0.001 [2.5, -3.0] [NaN, 1.0]",
            "0.002 [3.5, -4.0] [12.0, 0.0]",
            "0.003 [-1000.25, 5.0] [13.0, 0.0]");
    assertThat(read.warnings).isEmpty();
  }

  static Stream<String> otherForms() {
    String labelled =
        CLEAN.replace(HEADER, "Time (s),EMG 1 (mV),EMG 2 (mV),Flexion [deg],Grip cue");
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', ' '),
        CLEAN.replace(",", ", "),
        "# " + CLEAN.replace(",,", ",nan,nan").replace(",", "   "),
        labelled.replace(',', ' '),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(',', ';').replace('.', ',').replace("1000", "1.000"),
        CLEAN.replace("-1000.25", "\"\u22121,000.25\""),
        CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        "Lab export, with a comma\nRate,1000\nAge,54\nChannels,2\n\n" + CLEAN,
        "sep=;\nEMG session;;;;\n;;;;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(HEADER, "Time,EMG1,EMG2,Flexion,grip_cue\ns,mV,mV,°,"),
        CLEAN.replace(HEADER, HEADER + "\n[s],[a.u.],[a.u.],[deg],[-]"),
        CLEAN.replace("\n", ",\n\n") + ",,,,\n\n",
        CLEAN + "\nEnd of export\n",
        labelled,
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN
            .replace(HEADER, " Zeit [ms] ,emg_01_mV,\"EMG 2\n(µV)\",Flexión (°),GripCue")
            .replace("0.00", ""),
        CLEAN.replaceAll("(?m)^(.*?),(.*?),(.*?),(.*?),(.*)$", "$5,$3,$4,$1,$2"),
        CLEAN.replaceAll("(?m)^", "\"rest; left, 1\",").replaceFirst("\".*\"", "note"));
  }

  @ParameterizedTest
  @MethodSource("otherForms")
  void ordinaryFormsGiveTheSameResult(String text) throws IOException {
    List<String> expected = Reading.rows(read.text(CLEAN, ""));
    assertThat(Reading.rows(read.text(text, ""))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void soDoesEachEncodingGzippedOrNot(String encoding) throws IOException {
    List<String> expected = Reading.rows(read.text(CLEAN, ""));
    byte[] bytes = CLEAN.replace("flexion_deg", "Flexión (°)").getBytes(encoding);
    assertThat(Reading.rows(read.bytes(bytes, ""))).isEqualTo(expected);
    assertThat(Reading.rows(read.bytes(Samples.gzip(bytes), ""))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"2048, %.3f", "2000, %.3f", "1000, %.2f", "1926, %.4g"})
  void roundedStampsGiveTheTrueRate(double rateHz, String style) throws IOException {
    Function<String, String> stamped =
        format ->
            IntStream.range(0, 9000)
                .mapToObj(row -> String.format(Locale.ROOT, format, row / rateHz) + ",1\n")
                .collect(Collectors.joining("", "time_s,emg_1\n", ""));
    List<String> expected = Reading.rows(read.text(stamped.apply("%.9f"), ""));
    assertThat(Reading.rows(read.text(stamped.apply(style), "")))
        .hasSameSizeAs(expected)
        .startsWith(expected.get(0))
        .element(8000)
        .isEqualTo(expected.get(8000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                 |            | the file is empty
          a,b/1,2/3,4/                                       | --rate 100 | Say which they are
          time_s,emg_1/0,1/                                  |            | fewer than two rows
          emg_1/1/2/                                         |            | State the rate
          time,emg_1/0,1/1,2/                                |            | State the unit of column 1
          time_s,emg_1/0,1/0.001,2/                          | --rate 200 | gives 1000 Hz
          time_s,emg_1,EMG_1/0,1,1/0.001,2,2/                |            | two columns are named emg_1
          time_s,emg_1/0,1/0.001,abc/                        |            | line 3, column "emg_1": "abc" is not
          time_s,emg_1/0,abc/0.001,1/0.002,1/0.003,1/        |            | line 2, column "emg_1": "abc" is not
          time_s,emg_1/0,1/0.001,NaN/                        |            | "NaN" is not
          time_s,emg_1/0,1/0.001,2f/                         |            | "2f" is not
          time_s,emg_1/0,1/0.001,1e400/                      |            | "1e400" is not
          time_s,emg_1,emg_2/0,1,1/0.001,,2/                 |            | line 3, column "emg_1": the cell is empty
          time_s,emg_1,emg_2/0,1,1/0.001,2/0.002,1,1/        |            | line 3 has 2 cells
          time_s,emg_1/0,1/0.001,1/0.002,1,5/                |            | line 4 has 3 cells
          time_s,emg_1/0,1/0.001,1/time_s,emg_1/0,1/0.001,1/ |            | line 4
          time_s,emg_1/0,1/0,2/                              |            | never advances
          time_s,emg_1/0,1/0.001,1/0.002,1/0.5,1/0.501,1/    |            | line 5: time jumps
          time_s,emg_1/0,1/0.001,1/0.002,1/0,1/              |            | line 5: time goes back
          emg_1;emg_2/1,250;2/3;1,500/                       | --rate 100 | line 2: "1,250" is ambiguous
          emg_1;emg_2/1.250;2/3;1.500/                       | --rate 100 | State whether the decimal mark
          emg_1;emg_2/0.5;0.5/0.5;0,5/                       | --rate 100 | line 3, column "emg_2": "0,5" has another decimal mark
          emg_1,a/1,2000/2,3000/                             | --rate 100 --angle flexion=a | unit of column 2, such as counts
          emg_1,a/1,2/2,3/                                   | --rate 100 --angle flexion=b | 1 "emg_1", 2 "a"
          emg_1,a/1,2/2,3/                                   | --rate 100 --angle a         | run: angle: "a" is not NAME=COLUMN
          emg_1,a/1,2/2,3/                                   | --rate 100 --angle x=2 --cue y=2 | chosen twice
          """)
  void refusalsNameTheFileAndTheCause(String lines, String flags, String complaint) {
    assertThatThrownBy(
            () -> Reading.rows(read.text(lines.replace('/', '\n'), String.valueOf(flags))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("run: ", complaint)
        .hasMessageNotContaining("--");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          emg_1/1/2/                       | --rate 200                                  | 0.005 [2.0] []
          emg_1,emg_2/1,1/-0.000,+.5e1/    | --rate 200                                  | 0.005 [0.0, 5.0] []
          emg_1;emg_2/0,5;1/-0,0;-2,5E-1/  | --rate 200                                  | 0.005 [0.0, -0.25] []
          emg_1;x/1,250;1/1,500;1/         | --rate 200 --decimal comma                  | 0.005 [1.5] []
          emg_1;x/1,250;1/1,500;1/         | --rate 200 --decimal point                  | 0.005 [1500.0] []
          n,a,b,c/0,1,0,3/5,4,1,6/         | --time n:ms --emg-columns c,2 --cue x=-b    | 0.005 [6.0, 4.0] [-1.0]
          1 2 3/4 5 1000/                  | --rate 200 --emg-columns 1-2 --angle x=-3:counts | 0.005 [4.0, 5.0] [-45.0]
          time,emg_1,a/0,1,0/5,2,10/       | --rate 200 --angle x=a:0.5                  | 0.005 [2.0] [5.0]
          time,emg_1/7,1/7,2/              | --rate 200 --time none                      | 0.005 [2.0] []
          t (s),EMG (V)/0,1/0.005,2/       | --emg-unit mV                               | 0.005 [2000.0] []
          t (s),x_rad/0,0/0.005,3.141592653589793/ | --rate 200                          | 0.005 [] [180.0]
          """)
  void flagsSayWhatTheLabelsDoNot(String lines, String flags, String lastRow) throws IOException {
    assertThat(Reading.rows(read.text(lines.replace('/', '\n'), flags))).last().isEqualTo(lastRow);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.004,1.", "0.004,1,2,3,1e", "0.004,1\n", "0.0"})
  void aCutOffLastLineIsLeftOutWithAWarning(String cut) throws IOException {
    assertThat(Reading.rows(read.text(CLEAN + cut, ""))).hasSize(5);
    assertThat(read.warnings).last().asString().contains("line 6, the last, is cut off");
  }

  @Test
  void aStatedRateBridgesAGapWithAWarning() throws IOException {
    assertThat(Reading.rows(read.text(CLEAN + "0.5,1,1,1,1\n", "--rate 1000")))
        .last()
        .asString()
        .startsWith("0.004 ");
    assertThat(read.warnings).singleElement().asString().contains("line 6: time jumps");
  }

  @Test
  void aPackedAngleIsAlignedByTimeAndNotByRow() throws IOException {
    String text =
        IntStream.range(0, 400)
            .mapToObj(row -> row % 7 - 3 + "." + row + "," + (row < 20 ? row : "") + "\n")
            .collect(Collectors.joining("", "emg_1,flexion_deg\n", ""));
    List<String> rows = Reading.rows(read.text(text, "--rate 1000"));
    assertThat(rows.stream().skip(1).filter(row -> !row.contains("NaN")))
        .hasSize(20)
        .last()
        .asString()
        .startsWith("0.38 ")
        .endsWith("[19.0]");
    assertThat(read.warnings).singleElement().asString().contains("flexion_deg", "50 Hz");
  }

  @Test
  void clippingAndEnvelopesAreToldFromRawEmgOnAnOffset() throws IOException {
    RecordingFile raw = noise(value -> 2048 + 300 * value);
    raw.requireRawEmg();
    raw.statistics();
    assertThat(read.warnings).isEmpty();
    Reading.rows(noise(value -> Math.min(2, value)));
    assertThat(read.warnings).singleElement().asString().contains("\"emg_1\" is clipped");
    assertThatThrownBy(noise(Math::abs)::requireRawEmg)
        .hasMessageContainingAll("emg_1", "envelope", "declare it as raw");
  }

  private RecordingFile noise(DoubleUnaryOperator shape) throws IOException {
    var random = new Random(1);
    return read.text(
        DoubleStream.generate(random::nextGaussian)
            .limit(2000)
            .map(shape)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining("\n", "emg_1\n", "\n")),
        "--rate 1000");
  }
}
