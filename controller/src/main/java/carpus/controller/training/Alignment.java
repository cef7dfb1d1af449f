package carpus.controller.training;

import carpus.controller.decoder.Memory.Row;
import carpus.controller.feature.Patterns;
import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How the electrodes sit today, against the day of calibration.
 *
 * @param swapped the two sensed channels whose leads seem to have changed places, or none
 */
record Alignment(BandShift shift, List<Integer> swapped) {
  private static final int STEPS_PER_ELECTRODE = 4;

  /** A flipped band, and then swapped leads, must explain today this many times better. */
  private static final double FLIP_EVIDENCE = 1.25;

  private static final double SWAP_EVIDENCE = 2.2;

  /** Two days never agree more closely than this, so a smaller error is no better. */
  private static final double CHANCE_ERROR = 0.005;

  /** A fifth of a second. */
  private static final int LEAST_ROWS = 20;

  private static final double LIKE_SIZE = 1.5;

  /** The cosine between two directions that are not one axis. */
  private static final double APART = 0.8;

  /** The mean row of one direction, as it was remembered and as it is today. */
  record Pair(Row remembered, Row today) {}

  /** The directions that both have or, if they have none in common, the whole of each. */
  static List<Pair> pairs(List<Row> remembered, List<Row> today) {
    var both = new Efforts(Stream.concat(remembered.stream(), today.stream()).toList());
    var earlier = both.byDirection(remembered);
    List<Pair> pairs = new ArrayList<>();
    both.byDirection(today)
        .forEach(
            (direction, rows) -> {
              List<Row> old = earlier.get(direction);
              if (old != null && rows.size() >= LEAST_ROWS) {
                pairs.add(new Pair(mean(ofLikeSize(old, rows)), mean(rows)));
              }
            });
    return pairs.isEmpty() ? List.of(new Pair(mean(remembered), mean(today))) : pairs;
  }

  /** The shift that best turns the remembered patterns into today's. */
  static Alignment of(List<Pair> pairs, int channelCount) {
    BandShift none = BandShift.turned(channelCount, 0);
    if (pairs.size() < 2) {
      return new Alignment(none, List.of());
    }
    boolean ring = channelCount >= BandShift.LEAST_IN_RING;
    List<BandShift> turns = turns(channelCount, ring ? channelCount / 2.0 : 0);
    boolean mayFlip = ring && showsHandedness(pairs);
    Stream<Alignment> plain =
        Stream.concat(
                turns.stream(), turns.stream().filter(turn -> mayFlip).map(BandShift::flipped))
            .map(shift -> new Alignment(shift, List.of()));
    Stream<Alignment> swaps =
        turns(channelCount, ring ? 1 : 0).stream().flatMap(Alignment::swapsAfter);
    record Scored(Alignment alignment, double cost) {}
    return Stream.concat(plain, swaps)
        .map(alignment -> new Scored(alignment, alignment.cost(pairs)))
        .min(Comparator.comparingDouble(Scored::cost))
        .orElseThrow()
        .alignment();
  }

  /** Efforts along one axis look the same in a mirror, which would reverse the other axis. */
  private static boolean showsHandedness(List<Pair> pairs) {
    double largest = pairs.stream().mapToDouble(pair -> Efforts.size(pair.today)).max().orElse(0);
    List<double[]> ways =
        pairs.stream()
            .filter(pair -> Efforts.size(pair.today) > Holds.WORK_SHARE * largest)
            .map(pair -> pair.today.offsets())
            .toList();
    return pairs.get(0).today.offsets().length == 1
        || ways.stream()
            .anyMatch(
                one ->
                    ways.stream()
                        .anyMatch(other -> Math.abs(MathArrays.cosAngle(one, other)) < APART));
  }

  /** The smallest first, so that it wins a tie. */
  private static List<BandShift> turns(int channelCount, double mostElectrodes) {
    int most = (int) (mostElectrodes * STEPS_PER_ELECTRODE);
    return IntStream.rangeClosed(-most, most)
        .boxed()
        .sorted(Comparator.comparingInt(Math::abs))
        .map(step -> BandShift.turned(channelCount, (double) step / STEPS_PER_ELECTRODE))
        .toList();
  }

  private static Stream<Alignment> swapsAfter(BandShift turn) {
    int count = turn.order().length;
    return IntStream.range(0, count)
        .boxed()
        .flatMap(
            one ->
                IntStream.range(one + 1, count)
                    .mapToObj(
                        other -> new Alignment(turn.swapped(one, other), List.of(one, other))));
  }

  private double cost(List<Pair> pairs) {
    boolean flipped = swapped.isEmpty() && shift.order()[0] != 0;
    return (CHANCE_ERROR + error(pairs))
        * (swapped.isEmpty() ? flipped ? FLIP_EVIDENCE : 1 : SWAP_EVIDENCE);
  }

  /**
   * The mean square of what is left between the held levels. A direction may be harder or weaker
   * today, and an electrode's contact better or worse, so the one is forgiven and half of the
   * other.
   */
  private double error(List<Pair> pairs) {
    int count = shift.order().length;
    int first = Patterns.HELD * count;
    double[] byElectrode = new double[2 * count];
    double squares = 0;
    for (Pair pair : pairs) {
      double[] then = shift.apply(pair.remembered.pattern());
      double[] now = pair.today.pattern();
      double harder =
          Patterns.meanLevel(now, Patterns.HELD) - Patterns.meanLevel(then, Patterns.HELD);
      for (int f = 0; f < byElectrode.length; f++) {
        double left = now[first + f] - then[first + f] - harder;
        squares += left * left / pairs.size();
        byElectrode[f] += left / pairs.size();
      }
    }
    for (double contact : byElectrode) {
      squares -= contact * contact / 2;
    }
    return squares / byElectrode.length;
  }

  private static List<Row> ofLikeSize(List<Row> rows, List<Row> others) {
    double size = Statistics.median(others.stream().mapToDouble(Efforts::size));
    List<Row> alike =
        rows.stream()
            .filter(row -> Efforts.size(row) <= size * LIKE_SIZE)
            .filter(row -> Efforts.size(row) >= size / LIKE_SIZE)
            .toList();
    return alike.isEmpty() ? rows : alike;
  }

  private static Row mean(List<Row> rows) {
    return new Row(
        ExampleColumns.reduce(rows, Row::features, Statistics::mean),
        ExampleColumns.reduce(rows, Row::pattern, Statistics::mean),
        ExampleColumns.reduce(rows, Row::offsets, Statistics::mean));
  }
}
