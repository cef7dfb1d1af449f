package carpus.controller.training;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Summaries of each feature, level or label over many examples. */
final class ExampleColumns {
  private ExampleColumns() {}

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
