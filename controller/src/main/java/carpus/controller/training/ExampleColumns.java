package carpus.controller.training;

import carpus.controller.decoder.LinearRegressor;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Summaries of each feature, level or label over many examples. */
final class ExampleColumns {
  private ExampleColumns() {}

  /** A linear map that clamps each feature to its span in the examples. */
  static LinearRegressor clampedTo(List<Example> examples, double[][] weights, double[] bias) {
    return new LinearRegressor(
        weights,
        bias,
        reduce(examples, Example::features, values -> values.min().orElseThrow()),
        reduce(examples, Example::features, values -> values.max().orElseThrow()));
  }

  static double[] reduce(
      List<Example> examples,
      Function<Example, double[]> part,
      ToDoubleFunction<DoubleStream> summary) {
    return IntStream.range(0, part.apply(examples.get(0)).length)
        .mapToDouble(
            column ->
                summary.applyAsDouble(
                    examples.stream().mapToDouble(example -> part.apply(example)[column])))
        .toArray();
  }
}
