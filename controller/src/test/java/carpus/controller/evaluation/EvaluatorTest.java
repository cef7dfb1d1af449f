package carpus.controller.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import carpus.controller.Synthetic;
import carpus.controller.decoder.Origin;
import carpus.controller.training.Method;
import carpus.controller.training.TrainingOptions;
import carpus.hal.EmgFormat;
import carpus.hal.MemoryRecording;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  private static final TrainingOptions TWO_BAND = TrainingOptions.of(Method.TWO_BAND);

  @Test
  void theBestElectrodesAreOneOverEachMuscle() {
    Evaluation best =
        new Evaluator(TWO_BAND, 4, false)
            .across(List.of(withIdleSecond(1)), List.of(withIdleSecond(2)));
    assertThat(best.weights().entrySet().stream().filter(weight -> weight.getValue() > 0))
        .map(weight -> (Integer.parseInt(weight.getKey().substring(4)) - 1) % 4)
        .containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(best.weights()).containsEntry("emg_2", 0.0);
    assertThat(best.score().r2()).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_BAND", "TIME_DOMAIN", "FDT", "AUTO"})
  void anElectrodeThatHearsNoMuscleWeighsLittle(Method method) {
    var options =
        new TrainingOptions(method, null, List.of(), Origin.UNSTATED, notice -> {}, false);
    Map<String, Double> weights =
        new Evaluator(options)
            .across(List.of(withIdleSecond(1)), List.of(withIdleSecond(2)))
            .weights();
    assertThat(weights.get("emg_2")).isLessThan(weights.get("emg_6") / 2);
    assertThat(weights.values().stream().mapToDouble(weight -> weight).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void thePapersStepScoresFewerDecisionsAlike() {
    List<MemoryRecording> runs =
        List.of(Synthetic.run(1, Synthetic.FORMAT), Synthetic.run(2, Synthetic.FORMAT));
    TrainingOptions fdt = TrainingOptions.of(Method.FDT);
    Score every = new Evaluator(fdt).crossValidate(runs).score();
    Score stepped = new Evaluator(fdt, 4, true).crossValidate(runs).score();
    assertThat(stepped.decisions()).isCloseTo(every.decisions() / 5, within(2L));
    assertThat(stepped.r2()).isCloseTo(every.r2(), within(0.03));
  }

  private static MemoryRecording withIdleSecond(long seed) {
    var random = new Random(-seed);
    return Synthetic.changed(
        Synthetic.run(seed, EmgFormat.numbered(8, 1000)),
        (timeS, frame) -> frame[1] = random.nextGaussian());
  }
}
