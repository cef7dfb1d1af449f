package carpus.controller.training;

import carpus.controller.decoder.Memory.Row;
import carpus.controller.feature.Patterns;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Makes the training data that a calibration lacks. Powers add, so a real {@linkplain Patterns
 * pattern} can be made weaker or harder, joined by another, turned round the arm, or drowned in
 * noise.
 */
final class Variations {
  /**
   * How far real efforts are varied.
   *
   * @param weakest as a share of the real amplitude
   * @param turnElectrodes the standard deviation of a turn, on a ring of eight or more
   * @param gainSpread that of each electrode's own change of level
   */
  record Recipe(
      double scaledShare,
      double weakest,
      double combinedShare,
      double turnElectrodes,
      double gainSpread) {}

  /** How far real rest is varied. A noisy one may be louder too. */
  record RestRecipe(
      double louderShare,
      double otherGainShare,
      double noisyShare,
      double turnElectrodes,
      double gainSpread) {}

  /**
   * A varied effort.
   *
   * @param offsets what was asked, before it was scaled
   * @param amplitude over that of the real one
   */
  record Effort(double[] pattern, double[] offsets, double amplitude) {}

  private static final double HARDEST = 2;

  /** Muscles that serve both movements are not driven twice as hard. */
  private static final double POWER_IN_COMBINATION = 0.6;

  private static final double MAX_COSINE_IN_COMBINATION = 0.3;
  private static final int FULL_RING = 8;

  private static final double LOUDEST_REST = 3.5;
  private static final double LARGEST_GAIN = 20;
  private static final int MOST_NOISY_NEIGHBOURS = 3;

  private final Random random = new Random(1);
  private final Function<Row, double[]> patternOf;
  private final Efforts efforts;
  private final List<Row> quiet;
  private final int count;
  private final double workLevel;

  Variations(Efforts efforts, Function<Row, double[]> patternOf) {
    this.efforts = efforts;
    this.patternOf = patternOf;
    quiet = efforts.quietRest();
    count = Patterns.channelCount(patternOf.apply(quiet.get(0)));
    workLevel =
        efforts.work().stream()
            .mapToDouble(row -> Patterns.meanLevel(patternOf.apply(row), Patterns.HELD))
            .average()
            .orElseThrow();
  }

  Effort effort(Recipe recipe) {
    Row row = pick(efforts.work());
    Row other = pick(efforts.work());
    double[] pattern = patternOf.apply(row);
    double[] offsets = row.offsets();
    if (chance(recipe.combinedShare) && areAtRightAngles(row, other)) {
      pattern = mix(pattern, POWER_IN_COMBINATION, patternOf.apply(other), POWER_IN_COMBINATION);
      offsets = MathArrays.ebeAdd(offsets, other.offsets());
    }
    pattern = turned(pattern, recipe.turnElectrodes);
    double amplitude = chance(recipe.scaledShare) ? between(recipe.weakest, HARDEST) : 1;
    if (amplitude != 1) {
      double power = amplitude * amplitude;
      pattern = mix(pattern, power, patternOf.apply(pick(quiet)), Math.max(0, 1 - power));
    }
    return new Effort(withGains(pattern, 0, recipe.gainSpread), offsets, amplitude);
  }

  /** Rest as it may be on a worse day: louder, or with noise that no muscle makes. */
  double[] rest(RestRecipe recipe) {
    double gain =
        chance(recipe.otherGainShare)
            ? between(LOUDEST_REST, LARGEST_GAIN)
            : chance(recipe.louderShare) ? between(0.6, LOUDEST_REST) : 1;
    double[] pattern = withGains(patternOf.apply(pick(efforts.rest())), FastMath.log(gain), 0);
    if (chance(recipe.noisyShare)) {
      pattern = mix(pattern, 1, noise(), 1);
    }
    return withGains(turned(pattern, recipe.turnElectrodes), 0, recipe.gainSpread);
  }

  /** In half of the calls. */
  double[] turned(double[] pattern, double electrodes) {
    if (count < BandShift.LEAST_IN_RING || chance(0.5)) {
      return pattern;
    }
    double spread = electrodes * Math.min(count, FULL_RING) / FULL_RING;
    return BandShift.turned(count, spread * random.nextGaussian()).apply(pattern);
  }

  Row pick(List<Row> rows) {
    return rows.get(random.nextInt(rows.size()));
  }

  /** About as loud as an effort, of any colour, on every electrode or on a few neighbours. */
  private double[] noise() {
    boolean everywhere = count < BandShift.LEAST_IN_RING || chance(0.45);
    int first = random.nextInt(count);
    int width = everywhere ? count : 1 + random.nextInt(Math.min(MOST_NOISY_NEIGHBOURS, count / 3));
    double level = workLevel + FastMath.log(between(0.5, 7));
    double upperOdds = between(0.0025, 20);
    double[] pattern = new double[Patterns.KINDS * count];
    Arrays.fill(pattern, 0, Patterns.CORRELATION * count, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < width; i++) {
      int c = (first + i) % count;
      double lower = level + 0.35 * random.nextGaussian() - 0.5 * FastMath.log(1 + upperOdds);
      for (int pair = Patterns.QUICK; pair <= Patterns.HELD; pair += 2) {
        pattern[pair * count + c] = lower;
        pattern[(pair + 1) * count + c] = lower + 0.5 * FastMath.log(upperOdds);
      }
    }
    if (everywhere && chance(0.4)) {
      Arrays.fill(pattern, Patterns.CORRELATION * count, pattern.length, 1);
    }
    return pattern;
  }

  /** Every level is raised alike and, in half of the calls, each electrode by its own amount. */
  private double[] withGains(double[] pattern, double rise, double spread) {
    double[] changed = pattern.clone();
    double ownSpread = chance(0.5) ? spread : 0;
    for (int c = 0; c < count; c++) {
      double own = rise + (ownSpread > 0 ? ownSpread * random.nextGaussian() : 0);
      for (int kind = 0; kind < Patterns.CORRELATION; kind++) {
        changed[kind * count + c] += own;
      }
    }
    return changed;
  }

  /** The pattern of two signals at once, each with its power scaled. */
  private double[] mix(double[] one, double onePower, double[] other, double otherPower) {
    double[] mixed = new double[one.length];
    for (int c = 0; c < count; c++) {
      double fromOne = 0;
      double fromBoth = 0;
      for (int kind = 0; kind < Patterns.CORRELATION; kind++) {
        int f = kind * count + c;
        double own = onePower * FastMath.exp(2 * one[f]);
        double sum = own + otherPower * FastMath.exp(2 * other[f]);
        mixed[f] = 0.5 * FastMath.log(sum);
        fromOne += own;
        fromBoth += sum;
      }
      int f = Patterns.CORRELATION * count + c;
      mixed[f] = other[f] + fromOne / fromBoth * (one[f] - other[f]);
    }
    return mixed;
  }

  private static boolean areAtRightAngles(Row one, Row other) {
    return Math.abs(MathArrays.linearCombination(one.offsets(), other.offsets()))
        < MAX_COSINE_IN_COMBINATION * Efforts.size(one) * Efforts.size(other);
  }

  /** Evenly in the logarithm. */
  private double between(double low, double high) {
    return low * FastMath.exp(random.nextDouble() * FastMath.log(high / low));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
