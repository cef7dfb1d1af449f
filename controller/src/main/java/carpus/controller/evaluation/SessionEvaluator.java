package carpus.controller.evaluation;

import carpus.controller.decoder.Model;
import carpus.controller.intent.IntentTuning;
import carpus.controller.training.Cores;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import java.util.ArrayList;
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
    List<Trained> trained = Cores.map(folds, fold -> train(fold, standIns));
    for (Trained each : trained) {
      Fold fold = each.fold;
      Model model = each.model;
      each.notices.forEach(options.notices());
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

  /** Its notices wait, so that they come in the order of the folds. */
  private record Trained(Fold fold, Model model, List<String> notices) {}

  private Trained train(Fold fold, List<String> standIns) {
    List<Recording> runs = asWrist(fold.training(), standIns);
    List<String> notices = new ArrayList<>();
    Trainer trainer = Trainer.forRuns(runs, options.telling(notices::add));
    if (mostElectrodes < trainer.electrodes().size()) {
      trainer =
          trainer.withBest(
              mostElectrodes, runs.stream().map(trainer::examples).flatMap(List::stream).toList());
    }
    return new Trained(fold, trainer.train(runs, notices::add), notices);
  }
}
