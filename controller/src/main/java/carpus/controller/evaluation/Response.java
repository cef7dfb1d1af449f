package carpus.controller.evaluation;

import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** How quickly a decoder follows, and how still it keeps. Each is NaN where it cannot be told. */
final class Response {
  private static final double MIN_HOLD_S = 1;
  private static final double SETTLING_S = 0.5;
  private static final double MAX_SHIFT_S = 0.5;
  private static final double REST_SHARE = 0.1;

  /** From one decision up to, but without, another. */
  private record Hold(Prediction run, int start, int end) {
    double elapsedS(int decision) {
      return run.timesS()[decision] - run.timesS()[start];
    }

    double[] labels() {
      return run.labels()[start];
    }
  }

  private Response() {}

  /** The median time from a change of cue until the output is half-way there. */
  static double stepLagS(List<Prediction> runs) {
    return Statistics.median(
        holds(runs, Arrays::equals).filter(hold -> hold.start > 0).mapToDouble(Response::lagS));
  }

  /** The delay of measured angles that best matches the output. Negative if the output leads. */
  static double shiftS(List<Prediction> runs) {
    double stepS =
        Statistics.median(
            runs.stream()
                .flatMapToDouble(
                    run ->
                        IntStream.range(1, run.size())
                            .mapToDouble(i -> run.timesS()[i] - run.timesS()[i - 1])));
    if (!(stepS > 0)) {
      return Double.NaN;
    }
    int reach = (int) (MAX_SHIFT_S / stepS);
    double bestS = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = -reach; shift <= reach; shift++) {
      double squares = 0;
      for (Prediction run : runs) {
        for (int i = reach; i < run.size() - reach; i++) {
          double error = MathArrays.distance(run.outputs()[i], run.labels()[i - shift]);
          squares += error * error;
        }
      }
      if (squares < least) {
        least = squares;
        bestS = Math.abs(shift) == reach ? Double.NaN : shift * stepS;
      }
    }
    return bestS;
  }

  /** Over rests, the median of the mean error. Rest is within a tenth of each span from zero. */
  static double restDrift(List<Prediction> runs, double[] spans) {
    Predicate<double[]> rests =
        labels ->
            IntStream.range(0, spans.length)
                .allMatch(axis -> Math.abs(labels[axis]) <= REST_SHARE * spans[axis]);
    return Statistics.median(
        holds(runs, (one, other) -> rests.test(one) == rests.test(other))
            .filter(hold -> rests.test(hold.labels()))
            .mapToDouble(Response::settledError));
  }

  private static double settledError(Hold hold) {
    return Statistics.mean(
        IntStream.range(hold.start, hold.end)
            .filter(i -> hold.elapsedS(i) >= SETTLING_S)
            .mapToDouble(i -> MathArrays.distance(hold.run.outputs()[i], hold.run.labels()[i])));
  }

  private static double lagS(Hold hold) {
    double[] before = hold.run.labels()[hold.start - 1];
    int i = hold.start;
    while (i < hold.end - 1
        && MathArrays.distance(hold.run.outputs()[i], hold.labels())
            > MathArrays.distance(hold.run.outputs()[i], before)) {
      i++;
    }
    return hold.elapsedS(i);
  }

  private static Stream<Hold> holds(List<Prediction> runs, BiPredicate<double[], double[]> alike) {
    List<Hold> holds = new ArrayList<>();
    for (Prediction run : runs) {
      for (int start = 0, end = 1; end <= run.size(); end++) {
        if (end == run.size() || !alike.test(run.labels()[start], run.labels()[end])) {
          holds.add(new Hold(run, start, end));
          start = end;
        }
      }
    }
    return holds.stream().filter(hold -> hold.elapsedS(hold.end - 1) >= MIN_HOLD_S);
  }
}
