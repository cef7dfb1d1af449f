package carpus.controller.evaluation;

import carpus.controller.decoder.Regressor;
import carpus.controller.signal.Statistics;
import carpus.controller.training.Example;
import carpus.hal.Axes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Gathers a decoder's outputs, and scores them together. */
public final class Scorer {
  private static final int THRESHOLDS = 10;

  /** Cues have no degrees. On a range of 20 degrees, these thresholds would be the same. */
  private static final double THRESHOLDS_PER_CUE = 20;

  private final List<String> axes;
  private final List<Prediction> runs = new ArrayList<>();

  public Scorer(List<String> axes) {
    this.axes = axes;
  }

  public void add(Regressor regressor, List<Example> examples) {
    examples.stream()
        .collect(Collectors.groupingBy(Example::run, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(run -> runs.add(Prediction.of(regressor, run)));
  }

  List<Prediction> predictions() {
    return runs;
  }

  public Score score() {
    List<Score.Axis> scores = new ArrayList<>();
    double[] spans = new double[axes.size()];
    double allSquares = 0;
    double allErrorVariance = 0;
    double allLabelVariance = 0;
    for (int axis = 0; axis < axes.size(); axis++) {
      double[] errors = column(Prediction::errors, axis);
      double[] labels = column(Prediction::labels, axis);
      double meanSquare = StatUtils.sumSq(errors) / errors.length;
      double errorVariance = StatUtils.populationVariance(errors);
      double labelVariance = StatUtils.populationVariance(labels);
      scores.add(
          new Score.Axis(
              axes.get(axis),
              r2(meanSquare, labelVariance),
              r2(errorVariance, labelVariance),
              Math.sqrt(meanSquare),
              accuracy(errors, Axes.isCue(axes.get(axis)) ? THRESHOLDS_PER_CUE : 1)));
      spans[axis] = Arrays.stream(labels).map(Math::abs).max().orElse(Double.NaN);
      allSquares += meanSquare;
      allErrorVariance += errorVariance;
      allLabelVariance += labelVariance;
    }
    boolean cued = axes.stream().allMatch(Axes::isCue);
    return new Score(
        r2(allSquares, allLabelVariance),
        r2(allErrorVariance, allLabelVariance),
        Statistics.orAbsent(Fidelity.of(runs, spans)),
        Statistics.orAbsent(1000 * (cued ? Response.stepLagS(runs) : Response.shiftS(runs))),
        Statistics.orAbsent(Response.restDrift(runs, cued ? new double[spans.length] : spans)),
        runs.stream().mapToLong(Prediction::size).sum(),
        scores);
  }

  private double[] column(BiFunction<Prediction, Integer, DoubleStream> part, int axis) {
    return runs.stream().flatMapToDouble(run -> part.apply(run, axis)).toArray();
  }

  private static List<Score.Accuracy> accuracy(double[] errors, double thresholdsPerUnit) {
    return IntStream.range(0, THRESHOLDS)
        .mapToDouble(step -> step / thresholdsPerUnit)
        .mapToObj(
            threshold ->
                new Score.Accuracy(
                    threshold,
                    Statistics.mean(
                        Arrays.stream(errors).map(error -> Math.abs(error) <= threshold ? 1 : 0))))
        .toList();
  }

  private static @Nullable Double r2(double meanSquaredError, double variance) {
    return Statistics.orAbsent(1 - meanSquaredError / variance);
  }
}
