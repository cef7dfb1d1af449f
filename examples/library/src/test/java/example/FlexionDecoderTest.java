package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import carpus.hal.EmgFormat;
import carpus.hal.MemoryRecording;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlexionDecoderTest {
  private static final EmgFormat AMPLIFIER = EmgFormat.numbered(2, 1000);

  private final Random random = new Random(1);

  @Test
  void itLearnsWhichMuscleBendsTheWristWhichWay() {
    var run = new MemoryRecording("simulated run", AMPLIFIER, List.of("flexion_deg"));
    for (int sample = 0; sample < 20_000; sample++) {
      double angleDeg = new double[] {0, 30, 0, -30}[sample / 2500 % 4];
      run.add(sample / 1000.0, simulatedFrame(angleDeg), new double[] {angleDeg});
    }
    var decoder = new FlexionDecoder(FlexionDecoder.train(run), AMPLIFIER);

    double flexionDeg = decoder.flexionDeg(simulatedFrame(-30));
    assertEquals(Double.NaN, flexionDeg);
    for (int sample = 0; sample < 500; sample++) {
      flexionDeg = decoder.flexionDeg(simulatedFrame(-30));
    }
    assertEquals(-30, flexionDeg, 5);
  }

  /** Noise from a flexor and an extensor, each louder when it works. */
  private double[] simulatedFrame(double angleDeg) {
    return new double[] {
      random.nextGaussian() * (angleDeg > 0 ? 10 : 1),
      random.nextGaussian() * (angleDeg < 0 ? 10 : 1)
    };
  }
}
