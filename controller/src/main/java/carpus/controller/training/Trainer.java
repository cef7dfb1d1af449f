package carpus.controller.training;

import carpus.controller.decoder.Electrodes;
import carpus.controller.decoder.LinearRegressor;
import carpus.controller.decoder.Memory;
import carpus.controller.decoder.Memory.Row;
import carpus.controller.decoder.Model;
import carpus.controller.decoder.MuscleProfile;
import carpus.controller.decoder.Origin;
import carpus.controller.decoder.PatternGate;
import carpus.controller.decoder.Regressor;
import carpus.controller.feature.Cleaner;
import carpus.controller.feature.Features;
import carpus.controller.feature.MainsNotch;
import carpus.controller.feature.Window;
import carpus.controller.feature.WindowMeasures;
import carpus.controller.signal.Mains;
import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Trains models for one set of electrodes and axes. Each run need be read only once. */
public final class Trainer {
  private static final double MIN_LABELLED_S = 5;
  private static final double DECISIONS_PER_S = 100;

  /** With fewer remembered rows for each feature, least squares also leans on its old weights. */
  private static final int AMPLE_ROWS_PER_FEATURE = 4;

  /**
   * A model, and what its user should know of it.
   *
   * @param swapped two electrodes whose leads seem to have changed places, or none
   * @param warning present if the model would hardly ever move
   */
  public record Fit(Model model, List<String> swapped, Optional<String> warning) {
    /** Both, in words. */
    public List<String> notices() {
      return Stream.concat(swapNotice(swapped).stream(), warning.stream()).toList();
    }
  }

  private final Method method;
  private final Origin origin;
  private final Electrodes electrodes;
  private final List<String> axes;
  private final Features features;
  private final Sensing sensing;
  private final @Nullable Model old;
  private final @Nullable Mains rigMains;
  private final AtomicInteger runsRead = new AtomicInteger();

  private Trainer(
      Method method,
      Origin origin,
      Electrodes electrodes,
      List<String> axes,
      Features features,
      @Nullable Model old,
      @Nullable Mains rigMains) {
    this.method = method;
    this.origin = origin;
    this.electrodes = electrodes;
    this.axes = axes;
    this.features = features;
    this.old = old;
    this.rigMains = rigMains;
    sensing = Sensing.of(electrodes);
  }

  /** A trainer that starts from nothing, for runs like these. */
  public static Trainer forRuns(List<? extends Recording> runs, TrainingOptions options) {
    Electrodes electrodes = Survey.of(runs, options);
    Features features =
        options.method().features(electrodes.rateHz(), electrodes.mains(), options.commonMean());
    return new Trainer(
        options.method(), options.origin(), electrodes, runs.get(0).axes(), features, null, null);
  }

  /**
   * A trainer for after the electrodes were put on again. It adds what the old model remembers of
   * every earlier day, and keeps what that says of its origin.
   *
   * @param rigMains taken out first, as a session will; absent if the rig states none
   */
  public static Trainer refitting(Model old, Origin stated, @Nullable Mains rigMains) {
    return new Trainer(
        methodOf(old),
        old.origin().filledFrom(stated),
        old.emg(),
        old.axes(),
        old.features(),
        old,
        rigMains);
  }

  public static Model train(List<? extends Recording> runs, TrainingOptions options) {
    return forRuns(runs, options).train(runs, options.notices());
  }

  public Model train(List<? extends Recording> runs, Consumer<String> notices) {
    return trainOn(runs.stream().map(this::examples).toList(), runs, notices);
  }

  /** The same model, from runs that can be played on several threads at once. */
  public Model trainOnAllCores(List<? extends Recording> runs, Consumer<String> notices) {
    return trainOn(examplesOfEach(runs), runs, notices);
  }

  /** The runs are played on several threads at once. */
  public List<List<Example>> examplesOfEach(List<? extends Recording> runs) {
    int first = runsRead.getAndAdd(runs.size());
    return Cores.map(
        IntStream.range(0, runs.size()).boxed().toList(), i -> examples(runs.get(i), first + i));
  }

  private Model trainOn(
      List<List<Example>> byRun, List<? extends Recording> runs, Consumer<String> notices) {
    List<Example> examples = byRun.stream().flatMap(List::stream).toList();
    try {
      Fit fit = fit(examples, null);
      fit.notices().forEach(notices);
      return fit.model();
    } catch (BadInputException e) {
      throw e.in(runs.get(0).name() + (runs.size() > 1 ? " and the other runs" : ""));
    }
  }

  public static Optional<String> swapNotice(List<String> swapped) {
    return swapped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The leads of "
                + String.join(" and ", swapped)
                + " seem to have been swapped since calibration. The refit allows for that, so"
                + " refit again if you put them back.");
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
        null,
        rigMains);
  }

  public List<Example> examples(Recording run) {
    return examples(run, runsRead.getAndIncrement());
  }

  private List<Example> examples(Recording run, int number) {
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
    int[] sensedColumns = Arrays.stream(sensing.sensed()).map(c -> columns[c]).toArray();
    var collector =
        new ExampleCollector(
            new ExampleCollector.Streams(
                new MainsNotch(run.format(), rigMains, electrodes.mains()),
                features.start(columns),
                sensing.levels().start(columns),
                new Cleaner(sensing.cleaning(), sensedColumns),
                sensing.patterns().start(IntStream.range(0, sensedColumns.length).toArray()),
                sensing.signs().start(sensedColumns.length),
                method == Method.TEAGER && features instanceof WindowMeasures energy
                    ? new WindowMeasures(energy.cleaning(), new Window(1, 1), energy.measures())
                        .start(columns)
                    : null),
            axes.stream().mapToInt(run.axes()::indexOf).toArray(),
            number);
    run.play(collector);
    return collector.examples();
  }

  /**
   * One run's examples, with the labels that the same EMG has in another copy, where it has any.
   */
  public static List<Example> relabelled(List<Example> examples, Recording copy) {
    List<Example> changed = new ArrayList<>();
    int[] next = {0};
    copy.play(
        (timeS, emg, labels) -> {
          if (next[0] < examples.size() && examples.get(next[0]).timeS() <= timeS) {
            Example example = examples.get(next[0]++);
            if (Arrays.stream(labels).allMatch(Double::isFinite)) {
              changed.add(example.with(example.features(), labels.clone()));
            }
          }
        });
    return changed;
  }

  /**
   * Fits the gate and the gains to {@code asked}, which is labelled with what was asked for.
   *
   * @param taught the same EMG, labelled with what the decoder should give, if that differs. It
   *     does for a wrist that is measured, which may be too weak to get there
   */
  public Fit fit(List<Example> asked, @Nullable List<Example> taught) {
    List<Example> lessons = taught == null ? asked : taught;
    checkEnough(lessons, 0);
    checkEnough(asked, 0);
    var holds = new Holds(asked, axes);
    List<Row> askedRows = holds.rowsOf(asked);
    List<Row> taughtRows = taught == null ? null : holds.rowsOf(taught);
    Memory before = old == null ? null : old.memory();
    Recollection earlier =
        before == null
            ? null
            : new Recollection(
                before, askedRows, electrodes.used().size(), features.isLogarithmic());
    if (earlier != null) {
      lessons =
          Stream.concat(
                  lessons.stream(), earlier.taughtBeside(lessons).stream().map(holds::exampleOf))
              .toList();
    }
    var efforts =
        new Efforts(
            earlier == null
                ? askedRows
                : Stream.concat(askedRows.stream(), earlier.askedBeside(asked).stream()).toList());
    Regressor regressor = regress(lessons, holds);
    MuscleProfile muscles =
        MuscleProfiler.fit(sensing, holds, efforts, old == null ? null : old.muscles());
    var model =
        new Model(
            Model.FORMAT,
            Model.VERSION,
            Formatting.of(method),
            origin,
            electrodes,
            axes,
            features,
            regressor,
            muscles,
            GainFitter.fit(regressor, holds, efforts),
            earlier == null
                ? Recollection.first(askedRows, taughtRows, features.isLogarithmic())
                : earlier.with(askedRows, taughtRows));
    return new Fit(
        model,
        earlier == null ? List.of() : earlier.swapped().stream().map(electrodes()::get).toList(),
        ModelWarnings.of((PatternGate) muscles.gate(), new Efforts(askedRows)));
  }

  /** The decoder's last stage alone. */
  public Regressor regress(List<Example> examples) {
    checkEnough(examples, 0);
    return regress(examples, new Holds(examples, axes));
  }

  private Regressor regress(List<Example> examples, Holds holds) {
    int channelCount = electrodes.used().size();
    checkEnough(examples, features.count(channelCount));
    return new RegressorFitter(method, features, axes, channelCount)
        .fit(examples, holds, weightsToLeanOn());
  }

  private @Nullable LinearRegressor weightsToLeanOn() {
    if (old == null || !(old.regressor() instanceof LinearRegressor linear)) {
      return null;
    }
    int remembered = old.memory() == null ? 0 : old.memory().asked().size();
    return remembered >= AMPLE_ROWS_PER_FEATURE * features.count(electrodes.used().size())
        ? null
        : linear;
  }

  private static void checkEnough(List<Example> examples, int featureCount) {
    double labelledS = examples.size() / DECISIONS_PER_S;
    double neededS = Math.max(MIN_LABELLED_S, 2 * featureCount / DECISIONS_PER_S);
    if (labelledS < neededS) {
      throw new BadInputException(
          "too little training data: "
              + Formatting.number(labelledS)
              + " s are labelled, and at least "
              + Formatting.number(neededS)
              + " s are needed. Record a minute or more, with each movement and rest.");
    }
    double[] firstLabels = examples.get(0).labels();
    if (examples.stream().allMatch(example -> Arrays.equals(example.labels(), firstLabels))) {
      throw new BadInputException(
          "too little training data: the labels never change. Record each movement and rest.");
    }
  }

  private static Method methodOf(Model model) {
    try {
      return Formatting.choose(Method.class, model.method());
    } catch (BadInputException e) {
      throw e.in("method");
    }
  }
}
