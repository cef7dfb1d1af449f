package carpus.controller.evaluation;

import carpus.hal.BadInputException;
import carpus.hal.Recording;
import java.util.ArrayList;
import java.util.List;

/** Whole runs to train on, and others to test on. Windows overlap, so shuffled ones would leak. */
public record Fold(List<Recording> training, List<Recording> test) {
  private static final int MAX_FOLDS = 5;

  /** Each run is tested in one fold. */
  public static List<Fold> crossValidating(List<? extends Recording> runs) {
    if (runs.size() < 2) {
      throw new BadInputException(
          runs.get(0).name()
              + ": one run cannot be both trained and tested on. Give two or more files.");
    }
    int count = Math.min(MAX_FOLDS, runs.size());
    List<Fold> folds = new ArrayList<>();
    for (int fold = 0; fold < count; fold++) {
      folds.add(new Fold(new ArrayList<>(), new ArrayList<>()));
      for (int run = 0; run < runs.size(); run++) {
        (run % count == fold ? folds.get(fold).test : folds.get(fold).training).add(runs.get(run));
      }
    }
    return folds;
  }
}
