package carpus.controller.evaluation;

import static java.util.Objects.requireNonNull;

import carpus.controller.decoder.Regressor;
import carpus.controller.training.Cores;
import carpus.controller.training.Example;
import carpus.controller.training.ExampleColumns;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.Recording;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tests a method's own output on runs that it was not trained on. */
public final class Evaluator {

  private final TrainingOptions options;
  private final int mostElectrodes;
  private final int stride;

  /**
   * @param mostElectrodes if there are more, each fold picks this many from its training runs
   * @param paperStep true to score decisions only as often as the method's paper makes them
   */
  public Evaluator(TrainingOptions options, int mostElectrodes, boolean paperStep) {
    this.options = options;
    this.mostElectrodes = mostElectrodes;
    stride = paperStep ? options.method().decisionsInPaperStep() : 1;
  }

  public Evaluator(TrainingOptions options) {
    this(options, Integer.MAX_VALUE, false);
  }

  public Evaluation crossValidate(List<? extends Recording> runs) {
    List<Fold> folds = Fold.crossValidating(runs);
    return evaluate(Trainer.forRuns(runs, options), folds);
  }

  /** Trains on some runs and tests on others, such as those at another effort. */
  public Evaluation across(List<? extends Recording> training, List<? extends Recording> test) {
    return evaluate(
        Trainer.forRuns(training, options),
        List.of(new Fold(List.copyOf(training), List.copyOf(test))));
  }

  private Evaluation evaluate(Trainer everyElectrode, List<Fold> folds) {
    List<Recording> runs =
        folds.stream()
            .flatMap(fold -> Stream.concat(fold.test().stream(), fold.training().stream()))
            .distinct()
            .toList();
    var all = new Readings(everyElectrode, runs);
    var scorer = new Scorer(everyElectrode.axes());
    Map<String, Double> weights = new LinkedHashMap<>();
    everyElectrode.electrodes().forEach(name -> weights.put(name, 0.0));
    for (Fitted fitted : Cores.map(folds, fold -> fit(fold, all))) {
      List<Example> test = fitted.test;
      if (fitted.electrodes.size() < weights.size()) {
        options
            .notices()
            .accept(
                "With "
                    + fitted.heldOut
                    + " held out, the best are "
                    + String.join(", ", fitted.electrodes)
                    + ".");
      }
      scorer.add(
          fitted.regressor, ExampleColumns.thinned(test, (test.size() + stride - 1) / stride));
      double[] shares = ElectrodeWeights.of(fitted.regressor, test);
      for (int i = 0; i < shares.length; i++) {
        weights.merge(fitted.electrodes.get(i), shares[i] / folds.size(), Double::sum);
      }
    }
    return new Evaluation(scorer.score(), scorer.predictions(), weights);
  }

  private Fitted fit(Fold fold, Readings all) {
    String heldOut = fold.test().get(0).name();
    try {
      Checks.require(
          !all.of(fold.test()).isEmpty(), "no part of it is labelled. Test on a labelled run.");
      Readings chosen =
          mostElectrodes < all.trainer.electrodes().size()
              ? new Readings(
                  all.trainer.withBest(mostElectrodes, all.of(fold.training())),
                  Stream.concat(fold.test().stream(), fold.training().stream()).toList())
              : all;
      return new Fitted(
          heldOut,
          chosen.trainer.electrodes(),
          chosen.trainer.regress(chosen.of(fold.training())),
          chosen.of(fold.test()));
    } catch (BadInputException e) {
      throw e.in("with " + heldOut + " held out");
    }
  }

  private record Fitted(
      String heldOut, List<String> electrodes, Regressor regressor, List<Example> test) {}

  /** Reads each run once, however many folds use it. */
  private static final class Readings {
    private final Trainer trainer;
    private final IdentityHashMap<Recording, List<Example>> read = new IdentityHashMap<>();

    Readings(Trainer trainer, List<Recording> runs) {
      this.trainer = trainer;
      List<List<Example>> examples = trainer.examplesOfEach(runs);
      for (int i = 0; i < runs.size(); i++) {
        read.put(runs.get(i), examples.get(i));
      }
    }

    List<Example> of(List<Recording> runs) {
      return runs.stream().flatMap(run -> requireNonNull(read.get(run)).stream()).toList();
    }
  }
}
