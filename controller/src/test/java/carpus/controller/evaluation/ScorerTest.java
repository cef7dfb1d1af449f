package carpus.controller.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import carpus.controller.decoder.LinearRegressor;
import carpus.controller.training.Example;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each measure, on outputs whose score can be worked out by hand. */
class ScorerTest {
  private static final LinearRegressor IDENTITY =
      new LinearRegressor(
          new double[][] {{1, 0}, {0, 1}},
          new double[2],
          new double[] {-99, -99},
          new double[] {99, 99});

  @Test
  void anOffsetCostsPlainR2AndAccuracyButNotCentredR2() {
    IntToDoubleFunction angle = i -> i % 200 < 100 ? 10 : -10;
    Score score = score("deg", angle, i -> angle.applyAsDouble(i) + 2.5, i -> 0);
    Score.Axis flexion = score.axes().get(0);
    assertThat(score.r2()).isCloseTo(1 - 6.25 / 100, within(1e-9));
    assertThat(score.r2Centred()).isCloseTo(1, within(1e-9));
    assertThat(flexion.rmse()).isCloseTo(2.5, within(1e-9));
    assertThat(flexion.accuracy())
        .map(Score.Accuracy::threshold)
        .startsWith(0.0, 1.0)
        .endsWith(9.0);
    assertThat(flexion.accuracy()).map(Score.Accuracy::share).startsWith(0.0, 0.0, 0.0, 1.0, 1.0);
    assertThat(score.axes().get(1).r2()).isNull();
    assertThat(score.restDrift()).isNull();
  }

  @Test
  void lagAndDriftAreReadFromCuedHolds() {
    IntToDoubleFunction cue = i -> i / 200 % 2;
    Score score = score("cue", cue, i -> cue.applyAsDouble(Math.max(0, i - 12)), i -> 0.04);
    assertThat(score.lagMs()).isCloseTo(120, within(1e-6));
    assertThat(score.restDrift()).isCloseTo(0.04, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {-7, 0, 15})
  void lagBehindAMeasuredAngleIsTheBestShift(int decisions) {
    assertThat(
            score(
                    "deg",
                    i -> 30 * Math.sin(i / 40.0),
                    i -> 30 * Math.sin((i - decisions) / 40.0),
                    i -> 0)
                .lagMs())
        .isCloseTo(10.0 * decisions, within(1e-6));
  }

  @Test
  void fidelityIsTheAskedIntensityLessTheMeanOfTheOthers() {
    double[][] labels = {{1, 0}, {0, -1}, {0, 0}};
    double[][] outputs = {{0.5, 0.15}, {0, 0.2}, {9, 9}};
    assertThat(
            Fidelity.of(
                List.of(new Prediction(new double[3], labels, outputs)), new double[] {1, 1}))
        .isCloseTo(((1 - 0.3 / 3) + (0 - 1.0 / 3)) / 2, within(1e-9));
  }

  private static Score score(
      String unit,
      IntToDoubleFunction label,
      IntToDoubleFunction flexion,
      IntToDoubleFunction deviation) {
    var scorer = new Scorer(List.of("flexion_" + unit, "deviation_" + unit));
    scorer.add(
        IDENTITY,
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    new Example(
                        new double[] {flexion.applyAsDouble(i), deviation.applyAsDouble(i)},
                        new double[0],
                        new Example.Senses(new double[0], new double[0]),
                        new double[] {label.applyAsDouble(i), 0},
                        0,
                        i / 100.0))
            .toList());
    return scorer.score();
  }
}
