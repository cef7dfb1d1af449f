package carpus.controller.training;

import carpus.controller.decoder.Electrodes;
import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Model;
import carpus.controller.decoder.Origin;
import carpus.controller.decoder.Regressor;
import carpus.controller.feature.AdaptiveBands;
import carpus.controller.feature.Features;
import carpus.controller.feature.LogBandRms;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import carpus.hal.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trains models for one set of electrodes and axes. Each run need be read only once. */
public final class Trainer {
  private static final double MIN_LABELLED_S = 5;
  private static final double DECISIONS_PER_S = 100;

  /** Too small to change a well-posed fit, yet it settles channels that repeat one another. */
  private static final double RIDGE = 1e-8;

  /** The old weights count like this much variance of evidence in each feature. */
  private static final double REFIT_PULL = 0.03;

  private final Method method;
  private final Origin origin;
  private final Electrodes electrodes;
  private final List<String> axes;
  private final Features features;
  private final Features levels;
  private final @Nullable LinearRegressor previous;
  private int runsRead;

  private Trainer(
      Method method,
      Origin origin,
      Electrodes electrodes,
      List<String> axes,
      Features features,
      @Nullable LinearRegressor previous) {
    this.method = method;
    this.origin = origin;
    this.electrodes = electrodes;
    this.axes = axes;
    this.features = features;
    this.previous = previous;
    levels = Method.ONE_BAND.features(electrodes.rateHz(), electrodes.mains());
  }

  /** A trainer that starts from nothing, for runs like these. */
  public static Trainer forRuns(List<? extends Recording> runs, TrainingOptions options) {
    Electrodes electrodes = Survey.of(runs, options);
    Features features =
        options.method().features(electrodes.rateHz(), electrodes.mains(), options.commonMean());
    return new Trainer(
        options.method(), options.origin(), electrodes, runs.get(0).axes(), features, null);
  }

  /**
   * A trainer for after the electrodes were put on again. Least squares starts from the old
   * weights, and the other fits start afresh. It keeps what the old model says of its origin.
   */
  public static Trainer refitting(Model old, Origin stated) {
    return new Trainer(
        methodOf(old),
        old.origin().filledFrom(stated),
        old.emg(),
        old.axes(),
        old.features(),
        old.regressor() instanceof LinearRegressor linear ? linear : null);
  }

  public static Model train(List<? extends Recording> runs, TrainingOptions options) {
    return forRuns(runs, options).train(runs);
  }

  public Model train(List<? extends Recording> runs) {
    List<Example> examples = runs.stream().flatMap(run -> examples(run).stream()).toList();
    try {
      return fit(examples);
    } catch (BadInputException e) {
      throw e.in(runs.get(0).name() + (runs.size() > 1 ? " and the other runs" : ""));
    }
  }

  public List<String> axes() {
    return axes;
  }

  /** The names of the electrodes that it uses. */
  public List<String> electrodes() {
    return electrodes.used();
  }

  /** A trainer for those of its electrodes that together say most about these examples' labels. */
  public Trainer withBest(int count, List<Example> examples) {
    if (examples.isEmpty()) {
      throw new BadInputException(
          "too little training data: nothing is labelled. Add labelled runs.");
    }
    List<String> best =
        ElectrodeChoice.best(count, examples).mapToObj(electrodes.used()::get).toList();
    return new Trainer(
        method,
        origin,
        new Electrodes(electrodes.rateHz(), electrodes.mains(), electrodes.channels(), best),
        axes,
        features,
        null);
  }

  public List<Example> examples(Recording run) {
    int[] columns = Survey.columns(electrodes, run, "the model");
    if (!run.axes().containsAll(axes)) {
      throw new BadInputException(
          run.name()
              + ": is labelled with "
              + run.axes()
              + ", but the model with "
              + axes
              + ". Use the same labels, or train a new model.");
    }
    var collector =
        new ExampleCollector(
            features.start(columns),
            levels.start(columns),
            axes.stream().mapToInt(run.axes()::indexOf).toArray(),
            runsRead++);
    run.play(collector);
    return collector.examples();
  }

  public Model fit(List<Example> examples) {
    return fit(examples, examples);
  }

  /**
   * Fits the decoder to {@code examples}, and its rest gate and gains to {@code asked}: the same
   * EMG, labelled with what was asked for. The two differ for a wrist too weak to get there.
   */
  public Model fit(List<Example> examples, List<Example> asked) {
    Regressor regressor = regress(examples);
    var holds = new Holds(asked, axes);
    return new Model(
        Model.FORMAT,
        Model.VERSION,
        Words.of(method),
        origin,
        electrodes,
        axes,
        features,
        regressor,
        MuscleProfiler.fit(levels, holds),
        GainFitter.fit(regressor, holds));
  }

  /** The decoder's last stage alone. */
  public Regressor regress(List<Example> examples) {
    double labelledS = examples.size() / DECISIONS_PER_S;
    double neededS =
        Math.max(MIN_LABELLED_S, 2 * features.count(electrodes.used().size()) / DECISIONS_PER_S);
    if (labelledS < neededS) {
      throw new BadInputException(
          "too little training data: "
              + Words.number(labelledS)
              + " s are labelled, and at least "
              + Words.number(neededS)
              + " s are needed. Record a minute or more, with each movement and rest.");
    }
    double[] firstLabels = examples.get(0).labels();
    if (examples.stream().allMatch(example -> Arrays.equals(example.labels(), firstLabels))) {
      throw new BadInputException(
          "too little training data: the labels never change. Record each movement and rest.");
    }
    if (features instanceof AdaptiveBands adaptive) {
      return KernelFitter.fit(examples, axes, adaptive.emphasis(electrodes.used().size()));
    }
    return switch (method) {
      case MLP -> NetworkFitter.fit(examples, axes.size());
      case TEAGER -> ContractionBasis.fit(examples, axes);
      default -> leastSquares(examples);
    };
  }

  private LinearRegressor leastSquares(List<Example> examples) {
    double[] units = units(examples);
    return previous == null
        ? LeastSquares.fit(examples, new double[axes.size()][units.length], RIDGE, units)
        : LeastSquares.fit(examples, previous.weights(), REFIT_PULL, units);
  }

  /** A log RMS has no unit. Other features have the amplifier's, which must not sway the fit. */
  private double[] units(List<Example> examples) {
    return Arrays.stream(ExampleColumns.spreads(examples))
        .map(spread -> features instanceof LogBandRms || spread == 0 ? 1 : spread)
        .toArray();
  }

  private static Method methodOf(Model model) {
    try {
      return Words.choose(Method.class, model.method());
    } catch (BadInputException e) {
      throw e.in("method");
    }
  }
}
