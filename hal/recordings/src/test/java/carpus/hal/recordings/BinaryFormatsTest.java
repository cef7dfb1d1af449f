package carpus.hal.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.EmgFormat;
import carpus.hal.recordings.edf.EdfHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

class BinaryFormatsTest {
  @TempDir Path folder;
  private Reading read;

  @BeforeEach
  void prepare() {
    read = new Reading(folder);
  }

  @ParameterizedTest
  @CsvSource({"ninapro-5.mat", "ninapro-7.3.mat"})
  void bothVersionsOfMatlabGiveTheEmgItsRateAndItsClasses(String name) throws IOException {
    List<String> rows =
        Reading.rows(
            read.bytes(
                LabSamples.resource(name), "--class restimulus:0=rest,1=flexion,2=extension"));

    assertThat(rows)
        .hasSize(51)
        .startsWith(EmgFormat.numbered(3, 2000) + " [flexion_cue]")
        .contains("0.0165 [330.0, 331.0, 332.0] [1.0]")
        .endsWith("0.0245 [490.0, 491.0, 492.0] [-1.0]");
  }

  @Test
  void aPlainMatrixMayLieEitherWayAndBioPatRecHasRestBetweenItsMovements() throws IOException {
    Path file = folder.resolve("run.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("data", counting(2, 3)), file.toFile());
    assertThatThrownBy(() -> read.file(file, "")).hasMessageContaining("State the rate");
    assertThat(Reading.rows(read.file(file, "--rate 100"))).endsWith("0.02 [4.0, 5.0] []");
    assertThat(read.warnings).singleElement().asString().contains("\"data\", is taken for it");

    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray(
                "recSession",
                Mat5.newStruct()
                    .set("tdata", counting(4, 2, 2))
                    .set("sF", Mat5.newScalar(2))
                    .set("cT", Mat5.newScalar(1))
                    .set("rT", Mat5.newScalar(1))),
        file.toFile());
    assertThat(Reading.samples(read.file(file, ""), 1)).containsExactly(4, 5, 6, 7, 12, 13, 14, 15);
    assertThat(Reading.samples(read.file(file, ""), 2)).containsExactly(1, 1, 0, 0, 2, 2, 0, 0);
  }

  @Test
  void aWorkbookIsReadAsItsText() throws IOException {
    RecordingFile file = read.bytes(LabSamples.resource("run.xlsx"), "");

    assertThat(file.format()).isEqualTo("xlsx");
    assertThat(Reading.rows(file))
        .hasSize(41)
        .startsWith(EmgFormat.numbered(2, 500) + " [flexion_deg]")
        .contains("0.06 [15.0, -30.0] [30.0]")
        .endsWith("0.078 [19.5, -39.0] [NaN]");
  }

  @ParameterizedTest
  @CsvSource({"84, true", "84, false", "85, true", "85, false", "86, true", "86, false"})
  void c3dIsTheSameFromEachProcessor(int processor, boolean real) throws IOException {
    assertThat(Reading.rows(read.bytes(LabSamples.c3d(processor, real), "")))
        .containsExactly(
            EmgFormat.numbered(1, 500) + " []",
            "0 [1.0] []",
            "0.002 [2.0] []",
            "0.004 [3.0] []",
            "0.006 [4.0] []");
  }

  /** The stored numbers are 5 and 100, and then -3 and a missing sample. */
  @ParameterizedTest
  @CsvSource({
    "16, 05006400fdff0080",
    "61, 00050064fffd8000",
    "80, 85e47d00",
    "160, 05806480fd7f0000",
    "212, 050064fd8f00",
    "24, 050000640000fdffff000080"
  })
  void wfdbIsOpenedByItsHeaderOrItsSamples(int format, String hex) throws IOException {
    Path header =
        Files.writeString(folder.resolve("run.hea"), LabSamples.WFDB_HEADER.formatted(format));
    assertThatThrownBy(() -> read.file(header, ""))
        .hasMessageContaining("\"run.dat\", which is not beside it");
    Path samples = Files.write(folder.resolve("run.dat"), HexFormat.of().parseHex(hex));

    assertThat(Reading.rows(read.file(header, ""))).endsWith("0 [2.0] []", "0.002 [-2.0] []");
    assertThat(Reading.samples(read.file(samples, ""), 1)).containsExactly(0.5);
    assertThatThrownBy(
            () ->
                read.text(
                    LabSamples.WFDB_HEADER.formatted(format).replace("run.dat", "../run.dat"), ""))
        .hasMessageContaining("no plain file name");
  }

  @Test
  void anEdfChannelWithNoRangeIsLeftOutWithAWarning() throws IOException {
    var header =
        new EdfHeader(
            2,
            "",
            "",
            "",
            1,
            1,
            List.of(
                new EdfHeader.Signal("Unused", "", "", 0, 0, 0, 0, 1),
                new EdfHeader.Signal("EMG", "", "mV", -10, 10, -10, 10, 2),
                new EdfHeader.Signal("EDF Annotations", "", "", -1, 1, -1, 1, 0)));

    assertThat(
            Reading.rows(
                read.bytes(ArrayUtils.addAll(header.bytes(), Samples.littleEndian(9, 3, -4)), "")))
        .endsWith("0 [3.0] []", "0.5 [-4.0] []");
    assertThat(read.warnings)
        .hasSize(2)
        .first()
        .asString()
        .contains("\"Unused\" has an empty range");
  }

  private static Matrix counting(int... sizes) {
    Matrix matrix = Mat5.newMatrix(sizes);
    IntStream.range(0, matrix.getNumElements()).forEach(index -> matrix.setDouble(index, index));
    return matrix;
  }
}
