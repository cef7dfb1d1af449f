package carpus.controller.training;

import carpus.controller.decoder.Memory.Row;
import carpus.controller.signal.Statistics;
import carpus.hal.Axes;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Sorts examples by their labels into rest and work, leaving out what lies between. */
final class Holds {
  static final double QUIETEST_PERCENT = 15;
  static final double REST_SHARE = 0.1;
  static final double WORK_SHARE = 0.2;

  private final List<Example> all;
  private final List<String> axes;
  private final double[] restLabels;
  private final double[] spans;
  private final double[] loudestLevels;
  private final List<Example> rest;
  private final List<Example> work;

  Holds(List<Example> examples, List<String> axes) {
    all = examples;
    this.axes = axes;
    // A wrist need not rest at zero degrees: it rests where it is when the muscles are quietest.
    double quietLevel =
        Statistics.percentile(examples.stream().mapToDouble(Holds::loudness), QUIETEST_PERCENT);
    List<Example> quietest =
        examples.stream().filter(example -> loudness(example) <= quietLevel).toList();
    restLabels = ExampleColumns.reduce(quietest, Example::labels, Statistics::median);
    loudestLevels = Collections.max(examples, Comparator.comparingDouble(Holds::loudness)).levels();
    spans = new double[axes.size()];
    for (int axis = 0; axis < spans.length; axis++) {
      int index = axis;
      if (Axes.isCue(axes.get(axis))) {
        restLabels[axis] = 0;
      }
      spans[axis] =
          examples.stream()
              .mapToDouble(example -> Math.abs(offset(example.labels(), index)))
              .max()
              .orElseThrow();
    }
    List<Example> labelledRest =
        examples.stream().filter(example -> excursion(example) <= REST_SHARE).toList();
    List<Example> labelledWork =
        examples.stream().filter(example -> excursion(example) >= WORK_SHARE).toList();
    rest = labelledRest.isEmpty() ? quietest : labelledRest;
    work = labelledWork.isEmpty() ? examples : labelledWork;
  }

  List<Example> all() {
    return all;
  }

  /** Examples with their labels counted from this rest, which is how they outlast the day. */
  List<Row> rowsOf(List<Example> examples) {
    return examples.stream()
        .map(
            example ->
                new Row(
                    example.features(),
                    example.senses().pattern(),
                    MathArrays.ebeSubtract(example.labels(), restLabels)))
        .toList();
  }

  /** The way back, for a row that was remembered. */
  Example exampleOf(Row row) {
    return new Example(
        row.features(),
        // Its levels were not kept. These loud ones keep it from being taken for the quietest.
        loudestLevels,
        new Example.Senses(row.pattern(), new double[0]),
        MathArrays.ebeAdd(row.offsets(), restLabels),
        -1,
        0);
  }

  List<String> axes() {
    return axes;
  }

  double[] restLabels() {
    return restLabels;
  }

  /** Never empty: if no label says rest, the quietest stretches stand in for it. */
  List<Example> rest() {
    return rest;
  }

  /** Never empty. */
  List<Example> work() {
    return work;
  }

  /** A label's or an output's distance from rest on one axis; zero on an axis that is absent. */
  double offset(double[] values, int axis) {
    return axis < 0 ? 0 : values[axis] - restLabels[axis];
  }

  /** The label's offset as a share of the largest on its axis. */
  double share(Example example, int axis) {
    return spans[axis] == 0 ? 0 : offset(example.labels(), axis) / spans[axis];
  }

  private double excursion(Example example) {
    double largest = 0;
    for (int axis = 0; axis < spans.length; axis++) {
      largest = Math.max(largest, Math.abs(share(example, axis)));
    }
    return largest;
  }

  private static double loudness(Example example) {
    return Arrays.stream(example.levels()).sum();
  }
}
