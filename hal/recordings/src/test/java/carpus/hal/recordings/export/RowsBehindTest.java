package carpus.hal.recordings.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsBehindTest {
  private static final int ROWS = 30_000;

  @Test
  void rowsKeepTheirOrderAcrossBlocks() throws IOException {
    var out = new StringWriter();
    writeRows(out);
    assertThat(out.toString().lines().skip(1).toList())
        .isEqualTo(IntStream.range(0, ROWS).mapToObj(row -> row + ",-" + row + ".25").toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, ROWS})
  void aFailureOfTheFirstOrTheLastRowReachesTheCaller(int failingRow) {
    var out =
        new FilterWriter(Writer.nullWriter()) {
          private int row;

          @Override
          public void write(char[] characters, int start, int count) throws IOException {
            if (row++ == failingRow) {
              throw new IOException("No space left on device");
            }
          }
        };
    assertThatIOException().isThrownBy(() -> writeRows(out)).withMessage("No space left on device");
  }

  private static void writeRows(Writer out) throws IOException {
    try (var rows = new RowsBehind(new CsvOutput(out, List.of("time_s", "emg_1")))) {
      for (int row = 0; row < ROWS; row++) {
        rows.add(row, new double[] {-row - 0.25}, null);
      }
    }
  }
}
