package carpus.controller.safety;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.controller.Synthetic;
import carpus.controller.tick.Equipment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockSizeTest {
  /** However the frames are spread over ticks, the same ones have arrived by every fourth. */
  @Test
  void decodingDoesNotDependOnHowSamplesWereSplitIntoBlocks() {
    List<Double> even = decoded(10, 10, 10, 10);
    assertThat(even).anyMatch(effort -> effort > 0 && effort < 1);
    assertThat(decoded(1, 7, 0, 32)).isEqualTo(even);
    assertThat(decoded(0, 0, 0, 40)).isEqualTo(even);
  }

  private static List<Double> decoded(int... blockSizes) {
    var random = new Random(1);
    var bench =
        new Bench(new Equipment(Synthetic.FORMAT, false, false), Bench.LIMITS, Synthetic.MODEL);
    List<Double> efforts = new ArrayList<>();
    for (int round = 0; round < 100; round++) {
      double flexion = round / 200.0;
      for (int size : blockSizes) {
        bench.tamper =
            in -> {
              in.emg.clear();
              IntStream.range(0, size)
                  .forEach(i -> Synthetic.fill(in.emg.append(in.timeNanos), flexion, 0, random));
            };
        bench.run(1);
      }
      efforts.add(bench.outputs.effort);
    }
    return efforts;
  }
}
