package carpus.controller.training;

import carpus.controller.decoder.SignLimits;
import carpus.controller.feature.Sign;
import carpus.controller.feature.SignMeasures;
import carpus.controller.signal.Statistics;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds how far each sign of noise goes in this person's own muscles, and leaves room above. */
final class SignLimitFitter {
  /** The last hundredth holds real knocks and tugs. */
  private static final double PERCENT = 99;

  /** An electrode that was raised for less than half a second has no span of its own. */
  private static final int LEAST_EXAMPLES = 50;

  private static final int MOST_EXAMPLES = 6000;

  private SignLimitFitter() {}

  /**
   * Fits the limits.
   *
   * @param restLevels of the sensed channels
   * @param earlier those of the model that is being refitted, since a refit is too short to see all
   */
  static SignLimits fit(
      SignMeasures measures, Holds holds, double[] restLevels, @Nullable SignLimits earlier) {
    List<double[]> all = signsOf(holds.all());
    Map<Sign, double[]> limits = new EnumMap<>(Sign.class);
    for (Sign sign : Sign.values()) {
      double[] today = limits(sign, all, restLevels);
      double before =
          earlier == null ? Double.NaN : Statistics.median(Arrays.stream(earlier.of(sign)));
      limits.put(
          sign,
          Rounding.toDecimals(
              3,
              Arrays.stream(today)
                  .map(limit -> before > limit ? (before + limit) / 2 : limit)
                  .toArray()));
    }
    return new SignLimits(
        measures,
        limits,
        Statistics.percentile(middleLevels(all, restLevels.length), 2),
        Statistics.percentile(middleLevels(signsOf(holds.rest()), restLevels.length), 90));
  }

  /** A band may turn, so no electrode's limit is tighter than the middle one's. */
  private static double[] limits(Sign sign, List<double[]> all, double[] restLevels) {
    int count = restLevels.length;
    List<double[]> raised =
        IntStream.range(0, count)
            .mapToObj(
                c ->
                    all.stream()
                        .filter(signs -> signs[c] > restLevels[c] + SignLimits.RAISED_ABOVE_REST)
                        .mapToDouble(signs -> signs[SignMeasures.indexOf(sign, c, count)])
                        .toArray())
            .toList();
    double[] own = new double[count];
    for (int c = 0; c < count; c++) {
      int index = SignMeasures.indexOf(sign, c, count);
      own[c] =
          Statistics.percentile(
              raised.get(c).length >= LEAST_EXAMPLES
                  ? Arrays.stream(raised.get(c))
                  : all.stream().mapToDouble(signs -> signs[index]),
              PERCENT);
    }
    double middle = Statistics.median(Arrays.stream(own));
    return Arrays.stream(own)
        .map(top -> Math.max(least(sign), Math.max(top, middle) + room(sign)))
        .toArray();
  }

  /** How far real efforts went beyond their training, on other days and at other strengths. */
  private static double room(Sign sign) {
    return switch (sign) {
      case SLOW -> 0.9;
      case BRIGHT -> 0.25;
      case DULL -> 0.9;
      case SPIKY -> 0.55;
      case PERIODIC -> 0.5;
      case LONE -> 1.0;
      case COMMON -> 0.25;
    };
  }

  /** Real muscle goes this far in anyone, whatever a short and tidy calibration showed. */
  private static double least(Sign sign) {
    return switch (sign) {
      case SLOW -> 0.3;
      case SPIKY -> 2.2;
      case PERIODIC -> 1.2;
      case LONE -> 1.9;
      case COMMON -> 0.65;
      case BRIGHT, DULL -> Double.NEGATIVE_INFINITY;
    };
  }

  private static List<double[]> signsOf(List<Example> examples) {
    return ExampleColumns.thinned(examples, MOST_EXAMPLES).stream()
        .map(example -> example.senses().signs())
        .toList();
  }

  private static DoubleStream middleLevels(List<double[]> all, int count) {
    return ExampleColumns.thinned(all, 1000).stream()
        .mapToDouble(signs -> Statistics.median(Arrays.stream(signs, 0, count)));
  }
}
