package carpus.controller.evaluation;

import carpus.controller.decoder.Regressor;
import carpus.controller.training.Example;
import carpus.controller.training.ExampleColumns;
import carpus.controller.training.Trainer;
import carpus.controller.training.TrainingOptions;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    var all = new Readings(everyElectrode);
    var scorer = new Scorer(everyElectrode.axes());
    Map<String, Double> weights = new LinkedHashMap<>();
    everyElectrode.electrodes().forEach(name -> weights.put(name, 0.0));
    for (Fold fold : folds) {
      Readings chosen = all;
      List<Example> test = all.of(fold.test());
      try {
        if (test.isEmpty()) {
          throw new BadInputException("no part of it is labelled. Test on a labelled run.");
        }
        if (mostElectrodes < weights.size()) {
          chosen = new Readings(everyElectrode.withBest(mostElectrodes, all.of(fold.training())));
          options
              .notices()
              .accept(
                  "With "
                      + fold.test().get(0).name()
                      + " held out, the best are "
                      + String.join(", ", chosen.trainer.electrodes())
                      + ".");
          test = chosen.of(fold.test());
        }
        Regressor regressor = chosen.trainer.regress(chosen.of(fold.training()));
        scorer.add(regressor, ExampleColumns.thinned(test, (test.size() + stride - 1) / stride));
        double[] shares = ElectrodeWeights.of(regressor, test);
        for (int i = 0; i < shares.length; i++) {
          weights.merge(chosen.trainer.electrodes().get(i), shares[i] / folds.size(), Double::sum);
        }
      } catch (BadInputException e) {
        throw e.in("with " + fold.test().get(0).name() + " held out");
      }
    }
    return new Evaluation(scorer.score(), scorer.predictions(), weights);
  }

  /** Reads each run once, however many folds use it. */
  private static final class Readings {
    private final Trainer trainer;
    private final IdentityHashMap<Recording, List<Example>> read = new IdentityHashMap<>();

    Readings(Trainer trainer) {
      this.trainer = trainer;
    }

    List<Example> of(List<Recording> runs) {
      return runs.stream()
          .flatMap(run -> read.computeIfAbsent(run, trainer::examples).stream())
          .toList();
    }
  }
}
