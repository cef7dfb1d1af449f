package carpus.controller.training;

import static java.util.Objects.requireNonNull;

import carpus.controller.decoder.KernelRegressor;
import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Regressor;
import carpus.controller.signal.Statistics;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/**
 * Fits {@code auto} to measured angles: ridge regression on features and on bumps about patterns,
 * with the ridge chosen by whole runs.
 */
final class KernelFitter {
  private static final int PATTERNS = 300;
  private static final int MAX_ROWS = 5000;
  private static final int MAX_FOLDS = 4;
  private static final List<Double> RIDGES = List.of(3e-4, 1e-3, 3e-3, 1e-2);

  /** With one run there is nothing to choose by. */
  private static final double USUAL_RIDGE = 1e-3;

  /** A bump falls to a quarter at this many times the features' variance. */
  private static final double WIDTH = 1.5;

  /** The linear part is held back, so that it only carries what the bumps leave. */
  private static final double LINEAR_SCALE = 0.25;

  private final LinearRegressor span;
  private final double[] scales;
  private final double[][] patterns;
  private final double[] inputMeans;
  private final double[] labelMeans;
  private final SimpleMatrix covariance;
  private final SimpleMatrix crossCovariance;

  private KernelFitter(List<Example> all, double[] emphasis) {
    List<Example> examples = ExampleColumns.thinned(all, MAX_ROWS);
    span = ExampleColumns.clampedTo(all, new double[0][], new double[0]);
    double[] spreads = ExampleColumns.spreads(examples);
    double total = Math.sqrt(WIDTH * Arrays.stream(emphasis).map(each -> each * each).sum());
    scales =
        IntStream.range(0, spreads.length)
            .mapToDouble(f -> spreads[f] > 0 ? emphasis[f] / spreads[f] / total : 0)
            .toArray();
    patterns =
        ExampleColumns.thinned(examples, PATTERNS).stream()
            .map(Example::features)
            .toArray(double[][]::new);
    List<Example> expanded = examples.stream().map(this::expand).toList();
    inputMeans = ExampleColumns.reduce(expanded, Example::features, Statistics::mean);
    labelMeans = ExampleColumns.reduce(expanded, Example::labels, Statistics::mean);
    // With many channels there is no room for a second copy of the inputs, so they are centred in
    // place.
    double[][] inputs = expanded.stream().map(Example::features).toArray(double[][]::new);
    double[][] products = new double[inputMeans.length][labelMeans.length];
    for (int row = 0; row < inputs.length; row++) {
      double[] labels = MathArrays.ebeSubtract(expanded.get(row).labels(), labelMeans);
      for (int f = 0; f < inputMeans.length; f++) {
        inputs[row][f] -= inputMeans[f];
        for (int axis = 0; axis < labels.length; axis++) {
          products[f][axis] += inputs[row][f] * labels[axis];
        }
      }
    }
    covariance = Gram.of(inputs).divide(examples.size());
    crossCovariance = new SimpleMatrix(products).divide(examples.size());
  }

  /** The ridge is chosen on real examples alone. The varied ones only join the last fit. */
  static KernelRegressor fit(List<Example> examples, List<Example> varied, double[] emphasis) {
    return new KernelFitter(Stream.concat(examples.stream(), varied.stream()).toList(), emphasis)
        .solve(bestRidge(examples, emphasis));
  }

  private static double bestRidge(List<Example> examples, double[] emphasis) {
    List<Integer> runs = examples.stream().map(Example::run).distinct().toList();
    int folds = Math.min(MAX_FOLDS, runs.size());
    if (folds < 2) {
      return USUAL_RIDGE;
    }
    double[] errors = new double[RIDGES.size()];
    for (int fold = 0; fold < folds; fold++) {
      int own = fold;
      Map<Boolean, List<Example>> heldOut =
          examples.stream()
              .collect(
                  Collectors.partitioningBy(example -> runs.indexOf(example.run()) % folds == own));
      var fitter = new KernelFitter(requireNonNull(heldOut.get(false)), emphasis);
      for (int i = 0; i < RIDGES.size(); i++) {
        errors[i] +=
            squaredError(
                fitter.solve(RIDGES.get(i)),
                ExampleColumns.thinned(requireNonNull(heldOut.get(true)), MAX_ROWS / folds));
      }
    }
    return RIDGES.get(
        IntStream.range(0, RIDGES.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> errors[i]))
            .orElseThrow());
  }

  private static double squaredError(Regressor regressor, List<Example> examples) {
    double[] outputs = new double[examples.get(0).labels().length];
    Regressor.Running running = regressor.start();
    double sum = 0;
    for (Example example : examples) {
      running.predict(example.features(), outputs);
      double error = MathArrays.distance(outputs, example.labels());
      sum += error * error;
    }
    return sum;
  }

  /** The scaled features, and then each bump's height. */
  private Example expand(Example example) {
    double[] features = example.features();
    double[] inputs = new double[scales.length + patterns.length];
    Arrays.setAll(
        inputs,
        i ->
            i < scales.length
                ? LINEAR_SCALE * scales[i] * features[i]
                : KernelRegressor.bump(features, patterns[i - scales.length], scales, span));
    return example.with(inputs, example.labels());
  }

  /** The ridge is large enough for the normal equations to lose no digit that matters. */
  private KernelRegressor solve(double ridge) {
    SimpleMatrix solved =
        covariance.plus(ridge, SimpleMatrix.identity(inputMeans.length)).solve(crossCovariance);
    double[] bias =
        new SimpleMatrix(labelMeans)
            .minus(solved.transpose().mult(new SimpleMatrix(inputMeans)))
            .getDDRM()
            .getData();
    double[][] weights = new double[bias.length][scales.length];
    for (int axis = 0; axis < bias.length; axis++) {
      for (int f = 0; f < scales.length; f++) {
        weights[axis][f] = LINEAR_SCALE * scales[f] * solved.get(f, axis);
      }
    }
    return new KernelRegressor(
        new LinearRegressor(weights, bias, span.featureMin(), span.featureMax()),
        scales,
        patterns,
        solved.rows(scales.length, inputMeans.length).toArray2(),
        0);
  }
}
