package carpus.controller.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlidingSumsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10})
  void aHugeArtefactLeavesNoTraceOnceItIsOutOfTheWindow(int windowHops) {
    var sums = new SlidingSums(windowHops, 1);
    double[] total = new double[1];
    sums.add(new double[] {1e30}, 1);
    sums.endHop(total);
    for (int hop = 1; hop < 50; hop++) {
      sums.add(new double[] {hop}, 1);
      sums.endHop(total);
      assertThat(total[0])
          .isEqualTo(
              hop < windowHops ? 1e30 : IntStream.rangeClosed(hop - windowHops + 1, hop).sum());
    }
  }
}
