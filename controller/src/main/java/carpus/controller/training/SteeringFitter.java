package carpus.controller.training;

import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Memory.Row;
import carpus.controller.decoder.PatternKernel;
import carpus.controller.decoder.Sizing;
import carpus.controller.decoder.SteeringRegressor;
import carpus.controller.feature.Patterns;
import carpus.controller.signal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** Fits {@code auto} to cues. The rows' features are {@linkplain Patterns patterns}. */
final class SteeringFitter {
  /** How far a person means to go grows as this power of their EMG's amplitude. */
  private static final double EXPONENT = 0.7;

  private static final int ROWS = 5000;
  private static final Variations.Recipe EFFORTS =
      new Variations.Recipe(
          /* scaledShare= */ 0.45,
          /* weakest= */ 0.15,
          /* combinedShare= */ 0.42,
          /* turnElectrodes= */ 0.5,
          /* gainSpread= */ 0.3);
  private static final PatternKernelFitter KERNEL =
      new PatternKernelFitter(
          /* centreCount= */ 250,
          /* loudnessShare= */ 0.7,
          /* quickEmphasis= */ 0.7,
          /* correlationEmphasis= */ 0.5,
          /* width= */ 1.8,
          /* ridge= */ 0.0006);

  /** The method's own output moves no motor, so it need not be as wary of noise as a gate is. */
  private static final Variations.Recipe TRYING_EFFORTS =
      new Variations.Recipe(
          /* scaledShare= */ 0.12,
          /* weakest= */ 0.3,
          /* combinedShare= */ 0.3,
          /* turnElectrodes= */ 0.4,
          /* gainSpread= */ 0.2);

  private static final Variations.RestRecipe TRYING_RESTS =
      new Variations.RestRecipe(
          /* louderShare= */ 0.03,
          /* otherGainShare= */ 0,
          /* noisyShare= */ 0,
          /* turnElectrodes= */ 0.4,
          /* gainSpread= */ 0.2);

  /** Measured angles say how far by themselves, so fewer of their efforts are made up. */
  private static final double VARIED_PER_ANGLE = 0.2;

  private static final int OPINION_ROWS = 3000;
  private static final double OPINION_SHARE = 0.4;
  private static final double OPINION_TURN_ELECTRODES = 0.12;
  private static final double OPINION_RIDGE = 1e-4;

  /** The ridge holds correlations back as if they were this many times larger. */
  private static final double OPINION_CORRELATION_UNIT = 20;

  /** As a share of the usual cue. */
  private static final double FAINT_OPINION = 0.45;

  /** The opinion only gives a way, so its features need no tight bounds. */
  private static final double OPINION_ROOM = 5;

  /** In median absolute deviations. */
  private static final double WAVER_MADS = 2.4;

  private static final double WAVER_SLOPE = 0.35;
  private static final double DOUBT_EXPONENT = 0.6;
  private static final int MOST_JUDGED = 800;

  private final Efforts efforts;
  private final Variations variations;
  private final double restPower;

  private SteeringFitter(Efforts efforts) {
    this.efforts = efforts;
    variations = new Variations(efforts, Row::features);
    restPower =
        Patterns.power(
            ExampleColumns.reduce(efforts.quietRest(), Row::features, Statistics::median));
  }

  static SteeringRegressor fit(Efforts efforts) {
    var fitter = new SteeringFitter(efforts);
    PatternKernel aim = fitter.aim();
    DoubleSummaryStatistics sizes =
        efforts.work().stream().mapToDouble(Efforts::size).summaryStatistics();
    return new SteeringRegressor(
        GateFitter.kernel(fitter.variations, TRYING_EFFORTS, TRYING_RESTS),
        aim,
        fitter.secondOpinion(),
        OPINION_SHARE,
        FAINT_OPINION * sizes.getAverage(),
        fitter.sizing(aim, sizes));
  }

  /** Harder, weaker, turned and combined efforts, to go beside so many with measured angles. */
  static List<Example> variedAngles(Efforts efforts, double[] restLabels, int realCount) {
    var variations = new Variations(efforts, Row::features);
    return Stream.generate(() -> variations.effort(EFFORTS))
        .limit((long) (VARIED_PER_ANGLE * realCount))
        .map(
            effort ->
                Example.of(
                    effort.pattern(),
                    new double[0],
                    MathArrays.ebeAdd(
                        restLabels,
                        MathArrays.scale(
                            StrictMath.pow(effort.amplitude(), EXPONENT), effort.offsets()))))
        .toList();
  }

  private PatternKernel aim() {
    List<double[]> patterns = new ArrayList<>();
    List<double[]> targets = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      Variations.Effort effort = variations.effort(EFFORTS);
      double size = MathArrays.safeNorm(effort.offsets());
      double[] target =
          Arrays.copyOf(MathArrays.scale(1 / size, effort.offsets()), effort.offsets().length + 1);
      target[target.length - 1] =
          fullLevel(effort.pattern(), size) - FastMath.log(effort.amplitude());
      patterns.add(effort.pattern());
      targets.add(target);
    }
    return KERNEL.fit(patterns, targets);
  }

  /** The effort level that a cue of 1 would take, if this pattern was made for this size. */
  private double fullLevel(double[] pattern, double size) {
    return Patterns.effortLevel(pattern, restPower) - FastMath.log(size) / EXPONENT;
  }

  private Sizing sizing(PatternKernel aim, DoubleSummaryStatistics sizes) {
    PatternKernel.Running aiming = aim.start();
    double[] strays =
        ExampleColumns.thinned(efforts.work(), MOST_JUDGED).stream()
            .mapToDouble(
                row -> {
                  aiming.take(row.features());
                  return fullLevel(row.features(), Efforts.size(row))
                      - aiming.output(row.offsets().length);
                })
            .toArray();
    double middle = Statistics.median(Arrays.stream(strays));
    double largestCue =
        efforts.work().stream()
            .flatMapToDouble(row -> Arrays.stream(row.offsets()))
            .map(Math::abs)
            .reduce(1, Math::max);
    return new Sizing(
        restPower,
        EXPONENT,
        FastMath.log(sizes.getMin()) / EXPONENT,
        FastMath.log(sizes.getMax()) / EXPONENT,
        WAVER_MADS * Statistics.median(Arrays.stream(strays).map(s -> Math.abs(s - middle))),
        WAVER_SLOPE,
        largestCue,
        DOUBT_EXPONENT);
  }

  /**
   * Least squares on the held levels of real rest and effort, which is little fooled by weakness.
   */
  private LinearRegressor secondOpinion() {
    int count = Patterns.channelCount(efforts.all().get(0).features());
    int skipped = Patterns.HELD * count;
    List<Example> examples =
        Stream.generate(() -> variations.pick(efforts.all()))
            .limit(OPINION_ROWS)
            .map(
                row -> {
                  double[] pattern = variations.turned(row.features(), OPINION_TURN_ELECTRODES);
                  return Example.of(
                      Arrays.copyOfRange(pattern, skipped, pattern.length),
                      new double[0],
                      row.offsets());
                })
            .toList();
    double[] units =
        IntStream.range(0, 3 * count)
            .mapToDouble(f -> f < 2 * count ? 1 : OPINION_CORRELATION_UNIT)
            .toArray();
    LinearRegressor held =
        LeastSquares.fit(
            examples,
            new double[examples.get(0).labels().length][units.length],
            OPINION_RIDGE,
            units);
    return new LinearRegressor(
        Arrays.stream(held.weights()).map(row -> after(skipped, row, 0)).toArray(double[][]::new),
        held.bias(),
        after(skipped, held.featureMin(), -OPINION_ROOM),
        after(skipped, held.featureMax(), OPINION_ROOM));
  }

  /** Some zeros, and then the values, each moved alike. */
  private static double[] after(int zeros, double[] values, double move) {
    double[] longer = new double[zeros + values.length];
    Arrays.setAll(longer, i -> i < zeros ? 0 : values[i - zeros] + move);
    return longer;
  }
}
