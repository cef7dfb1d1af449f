package carpus.controller.evaluation;

import carpus.controller.decoder.Regressor;
import carpus.controller.signal.Statistics;
import carpus.controller.training.Example;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.jspecify.annotations.Nullable;

/** Gathers a decoder's errors. */
public final class Scorer {
  private final List<String> axes;
  private final double[] squaredErrors;
  private final List<Variance> labelVariances;
  private long decisions;

  public Scorer(List<String> axes) {
    this.axes = axes;
    squaredErrors = new double[axes.size()];
    labelVariances = axes.stream().map(axis -> new Variance(false)).toList();
  }

  public void add(Regressor regressor, List<Example> examples) {
    double[] outputs = new double[axes.size()];
    for (Example example : examples) {
      regressor.predict(example.features(), outputs);
      for (int axis = 0; axis < outputs.length; axis++) {
        double error = outputs[axis] - example.labels()[axis];
        squaredErrors[axis] += error * error;
        labelVariances.get(axis).increment(example.labels()[axis]);
      }
      decisions++;
    }
  }

  public Score score() {
    List<Score.Axis> scores = new ArrayList<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      double meanSquare = squaredErrors[axis] / decisions;
      scores.add(
          new Score.Axis(
              axes.get(axis),
              r2(meanSquare, labelVariances.get(axis).getResult()),
              Math.sqrt(meanSquare)));
    }
    double variance = labelVariances.stream().mapToDouble(Variance::getResult).sum();
    return new Score(
        r2(Arrays.stream(squaredErrors).sum() / decisions, variance), decisions, scores);
  }

  private static @Nullable Double r2(double meanSquaredError, double variance) {
    return Statistics.orAbsent(1 - meanSquaredError / variance);
  }
}
