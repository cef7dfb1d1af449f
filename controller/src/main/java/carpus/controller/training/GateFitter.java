package carpus.controller.training;

import carpus.controller.decoder.Memory.Row;
import carpus.controller.decoder.PatternGate;
import carpus.controller.decoder.PatternKernel;
import carpus.controller.feature.AdaptiveBands;
import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Learns to tell effort, however light, from rest, however restless or noisy. */
final class GateFitter {
  private static final int PAIRS = 2000;
  private static final int MOST_JUDGED = 500;

  private static final Variations.Recipe EFFORTS =
      new Variations.Recipe(
          /* scaledShare= */ 0.55,
          /* weakest= */ 0.22,
          /* combinedShare= */ 0.15,
          /* turnElectrodes= */ 0.55,
          /* gainSpread= */ 0.35);
  private static final Variations.RestRecipe RESTS =
      new Variations.RestRecipe(
          /* louderShare= */ 0.35,
          /* otherGainShare= */ 0.05,
          /* noisyShare= */ 0.11,
          /* turnElectrodes= */ 0.6,
          /* gainSpread= */ 0.25);
  private static final PatternKernelFitter KERNEL =
      new PatternKernelFitter(
          /* centreCount= */ 220,
          /* loudnessShare= */ 0.74,
          /* quickEmphasis= */ 1.2,
          /* correlationEmphasis= */ 0.4,
          /* width= */ 2,
          /* ridge= */ 0.0007);

  /**
   * Where the usual effort reads less than this above the usual rest, chance could open the gate.
   */
  private static final double CLEAR_GAP = 0.22;

  private static final double CAUTION_PER_SHORTFALL = 2;

  private GateFitter() {}

  static PatternGate fit(AdaptiveBands features, Efforts efforts) {
    PatternKernel kernel = kernel(new Variations(efforts, Row::pattern), EFFORTS, RESTS);
    double gap =
        Statistics.median(readings(kernel, efforts.work()))
            - Statistics.median(readings(kernel, efforts.rest()));
    return new PatternGate(
        features,
        kernel,
        CAUTION_PER_SHORTFALL * Math.max(0, CLEAR_GAP - gap),
        ExampleColumns.reduce(efforts.rest(), Row::pattern, Statistics::median));
  }

  /** 0 for rest and 1 for effort. */
  static PatternKernel kernel(
      Variations variations, Variations.Recipe efforts, Variations.RestRecipe rests) {
    List<double[]> patterns = new ArrayList<>();
    List<double[]> targets = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      patterns.add(variations.effort(efforts).pattern());
      targets.add(new double[] {1});
      patterns.add(variations.rest(rests));
      targets.add(new double[] {0});
    }
    return KERNEL.fit(patterns, targets);
  }

  static DoubleStream readings(PatternKernel kernel, List<Row> rows) {
    PatternKernel.Running running = kernel.start();
    return ExampleColumns.thinned(rows, MOST_JUDGED).stream()
        .mapToDouble(
            row -> {
              running.take(row.pattern());
              return running.output(0);
            });
  }
}
