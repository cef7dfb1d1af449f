package carpus.controller.evaluation;

import carpus.controller.decoder.Model;
import carpus.controller.intent.IntentTuning;
import carpus.controller.training.Example;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import java.util.List;

/** Tests a method by what the robot would do: each fold's test runs are one whole session. */
public final class SessionEvaluator {
  private final TrainingOptions options;
  private final int mostElectrodes;
  private final IntentTuning tuning;

  /**
   * If there are more than {@code mostElectrodes}, each fold picks so many from its training runs.
   */
  public SessionEvaluator(TrainingOptions options, int mostElectrodes, IntentTuning tuning) {
    this.options = options;
    this.mostElectrodes = mostElectrodes;
    this.tuning = tuning;
  }

  public SessionScore evaluate(List<Fold> folds) {
    List<String> standIns = WristCues.standInsOf(folds.get(0).training().get(0));
    var scorer = new SessionScorer();
    for (Fold fold : folds) {
      Model model = train(asWrist(fold.training(), standIns));
      for (Recording run : fold.test()) {
        try {
          model.emg().columnsIn(run.format());
        } catch (BadInputException e) {
          throw e.in(run.name());
        }
      }
      Rehearsal.play(model, asWrist(fold.test(), standIns), tuning, scorer);
    }
    return scorer.score();
  }

  /** Sessions with models that are already made, such as refitted ones: one model for each. */
  public static SessionScore evaluate(List<Model> models, List<List<Recording>> sessions) {
    var scorer = new SessionScorer();
    for (int i = 0; i < models.size(); i++) {
      Rehearsal.play(models.get(i), asWrist(sessions.get(i)), IntentTuning.DEFAULT, scorer);
    }
    return scorer.score();
  }

  /** The runs, with their cues named as a session needs them. */
  public static List<Recording> asWrist(List<Recording> runs) {
    return asWrist(runs, WristCues.standInsOf(runs.get(0)));
  }

  private static List<Recording> asWrist(List<Recording> runs, List<String> standIns) {
    return runs.stream().<Recording>map(run -> new WristCues(run, standIns)).toList();
  }

  private Model train(List<Recording> runs) {
    Trainer trainer = Trainer.forRuns(runs, options);
    if (mostElectrodes >= trainer.electrodes().size()) {
      return trainer.train(runs, options.notices());
    }
    List<Example> examples = runs.stream().flatMap(run -> trainer.examples(run).stream()).toList();
    return trainer.withBest(mostElectrodes, examples).train(runs, options.notices());
  }
}
