package carpus.controller.evaluation;

import carpus.controller.training.Example;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cross-validation by whole runs. Windows overlap, so folds of shuffled decisions would leak. */
public final class CrossValidation {
  private static final int MAX_FOLDS = 5;

  private CrossValidation() {}

  public static Score of(List<? extends Recording> runs, TrainingOptions options) {
    if (runs.size() < 2) {
      throw new BadInputException(
          runs.get(0).name()
              + ": one run cannot be both trained and tested on. Give two or more files.");
    }
    Trainer trainer = Trainer.forRuns(runs, options);
    List<List<Example>> examples = runs.stream().map(trainer::examples).toList();
    int folds = Math.min(MAX_FOLDS, runs.size());
    var scorer = new Scorer(trainer.axes());
    for (int fold = 0; fold < folds; fold++) {
      int heldOut = fold;
      try {
        scorer.add(
            trainer.regress(pick(examples, run -> run % folds != heldOut)),
            pick(examples, run -> run % folds == heldOut));
      } catch (BadInputException e) {
        throw e.in("with " + runs.get(fold).name() + " held out");
      }
    }
    return scorer.score();
  }

  private static List<Example> pick(List<List<Example>> runs, IntPredicate wanted) {
    return IntStream.range(0, runs.size())
        .filter(wanted)
        .mapToObj(runs::get)
        .flatMap(List::stream)
        .toList();
  }
}
