package carpus.controller.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void itAgreesWithTheLibraryOnEveryScaleAndAtTheEdges() {
    new Random(1)
        .doubles(200_000, -30, 30)
        .map(power -> StrictMath.exp(power * Math.abs(power) / 4))
        .forEach(
            value -> {
              double expected = StrictMath.log(value);
              assertThat(Logarithm.of(value))
                  .isCloseTo(expected, within(3 * Math.ulp(Math.max(1, Math.abs(expected)))));
            });
    assertThat(DoubleStream.of(0, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE))
        .allMatch(value -> Double.compare(Logarithm.of(value), StrictMath.log(value)) == 0);
  }
}
