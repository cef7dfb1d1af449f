package carpus.controller.training;

import carpus.controller.decoder.Memory.Row;
import carpus.controller.feature.Patterns;
import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Rows of today and of earlier days, sorted into rest and work as {@link Holds} sorts examples. */
final class Efforts {
  private final List<Row> all;
  private final double[] spans;
  private final List<Row> rest;
  private final List<Row> work;

  Efforts(List<Row> rows) {
    all = rows;
    spans = new double[rows.get(0).offsets().length];
    for (Row row : rows) {
      Arrays.setAll(spans, axis -> Math.max(spans[axis], Math.abs(row.offsets()[axis])));
    }
    List<Row> labelledRest = rows.stream().filter(this::isRest).toList();
    List<Row> labelledWork = rows.stream().filter(this::isWork).toList();
    rest = labelledRest.isEmpty() ? quietest(rows, Holds.QUIETEST_PERCENT) : labelledRest;
    work = labelledWork.isEmpty() ? rows : labelledWork;
  }

  List<Row> all() {
    return all;
  }

  /** Never empty. */
  List<Row> rest() {
    return rest;
  }

  /** The quieter half of rest, which holds no twitch and no tone that lingers. */
  List<Row> quietRest() {
    return quietest(rest, 50);
  }

  /** Never empty. */
  List<Row> work() {
    return work;
  }

  /** Some rows, by their direction to about 30 degrees. Rest is the direction of all zeros. */
  Map<List<Integer>, List<Row>> byDirection(List<Row> rows) {
    Map<List<Integer>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      if (isRest(row) || isWork(row)) {
        groups.computeIfAbsent(directionOf(row), key -> new ArrayList<>()).add(row);
      }
    }
    return groups;
  }

  boolean isRest(Row row) {
    return excursion(row) <= Holds.REST_SHARE;
  }

  static double size(Row row) {
    return MathArrays.safeNorm(row.offsets());
  }

  private boolean isWork(Row row) {
    return excursion(row) >= Holds.WORK_SHARE;
  }

  private List<Integer> directionOf(Row row) {
    double[] shares = IntStream.range(0, spans.length).mapToDouble(a -> share(row, a)).toArray();
    double length = isRest(row) ? Double.POSITIVE_INFINITY : MathArrays.safeNorm(shares);
    return Arrays.stream(shares).mapToObj(share -> (int) Math.round(2 * share / length)).toList();
  }

  private double excursion(Row row) {
    double largest = 0;
    for (int axis = 0; axis < spans.length; axis++) {
      largest = Math.max(largest, Math.abs(share(row, axis)));
    }
    return largest;
  }

  private double share(Row row, int axis) {
    return spans[axis] == 0 ? 0 : row.offsets()[axis] / spans[axis];
  }

  private static List<Row> quietest(List<Row> rows, double percent) {
    double level = Statistics.percentile(rows.stream().mapToDouble(Efforts::level), percent);
    return rows.stream().filter(row -> level(row) <= level).toList();
  }

  private static double level(Row row) {
    return Patterns.meanLevel(row.pattern(), Patterns.HELD);
  }
}
