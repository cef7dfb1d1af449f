package carpus.controller.evaluation;

import carpus.controller.decoder.Regressor;
import carpus.controller.signal.Statistics;
import carpus.controller.training.Example;
import carpus.controller.training.ExampleColumns;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * How far the output moves when one electrode's features are held at their means. Unlike a
 * coefficient, this means the same for every regressor.
 */
final class ElectrodeWeights {
  private static final int MOST_EXAMPLES = 400;

  private ElectrodeWeights() {}

  /** Each electrode's share. They sum to 1, unless the output never moves. */
  static double[] of(Regressor regressor, List<Example> all) {
    List<Example> examples = ExampleColumns.thinned(all, MOST_EXAMPLES);
    double[] means = ExampleColumns.reduce(examples, Example::features, Statistics::mean);
    double[] weights = new double[examples.get(0).levels().length];
    double[] whole = new double[examples.get(0).labels().length];
    double[] without = whole.clone();
    Regressor.Running running = regressor.start();
    for (Example example : examples) {
      running.predict(example.features(), whole);
      for (int channel = 0; channel < weights.length; channel++) {
        double[] features = example.features().clone();
        for (int f = channel; f < features.length; f += weights.length) {
          features[f] = means[f];
        }
        running.predict(features, without);
        weights[channel] += MathArrays.distance(whole, without);
      }
    }
    return StatUtils.sum(weights) > 0 ? MathArrays.normalizeArray(weights, 1) : weights;
  }
}
