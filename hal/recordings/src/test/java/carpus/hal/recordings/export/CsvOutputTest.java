package carpus.hal.recordings.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.000000",
    "-0.0000001, 0.000000",
    "-0.0000016, -0.000002",
    "0.9999996, 1.000000",
    "-1234.05, -1234.050000",
    "1e13, 10000000000000.000000",
    "NaN, ''"
  })
  void numbersHaveSixDecimalsAndUnknownIsEmpty(double value, String cell) throws IOException {
    var out = new StringWriter();
    new CsvOutput(out, List.of("a", "b")).word("x").number(value).endRow();
    assertThat(out.toString()).isEqualTo("a,b\nx," + cell + "\n");
  }
}
