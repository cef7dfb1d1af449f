package carpus.controller.training;

import carpus.controller.decoder.LinearRegressor;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/** Summaries of each feature, level or label over many examples. */
public final class ExampleColumns {
  private ExampleColumns() {}

  /** A linear map that clamps each feature to its span in the examples. */
  static LinearRegressor clampedTo(List<Example> examples, double[][] weights, double[] bias) {
    return new LinearRegressor(
        weights,
        bias,
        reduce(examples, Example::features, values -> values.min().orElseThrow()),
        reduce(examples, Example::features, values -> values.max().orElseThrow()));
  }

  /**
   * Evenly spaced ones, up to a number. Neighbouring windows overlap so far that little is lost.
   */
  public static <T> List<T> thinned(List<T> examples, int most) {
    int count = Math.min(most, examples.size());
    return IntStream.range(0, count)
        .mapToObj(i -> examples.get((int) ((long) i * examples.size() / count)))
        .toList();
  }

  /** Each feature's standard deviation. */
  static double[] spreads(List<Example> examples) {
    return reduce(
        examples,
        Example::features,
        values -> Math.sqrt(StatUtils.populationVariance(values.toArray())));
  }

  /** A row for each example, less the means. */
  static SimpleMatrix centred(
      List<Example> examples, Function<Example, double[]> part, double[] means) {
    return new SimpleMatrix(
        examples.stream()
            .map(example -> MathArrays.ebeSubtract(part.apply(example), means))
            .toArray(double[][]::new));
  }

  public static <T> double[] reduce(
      List<T> examples, Function<T, double[]> part, ToDoubleFunction<DoubleStream> summary) {
    return IntStream.range(0, part.apply(examples.get(0)).length)
        .mapToDouble(
            column ->
                summary.applyAsDouble(
                    examples.stream().mapToDouble(example -> part.apply(example)[column])))
        .toArray();
  }
}
