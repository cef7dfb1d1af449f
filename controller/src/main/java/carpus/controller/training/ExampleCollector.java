package carpus.controller.training;

import carpus.controller.feature.FeatureStream;
import carpus.hal.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plays one run through the feature stages, keeping each decision whose labels are known. */
final class ExampleCollector implements Recording.Listener {
  /** An angle older than this no longer says where the wrist is. */
  private static final double LABEL_LIFE_S = 0.25;

  private final FeatureStream features;
  private final FeatureStream levels;
  private final int[] labelColumns;
  private final int run;
  private final double[] labels;
  private final double[] labelledS;
  private final List<Example> examples = new ArrayList<>();
  private boolean levelsKnown;

  ExampleCollector(FeatureStream features, FeatureStream levels, int[] labelColumns, int run) {
    this.run = run;
    this.features = features;
    this.levels = levels;
    this.labelColumns = labelColumns;
    labels = new double[labelColumns.length];
    labelledS = new double[labelColumns.length];
    Arrays.fill(labelledS, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void sample(double timeS, double[] emg, double[] newLabels) {
    boolean labelled = true;
    for (int axis = 0; axis < labels.length; axis++) {
      if (!Double.isNaN(newLabels[labelColumns[axis]])) {
        labels[axis] = newLabels[labelColumns[axis]];
        labelledS[axis] = timeS;
      }
      labelled &= timeS - labelledS[axis] <= LABEL_LIFE_S;
    }
    levelsKnown |= levels.push(emg);
    if (features.push(emg) && levelsKnown && labelled) {
      examples.add(
          new Example(
              features.values().clone(), levels.values().clone(), labels.clone(), run, timeS));
    }
  }

  List<Example> examples() {
    return examples;
  }
}
