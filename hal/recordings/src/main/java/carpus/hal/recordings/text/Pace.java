package carpus.hal.recordings.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How a column's stamps advance, in their own unit.
 *
 * @param doubt the share by which the period may be wrong
 * @param longestStep a longer one may be a gap
 * @param bursty they tell when samples arrived, several at a time, and not when they were taken
 */
record Pace(double period, double doubt, double longestStep, boolean bursty) {
  private static final int FEWEST_BURSTS = 3;

  /** Pauses that are further apart are between trials, and not between packets. */
  private static final int LONGEST_BURST_ROWS = 256;

  /** Rounded stamps have steps of no length too, but never so many pauses beside them. */
  private static final double LEAST_PAUSE_SHARE = 0.02;

  private static final double LEAST_BUNCHED_SHARE = 0.1;

  /** Empty if they never advance. */
  static Optional<Pace> of(double[] stamps) {
    double[] forward = steps(stamps).filter(step -> step > 0).sorted().toArray();
    if (forward.length == 0) {
      return Optional.empty();
    }
    // Rounded stamps step by their resolution, which may be longer than the period.
    double longestStep = 1.5 * forward[forward.length / 2];
    return Optional.of(
        bursts(stamps, longestStep)
            .orElseGet(
                () -> fit(stamps, longestStretch(stamps, 0, 2 * longestStep), longestStep, false)));
  }

  /** In a burst samples come faster than they were taken, which lost packets never make them do. */
  private static Optional<Pace> bursts(double[] stamps, double usualStep) {
    double meanStep = (stamps[stamps.length - 1] - stamps[0]) / (stamps.length - 1);
    double shortestPause =
        isErratic(stamps) ? Math.min(1.25 * usualStep, 1.9 * meanStep) : 1.25 * usualStep;
    double[] pauses =
        steps(stamps).filter(step -> step > Math.max(0, shortestPause)).sorted().toArray();
    if (pauses.length < FEWEST_BURSTS
        || (long) pauses.length * LONGEST_BURST_ROWS < stamps.length) {
      return Optional.empty();
    }
    double longestStep = 4 * pauses[(int) (0.9 * (pauses.length - 1))];
    int[] rows = longestStretch(stamps, longestStep, longestStep);
    if (rows.length < 2) {
      return Optional.empty();
    }
    double period = (stamps[rows[rows.length - 1]] - stamps[rows[0]]) / (rows.length - 1);
    double bunched =
        (double) steps(stamps).filter(step -> step < period / 2).count() / stamps.length;
    boolean frequent = pauses.length >= LEAST_PAUSE_SHARE * stamps.length || usualStep < period / 2;
    // The last sample of a burst has waited least, and so shows the pace best.
    int[] ends =
        Arrays.stream(rows)
            .filter(row -> row + 1 < stamps.length && stamps[row + 1] - stamps[row] > period)
            .toArray();
    return frequent && bunched >= LEAST_BUNCHED_SHARE && ends.length >= FEWEST_BURSTS
        ? Optional.of(fit(stamps, ends, longestStep, true))
        : Optional.empty();
  }

  /** Stamps that were only rounded advance by much the same each time. */
  private static boolean isErratic(double[] stamps) {
    double[] forward = steps(stamps).filter(step -> step > 0).toArray();
    return IntStream.range(1, forward.length).filter(i -> forward[i] > 3 * forward[i - 1]).count()
        > forward.length / 10;
  }

  /** The rows of the longest stretch with no gap or reversal. */
  private static int[] longestStretch(double[] stamps, double longestBack, double longestStep) {
    int bestStart = 0;
    int bestEnd = 0;
    for (int start = 0, end = 1; end <= stamps.length; end++) {
      if (end == stamps.length
          || stamps[end - 1] - stamps[end] > longestBack
          || stamps[end] - stamps[end - 1] > longestStep) {
        if (stamps[end - 1] > stamps[start] && end - start > bestEnd - bestStart) {
          bestStart = start;
          bestEnd = end;
        }
        start = end;
      }
    }
    // Samples that were held up by the gap before it share its first stamp.
    return IntStream.range(bestStart, bestEnd)
        .dropWhile(row -> stamps[row] == stamps[row + 1])
        .toArray();
  }

  private static Pace fit(double[] stamps, int[] rows, double longestStep, boolean bursty) {
    var line = new SimpleRegression();
    for (int row : rows) {
      line.addData(row - rows[0], stamps[row] - stamps[rows[0]]);
    }
    double scatter = line.getN() > 2 ? Math.sqrt(line.getMeanSquareError()) : 0;
    return new Pace(
        line.getSlope(),
        Math.max(1e-7, 2 * scatter / (line.getSlope() * (rows[rows.length - 1] - rows[0] + 1))),
        longestStep,
        bursty);
  }

  private static DoubleStream steps(double[] stamps) {
    return IntStream.range(1, stamps.length).mapToDouble(i -> stamps[i] - stamps[i - 1]);
  }
}
