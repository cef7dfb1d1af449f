package carpus.controller.evaluation;

import carpus.controller.signal.Statistics;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Yatsenko's measure: the mean intensity of the contractions that were asked for, less that of the
 * others. An axis is two contractions, and intensities are shares of the strongest.
 */
final class Fidelity {
  /** A smaller share of an axis's span asks for nothing. */
  private static final double ASKED_SHARE = 0.2;

  private Fidelity() {}

  static double of(List<Prediction> runs, double[] spans) {
    return Statistics.mean(
        runs.stream()
            .flatMapToDouble(
                run ->
                    IntStream.range(0, run.size())
                        .mapToDouble(i -> of(run.labels()[i], run.outputs()[i], spans))));
  }

  /** NaN at rest. */
  private static double of(double[] labels, double[] outputs, double[] spans) {
    var asked = new DoubleSummaryStatistics();
    var unasked = new DoubleSummaryStatistics();
    for (int axis = 0; axis < spans.length; axis++) {
      for (int sign = -1; sign <= 1 && spans[axis] > 0; sign += 2) {
        (sign * labels[axis] >= ASKED_SHARE * spans[axis] ? asked : unasked)
            .accept(Math.max(0, sign * outputs[axis] / spans[axis]));
      }
    }
    if (asked.getCount() == 0) {
      return Double.NaN;
    }
    double strongest = Math.max(asked.getMax(), unasked.getMax());
    return strongest == 0 ? 0 : (asked.getAverage() - unasked.getAverage()) / strongest;
  }
}
