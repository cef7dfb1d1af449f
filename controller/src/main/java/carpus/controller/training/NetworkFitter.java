package carpus.controller.training;

import carpus.controller.decoder.NetworkRegressor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;
import org.ejml.simple.SimpleMatrix;

/** Hahne et al.'s networks: principal components, three tanh units an axis, Levenberg-Marquardt. */
final class NetworkFitter {
  private static final double VARIANCE_SHARE = 0.98;
  private static final int UNITS = 3;

  // These bound the time.
  private static final int MAX_COMPONENTS = 40;
  private static final int MAX_ROWS = 3000;
  private static final int MAX_STEPS = 60;

  /** Without it a unit grows into a switch, and the output is no longer proportional. */
  private static final double WEIGHT_DECAY = 1e-4;

  private static final double FIRST_WEIGHT_SPREAD = 0.3;

  /** A row for each example, with a 1 after its components for the bias. */
  private final double[][] inputs;

  /** Each unit has its input weights and then its output weight. The output's bias comes last. */
  private final int perUnit;

  private NetworkFitter(SimpleMatrix components) {
    inputs = components.concatColumns(SimpleMatrix.ones(components.getNumRows(), 1)).toArray2();
    perUnit = inputs[0].length + 1;
  }

  /** The same examples always give the same network. */
  static NetworkRegressor fit(List<Example> examples, int axisCount) {
    List<Example> thinned = ExampleColumns.thinned(examples, MAX_ROWS);
    Whitening whitening = Whitening.of(thinned, VARIANCE_SHARE, MAX_COMPONENTS);
    var fitter = new NetworkFitter(whitening.apply(thinned));
    return new NetworkRegressor(
        IntStream.range(0, axisCount)
            .mapToObj(
                axis ->
                    fitter.fitAxis(
                        thinned.stream().mapToDouble(example -> example.labels()[axis]).toArray(),
                        whitening))
            .toArray(NetworkRegressor.Axis[]::new));
  }

  /** The whitening is folded into the units, so that the tick has one step less. */
  private NetworkRegressor.Axis fitAxis(double[] labels, Whitening whitening) {
    double mean = StatUtils.mean(labels);
    double spread = Math.sqrt(StatUtils.populationVariance(labels));
    double[] solved =
        solve(
            Arrays.stream(labels)
                .map(label -> spread == 0 ? 0 : (label - mean) / spread)
                .toArray());
    var units = new NetworkRegressor.Unit[UNITS];
    for (int unit = 0; unit < UNITS; unit++) {
      int biasAt = (unit + 1) * perUnit - 2;
      SimpleMatrix weights =
          whitening
              .matrix()
              .mult(new SimpleMatrix(Arrays.copyOfRange(solved, unit * perUnit, biasAt)));
      units[unit] =
          new NetworkRegressor.Unit(
              weights.getDDRM().getData(),
              solved[biasAt] - new SimpleMatrix(whitening.mean()).dot(weights),
              spread * solved[biasAt + 1]);
    }
    return new NetworkRegressor.Axis(units, mean + spread * solved[UNITS * perUnit]);
  }

  private double[] solve(double[] wanted) {
    var random = new Random(1);
    double[] start =
        DoubleStream.generate(() -> FIRST_WEIGHT_SPREAD * random.nextGaussian())
            .limit(UNITS * perUnit + 1)
            .toArray();
    return new LevenbergMarquardtOptimizer()
        .withCostRelativeTolerance(1e-5)
        .optimize(
            new LeastSquaresBuilder()
                .start(start)
                .model(this::outputsAndSlopes)
                .target(Arrays.copyOf(wanted, wanted.length + start.length))
                .checker((step, before, after) -> step >= MAX_STEPS)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build())
        .getPoint()
        .toArray();
  }

  /** The examples' rows are followed by one for each weight's decay. */
  private Pair<RealVector, RealMatrix> outputsAndSlopes(RealVector point) {
    double[] weights = point.toArray();
    double[] outputs = new double[inputs.length + weights.length];
    double[][] slopes = new double[outputs.length][weights.length];
    for (int row = 0; row < inputs.length; row++) {
      outputs[row] = output(inputs[row], weights, slopes[row]);
    }
    double decay = Math.sqrt(WEIGHT_DECAY * inputs.length);
    for (int i = 0; i < weights.length; i++) {
      outputs[inputs.length + i] = decay * weights[i];
      slopes[inputs.length + i][i] = decay;
    }
    return new Pair<>(new ArrayRealVector(outputs, false), new Array2DRowRealMatrix(slopes, false));
  }

  private double output(double[] input, double[] weights, double[] slopes) {
    double output = weights[UNITS * perUnit];
    slopes[UNITS * perUnit] = 1;
    for (int first = 0; first < UNITS * perUnit; first += perUnit) {
      double sum = 0;
      for (int i = 0; i < input.length; i++) {
        sum += weights[first + i] * input[i];
      }
      double activity = StrictMath.tanh(sum);
      double outputWeight = weights[first + input.length];
      output += outputWeight * activity;
      slopes[first + input.length] = activity;
      for (int i = 0; i < input.length; i++) {
        slopes[first + i] = outputWeight * (1 - activity * activity) * input[i];
      }
    }
    return output;
  }
}
