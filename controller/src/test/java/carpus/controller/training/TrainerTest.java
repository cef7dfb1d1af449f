package carpus.controller.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.Synthetic;
import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Model;
import carpus.controller.decoder.Origin;
import carpus.controller.evaluation.Evaluator;
import carpus.controller.evaluation.Score;
import carpus.controller.signal.Mains;
import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.EmgFormat;
import carpus.hal.MemoryRecording;
import carpus.hal.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
  private final List<String> notices = new ArrayList<>();
  private final MemoryRecording run = Synthetic.run(1, Synthetic.FORMAT);

  @ParameterizedTest
  @CsvSource({
    "TWO_BAND, 4, 1000",
    "ONE_BAND, 6, 2048",
    "NARROW_BAND, 8, 1000",
    "TWO_BAND, 8, 200",
    "TWO_BAND, 32, 1259.259"
  })
  void everyMethodLearnsAtAnyRateAndChannelCount(Method method, int channelCount, double rateHz) {
    EmgFormat format = EmgFormat.numbered(channelCount, rateHz);
    Score score =
        new Evaluator(TrainingOptions.of(method))
            .crossValidate(List.of(Synthetic.run(1, format), Synthetic.run(2, format)))
            .score();
    assertThat(score.r2()).isGreaterThan(0.8);
  }

  @Test
  void crossValidationNeverTestsOnWhatItTrainedOn() {
    var opposite =
        Synthetic.changed(
            Synthetic.run(2, Synthetic.FORMAT),
            (timeS, frame) ->
                System.arraycopy(
                    new double[] {frame[1], frame[0], frame[3], frame[2]}, 0, frame, 0, 4));
    assertThat(
            new Evaluator(TrainingOptions.of(Method.TWO_BAND))
                .crossValidate(List.of(run, opposite))
                .score()
                .r2())
        .isLessThan(-2);
  }

  @Test
  void aSlowRateSplitsTheBandThatExistsAndSaysSo() {
    train(Synthetic.run(1, EmgFormat.numbered(4, 200)));
    assertThat(notices).anyMatch(notice -> notice.contains("10-50 and 50-100 Hz"));
  }

  @ParameterizedTest
  @EnumSource(Mains.class)
  void mainsIsDetected(Mains mains) {
    Model model =
        train(
            Synthetic.changed(
                run,
                (timeS, frame) -> frame[2] += 3 * Math.sin(2 * Math.PI * mains.hertz() * timeS)));
    assertThat(model.emg().mains()).isEqualTo(mains);
  }

  @Test
  void aDeadChannelIsLeftOutAndATwinDoesNoHarm() {
    Model model =
        train(
            Synthetic.changed(
                run,
                (timeS, frame) -> {
                  frame[2] = 7;
                  frame[3] = frame[0];
                }));
    assertThat(model.emg().used()).containsExactly("emg_1", "emg_2", "emg_4");
    assertThat(notices).anyMatch(notice -> notice.startsWith("emg_3 is flat"));
    assertThat(
            Stream.of(((LinearRegressor) model.regressor()).weights())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow())
        .isLessThan(2);
  }

  @Test
  void tooLittleDataIsRefused() {
    var brief = new MemoryRecording("brief.csv", run.format(), run.axes());
    var restOnly = new MemoryRecording("rest.csv", run.format(), run.axes());
    run.play(
        (timeS, emg, labels) -> {
          restOnly.add(timeS, emg, new double[2]);
          brief.add(timeS, emg, timeS < 3 ? labels : new double[] {Double.NaN, Double.NaN});
        });
    assertThatThrownBy(() -> train(brief))
        .hasMessageContainingAll("brief.csv", "too little", "at least 5 s");
    assertThatThrownBy(() -> train(restOnly)).hasMessageContainingAll("rest.csv", "never change");
  }

  @Test
  void aRefitKeepsWhatTheNewDataDoesNotShow() {
    // The new minute has no deviation, and no activity that goes with it.
    var partial = new MemoryRecording("partial", run.format(), run.axes());
    Synthetic.run(3, run.format())
        .play(
            (timeS, emg, labels) -> {
              if (timeS < 6) {
                partial.add(timeS, emg, labels);
              }
            });
    Model refitted =
        Trainer.refitting(Synthetic.MODEL, Origin.UNSTATED, null)
            .train(List.of(partial), notices::add);
    assertThat(((LinearRegressor) train(partial).regressor()).weights()[1][2]).isZero();
    assertThat(((LinearRegressor) refitted.regressor()).weights()[1][2]).isGreaterThan(0.05);
  }

  private Model train(Recording recording) {
    return Trainer.train(
        List.of(recording),
        new TrainingOptions(Method.TWO_BAND, null, List.of(), Origin.UNSTATED, notices::add));
  }

  @Test
  void workOnSeveralCoresKeepsItsOrderAndItsFirstRefusal() {
    List<Integer> numbers = IntStream.range(0, 50).boxed().toList();

    assertThat(Cores.map(numbers, number -> number)).isEqualTo(numbers);
    assertThatThrownBy(
            () ->
                Cores.map(
                    numbers,
                    number -> {
                      Checks.require(number < 7, number + " is refused.");
                      return number;
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessage("7 is refused.");
  }
}
