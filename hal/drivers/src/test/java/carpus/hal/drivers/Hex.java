package carpus.hal.drivers;

import carpus.hal.drivers.link.FrameScanner;
import carpus.hal.drivers.link.Framing;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Frames as the makers' documents print them. */
public final class Hex {
  private Hex() {}

  public static byte[] of(String spaced) {
    return HexFormat.of().parseHex(spaced.replaceAll("\\s", ""));
  }

  /** The frames that a framing finds when the bytes come one at a time. It must meet no noise. */
  public static List<byte[]> scan(Framing framing, byte[] bytes) {
    var scanner =
        new FrameScanner(
            framing,
            () -> {
              throw new AssertionError("noise");
            });
    List<byte[]> frames = new ArrayList<>();
    for (byte next : bytes) {
      scanner.add(new byte[] {next}, 1);
      Stream.generate(scanner::next).takeWhile(Objects::nonNull).forEach(frames::add);
    }
    return frames;
  }
}
