package carpus.controller.training;

import carpus.controller.feature.Cleaner;
import carpus.controller.feature.FeatureStream;
import carpus.controller.feature.MainsNotch;
import carpus.hal.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays one run through the feature stages, keeping each decision whose labels are known. */
final class ExampleCollector implements Recording.Listener {
  /** An angle older than this no longer says where the wrist is. */
  private static final double LABEL_LIFE_S = 0.25;

  /** Senses are large and change slowly, so sharing them saves most of the memory. */
  private static final int EXAMPLES_PER_SENSES = 3;

  /** The stages, each at its start. */
  record Streams(
      MainsNotch notch,
      FeatureStream features,
      FeatureStream levels,
      Cleaner cleaner,
      FeatureStream patterns,
      FeatureStream signs,
      @Nullable FeatureStream unsmoothed) {}

  private final Streams streams;
  private final int[] labelColumns;
  private final int run;
  private final double[] labels;
  private final double[] labelledS;
  private final List<Example> examples = new ArrayList<>();
  private Example.@Nullable Senses senses;
  private boolean levelsKnown;

  ExampleCollector(Streams streams, int[] labelColumns, int run) {
    this.run = run;
    this.streams = streams;
    this.labelColumns = labelColumns;
    labels = new double[labelColumns.length];
    labelledS = new double[labelColumns.length];
    Arrays.fill(labelledS, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void sample(double timeS, double[] raw, double[] newLabels) {
    boolean labelled = true;
    for (int axis = 0; axis < labels.length; axis++) {
      if (!Double.isNaN(newLabels[labelColumns[axis]])) {
        labels[axis] = newLabels[labelColumns[axis]];
        labelledS[axis] = timeS;
      }
      labelled &= timeS - labelledS[axis] <= LABEL_LIFE_S;
    }
    double[] emg = streams.notch.filter(raw);
    double[] sensed = streams.cleaner.clean(emg);
    streams.patterns.push(sensed);
    streams.signs.push(sensed);
    levelsKnown |= streams.levels.push(emg);
    if (streams.unsmoothed != null) {
      streams.unsmoothed.push(emg);
    }
    boolean decided = streams.features.push(emg);
    if (!labelled) {
      senses = null;
    } else if (decided && levelsKnown) {
      add(timeS);
    }
  }

  @Override
  public void forgetLabels() {
    Arrays.fill(labelledS, Double.NEGATIVE_INFINITY);
  }

  List<Example> examples() {
    return examples;
  }

  private void add(double timeS) {
    if (senses == null || examples.size() % EXAMPLES_PER_SENSES == 0) {
      senses =
          new Example.Senses(streams.patterns.values().clone(), streams.signs.values().clone());
    }
    examples.add(
        new Example(
            streams.features.values().clone(),
            streams.levels.values().clone(),
            senses,
            labels.clone(),
            run,
            timeS,
            streams.unsmoothed == null ? Example.NONE : streams.unsmoothed.values().clone()));
  }
}
