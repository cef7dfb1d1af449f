package carpus.controller.training;

import static java.util.Objects.requireNonNull;

import carpus.controller.decoder.KernelRegressor;
import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Regressor;
import carpus.controller.signal.Statistics;
import carpus.hal.Axes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * Ridge regression on features and on bumps about patterns, with the ridge chosen by whole runs.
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

  /** As a share of the largest cue. Angles get none, since they need not rest at zero. */
  private static final double STILL_SHARE = 0.13;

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
    SimpleMatrix inputs = ExampleColumns.centred(expanded, Example::features, inputMeans);
    var products = new DMatrixRMaj(inputMeans.length, inputMeans.length);
    CommonOps_DDRM.multInner(inputs.getDDRM(), products);
    covariance = SimpleMatrix.wrap(products).divide(examples.size());
    crossCovariance =
        inputs
            .transpose()
            .mult(ExampleColumns.centred(expanded, Example::labels, labelMeans))
            .divide(examples.size());
  }

  static KernelRegressor fit(List<Example> examples, List<String> axes, double[] emphasis) {
    double largestLabel =
        examples.stream()
            .flatMapToDouble(example -> Arrays.stream(example.labels()))
            .map(Math::abs)
            .max()
            .orElseThrow();
    double stillRadius = axes.stream().allMatch(Axes::isCue) ? STILL_SHARE * largestLabel : 0;
    return new KernelFitter(examples, emphasis).solve(bestRidge(examples, emphasis), stillRadius);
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
                fitter.solve(RIDGES.get(i), 0),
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
    double sum = 0;
    for (Example example : examples) {
      regressor.predict(example.features(), outputs);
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
    return new Example(inputs, example.levels(), example.labels(), example.run(), example.timeS());
  }

  /** The ridge is large enough for the normal equations to lose no digit that matters. */
  private KernelRegressor solve(double ridge, double stillRadius) {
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
        stillRadius);
  }
}
