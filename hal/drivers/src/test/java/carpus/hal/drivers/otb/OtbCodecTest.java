package carpus.hal.drivers.otb;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.hal.drivers.Hex;
import carpus.hal.drivers.link.Bytes;
import carpus.hal.drivers.link.FrameScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class OtbCodecTest {
  private static final String INPUTS = "000014".repeat(12);

  @Test
  void commandsAndWidthsAreAsWorked() {
    assertThat(OtbStream.sessantaquattro(true, 2000, 64, false).start()).isEqualTo(Hex.of("5841"));
    assertThat(OtbStream.sessantaquattro(false, 1000, 8, false).start()).isEqualTo(Hex.of("2041"));
    assertThat(OtbStream.sessantaquattro(false, 1000, 16, true).start()).isEqualTo(Hex.of("2941"));
    assertThat(OtbStream.sessantaquattro(false, 1000, 16, true).stop()).isEqualTo(Hex.of("2940"));
    assertThat(
            Stream.of(8, 16, 32, 64)
                .map(inputs -> OtbStream.sessantaquattro(false, 1000, inputs, true).channels()))
        .containsExactly(8, 12, 20, 36);
    assertThat(OtbStream.quattrocento(2048, 408).start())
        .isEqualTo(Hex.of("CF0900" + INPUTS + "05"));
    assertThat(OtbStream.quattrocento(2048, 120).start())
        .isEqualTo(Hex.of("C90900" + INPUTS + "AA"));
    assertThat(OtbStream.quattrocento(2048, 120).stop())
        .isEqualTo(Hex.of("800900" + INPUTS + "62"));
  }

  /** A Sessantaquattro+ stream that the MyoGestic authors rebuilt from a hardware recording. */
  @Test
  @EnabledIfEnvironmentVariable(named = "CARPUS_FORMATS", matches = ".+")
  void aRealStreamIsDecodedFoundAgainAfterLostBytesAndRefusedAtTheWrongWidth() throws IOException {
    byte[] bytes =
        Files.readAllBytes(
            Path.of(System.getenv("CARPUS_FORMATS"), "otb", "sessantaquattro_pro_plus_72ch.bin"));
    OtbStream plus = OtbStream.sessantaquattro(true, 2000, 64, false);
    List<byte[]> frames = Hex.scan(new CounterFraming(plus), bytes);
    assertThat(IntStream.range(0, 4).map(channel -> plus.value(frames.get(0), channel)))
        .containsExactly(7, -4, -1, 118);
    assertThat(frames)
        .map(frame -> plus.value(frame, plus.counterChannel()) & 0xFFFF)
        .isEqualTo(IntStream.rangeClosed(34_969, 35_096).boxed().toList());

    byte[] torn =
        Bytes.join(Arrays.copyOf(bytes, 5000), Arrays.copyOfRange(bytes, 5051, bytes.length));
    assertThat(scan(plus, torn))
        .hasSizeGreaterThan(124)
        .allMatch(found -> frames.stream().anyMatch(frame -> Arrays.equals(frame, found)));
    assertThat(scan(OtbStream.sessantaquattro(false, 2000, 64, false), bytes)).isEmpty();
  }

  private static List<byte[]> scan(OtbStream stream, byte[] bytes) {
    var scanner = new FrameScanner(new CounterFraming(stream), () -> {});
    scanner.add(bytes, bytes.length);
    return Stream.generate(scanner::next).takeWhile(Objects::nonNull).toList();
  }
}
