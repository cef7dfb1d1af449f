package carpus.hal.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.EmgFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StampsTest {
  private Reading read;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    read = new Reading(folder);
  }

  /** Each is 1000 Hz. */
  private static final Map<String, IntFunction<Object>> CLOCKS =
      Map.of(
          "Unix s", row -> BigDecimal.valueOf(1_800_000_000_000L + row, 3),
          "Unix ms", row -> 1_800_000_000_000L + row,
          "Unix us", row -> 1_800_000_000_000_000L + 1000L * row,
          "Unix ns", row -> 1_800_000_000_000_000_000L + 1_000_000L * row,
          "shared", row -> 1_800_000_000_000L + row / 8 * 8L,
          "bursts",
              row ->
                  1_800_000_000_000_000L
                      + row / 120 * 120_000L
                      + row % 120 * 10L
                      + new Random(row / 120 * 999L).nextInt(9000),
          "a hiccup",
              row ->
                  1_800_000_000_000L
                      + (row % 2000 > 900 && row % 2000 < 950 ? row / 2000 * 2000L + 950 : row),
          "over midnight",
              row ->
                  LocalTime.of(23, 59, 59)
                      .plusNanos(1_000_000L * row)
                      .format(DateTimeFormatter.ISO_LOCAL_TIME),
          "dates", row -> Instant.ofEpochMilli(1_800_000_000_000L + row));

  static Stream<String> clocks() {
    return CLOCKS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("clocks")
  void eachKindOfClockGivesTheRateAndCountsFromZero(String clock) throws IOException {
    List<String> rows = Reading.rows(stamped(CLOCKS.get(clock)));

    assertThat(rows).hasSize(4001).startsWith(EmgFormat.numbered(1, 1000) + " []");
    assertThat(rows.get(3001)).startsWith("3 ");
  }

  @ParameterizedTest
  @MethodSource("clocks")
  void aRealGapIsRefusedInEach(String clock) {
    assertThatThrownBy(
            () ->
                Reading.rows(
                    stamped(row -> CLOCKS.get(clock).apply(row < 2400 ? row : row + 1200))))
        .hasMessageContaining("line 2402: time jumps from 2.");
  }

  @Test
  void frequentLossesAreNoBurstsAndTheMessageTellsItsTimesApart() {
    assertThatThrownBy(
            () ->
                Reading.rows(
                    stamped(row -> BigDecimal.valueOf(86_400_000L + row + row / 20 * 3L, 3))))
        .hasMessageContaining("line 22: time jumps from 86400.019 to 86400.023 s");
  }

  private RecordingFile stamped(IntFunction<Object> stamp) throws IOException {
    return read.text(
        IntStream.range(0, 4000)
            .mapToObj(row -> stamp.apply(row) + "," + row * row % 7 + "\n")
            .collect(Collectors.joining("", "timestamp,emg_1\n", "")),
        "");
  }
}
