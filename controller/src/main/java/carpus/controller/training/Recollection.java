package carpus.controller.training;

import carpus.controller.decoder.Memory;
import carpus.controller.decoder.Memory.Row;
import carpus.controller.feature.Patterns;
import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings a model's {@link Memory} to where the electrodes sit today, and today's rows back to where
 * they sat at first. Each row is so moved only twice, and does not blur from day to day.
 */
final class Recollection {
  /**
   * What the earlier days together count for beside today. The gate gains from every kind of rest
   * that there has been, while directions are best learnt from where the band sits now.
   */
  private static final double GATE_WEIGHT = 1.5;

  private static final double DECODER_WEIGHT = 0.5;

  private static final int MOST_ROWS = 480;
  private static final int MOST_NUMBERS = 100_000;

  /** Days share the memory evenly up to this many. After that the older ones slowly fade. */
  private static final int LONGEST_DAYS = 6;

  private final Memory memory;
  private final Alignment alignment;
  private final Move features;
  private final Move pattern;

  /**
   * One array's way from the first day to today.
   *
   * @param logarithmic a change of gain adds to its values, and does not multiply them
   */
  private record Move(BandShift shift, double[] changes, boolean logarithmic) {
    static Move of(
        BandShift shift,
        List<Alignment.Pair> pairs,
        Function<Row, double[]> part,
        int size,
        boolean logarithmic) {
      double[] then = new double[size];
      double[] now = new double[size];
      for (Alignment.Pair pair : pairs) {
        double[] shifted = shift.apply(part.apply(pair.remembered()));
        for (int f = 0; f < size; f++) {
          then[f] += shifted[f] / pairs.size();
          now[f] += part.apply(pair.today())[f] / pairs.size();
        }
      }
      double[] changes = new double[size];
      Arrays.setAll(
          changes,
          f -> logarithmic ? now[f] - then[f] : now[f] > 0 && then[f] > 0 ? now[f] / then[f] : 1);
      return new Move(shift, changes, logarithmic);
    }

    double[] forth(double[] values) {
      double[] moved = shift.apply(values);
      Arrays.setAll(moved, f -> logarithmic ? moved[f] + changes[f] : moved[f] * changes[f]);
      return moved;
    }

    double[] back(double[] values) {
      double[] moved = new double[values.length];
      Arrays.setAll(moved, f -> logarithmic ? values[f] - changes[f] : values[f] / changes[f]);
      return shift.undo(moved);
    }
  }

  /**
   * An array too large for every channel to be sensed is no ring, so only its gains are matched.
   */
  Recollection(Memory memory, List<Row> today, int usedCount, boolean logarithmicFeatures) {
    this.memory = memory;
    Row first = today.get(0);
    int sensedCount = Patterns.channelCount(first.pattern());
    List<Alignment.Pair> pairs = Alignment.pairs(memory.asked(), today);
    alignment = Alignment.of(sensedCount == usedCount ? pairs : List.of(), sensedCount);
    pattern = Move.of(alignment.shift(), pairs, Row::pattern, first.pattern().length, true);
    features =
        Move.of(
            sensedCount == usedCount ? alignment.shift() : BandShift.turned(usedCount, 0),
            pairs,
            Row::features,
            first.features().length,
            logarithmicFeatures);
  }

  /** The memory of a first fit. {@code taught} is absent if it was what was asked. */
  static Memory first(List<Row> asked, @Nullable List<Row> taught, boolean logarithmicFeatures) {
    // Each refit finds the gain afresh. Without it, the rows are as exact in any unit.
    double gain = logarithmicFeatures ? Statistics.mean(Arrays.stream(asked.get(0).features())) : 0;
    return new Memory(
        1,
        sample(List.of(), lowered(asked, gain), 1),
        taught == null ? null : sample(List.of(), lowered(taught, gain), 1));
  }

  private static List<Row> lowered(List<Row> rows, double gain) {
    return ExampleColumns.thinned(rows, 10 * MOST_ROWS).stream()
        .map(
            row ->
                new Row(
                    Arrays.stream(row.features()).map(value -> value - gain).toArray(),
                    row.pattern(),
                    row.offsets()))
        .toList();
  }

  /** The two sensed channels whose leads seem to have changed places, or none. */
  List<Integer> swapped() {
    return alignment.swapped();
  }

  /** The remembered rows as they would be today, repeated until they weigh enough beside these. */
  List<Row> askedBeside(List<?> today) {
    return recalled(memory.asked(), GATE_WEIGHT * today.size());
  }

  List<Row> taughtBeside(List<?> today) {
    return recalled(taught(), DECODER_WEIGHT * today.size());
  }

  /** The memory with a part of today in it. */
  Memory with(List<Row> asked, @Nullable List<Row> taught) {
    int days = memory.days() + 1;
    double todaysShare = 1.0 / Math.min(days, LONGEST_DAYS);
    return new Memory(
        days,
        sample(memory.asked(), back(asked), todaysShare),
        taught == null && memory.taught() == null
            ? null
            : sample(taught(), back(taught == null ? asked : taught), todaysShare));
  }

  private List<Row> taught() {
    return memory.taught() == null ? memory.asked() : memory.taught();
  }

  private List<Row> recalled(List<Row> rows, double wantedCount) {
    List<Row> moved =
        rows.stream()
            .map(
                row ->
                    new Row(
                        features.forth(row.features()),
                        pattern.forth(row.pattern()),
                        row.offsets()))
            .toList();
    int repeats = (int) Math.max(1, Math.round(wantedCount / moved.size()));
    return Collections.nCopies(repeats, moved).stream().flatMap(List::stream).toList();
  }

  private List<Row> back(List<Row> rows) {
    return ExampleColumns.thinned(rows, 10 * MOST_ROWS).stream()
        .map(
            row ->
                new Row(features.back(row.features()), pattern.back(row.pattern()), row.offsets()))
        .toList();
  }

  /** Each direction keeps its share, so one that a short refit leaves out is never forgotten. */
  private static List<Row> sample(List<Row> earlier, List<Row> today, double todaysShare) {
    var both = new Efforts(Stream.concat(earlier.stream(), today.stream()).toList());
    Map<List<Integer>, List<Row>> old = both.byDirection(earlier);
    Map<List<Integer>, List<Row>> fresh = both.byDirection(today);
    List<List<Integer>> directions = List.copyOf(both.byDirection(both.all()).keySet());
    Row any = today.get(0);
    int most = Math.min(MOST_ROWS, MOST_NUMBERS / (any.features().length + any.pattern().length));
    List<Row> kept = new ArrayList<>();
    for (List<Integer> direction : directions) {
      boolean isRest = direction.stream().allMatch(step -> step == 0);
      int quota =
          Math.max(1, isRest ? most / 3 : 2 * most / 3 / Math.max(1, directions.size() - 1));
      List<Row> before = old.getOrDefault(direction, List.of());
      List<Row> added =
          ExampleColumns.thinned(
              fresh.getOrDefault(direction, List.of()),
              Math.max(quota - before.size(), (int) Math.round(todaysShare * quota)));
      kept.addAll(evenly(before, quota - added.size()));
      added.forEach(row -> kept.add(rounded(row)));
    }
    return ExampleColumns.thinned(kept, Math.max(1, most));
  }

  /** From the middle of each step, or the first row would outlast all others. */
  private static List<Row> evenly(List<Row> rows, int most) {
    int count = Math.min(most, rows.size());
    List<Row> kept = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      kept.add(rows.get((int) ((i + 0.5) * rows.size() / count)));
    }
    return kept;
  }

  private static Row rounded(Row row) {
    return new Row(
        Rounding.toDigits(4, row.features()),
        Rounding.toDecimals(2, row.pattern()),
        Rounding.toDigits(4, row.offsets()));
  }
}
