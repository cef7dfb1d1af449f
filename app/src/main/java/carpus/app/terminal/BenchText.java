package carpus.app.terminal;

import carpus.app.bench.DecoderSpeed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** This machine's speed, in words. */
public final class BenchText {
  private BenchText() {}

  public static String decoders(Map<String, DecoderSpeed> speeds) {
    List<List<String>> rows = new ArrayList<>();
    speeds.forEach(
        (name, speed) ->
            rows.add(
                List.of(
                    name,
                    Text.decimal(speed.tickP50Us(), 1),
                    Text.decimal(speed.tickP99Us(), 1),
                    Text.decimal(speed.offlineChannelSamplesPerS() / 1e6, 1))));
    return Text.table(
        List.of("Decoder", "Median tick us", "p99 tick us", "Offline M samples/s"), rows);
  }
}
