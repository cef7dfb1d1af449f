package carpus.therapy.outcome;

import carpus.controller.decoder.Model;
import carpus.controller.decoder.MuscleProfile;
import carpus.controller.decoder.MuscleProfile.Antagonists;
import carpus.controller.decoder.MuscleProfile.Muscle;
import carpus.controller.feature.FeatureStream;
import carpus.controller.signal.Spectrum;
import carpus.hal.EmgBlock;
import carpus.hal.EmgFormat;
import java.util.Arrays;

/** Measures co-contraction and median frequency over an attempt, only while the muscles work. */
final class MuscleWatch {
  private static final double LOW_HZ = 20;
  private static final double HIGH_HZ = 450;
  private static final double WINDOW_S = 0.5;

  /** Near rest the index tends to 1 whatever the muscles do. */
  private static final double LEAST_ENVELOPE = 0.2;

  private final MuscleProfile profile;
  private final int[] columns;
  private final double[] used;
  private final FeatureStream levels;
  private final Spectrum spectrum;
  private final boolean seesWholeBand;
  private double indexSum;
  private int indexCount;

  MuscleWatch(Model model, EmgFormat source) {
    profile = model.muscles();
    columns = model.emg().columnsIn(source);
    used = new double[columns.length];
    levels = profile.levels().start(columns);
    spectrum = new Spectrum(new EmgFormat(model.emg().used(), source.rateHz()), WINDOW_S);
    seesWholeBand = source.rateHz() >= 2 * HIGH_HZ;
  }

  void begin() {
    spectrum.clear();
    indexSum = 0;
    indexCount = 0;
  }

  /** Takes every tick's EMG, so that the filters stay settled. */
  void accept(EmgBlock block, boolean working) {
    for (int i = 0; i < block.frameCount(); i++) {
      double[] frame = block.frame(i);
      Arrays.setAll(used, channel -> frame[columns[channel]]);
      if (levels.push(frame)) {
        takeLevels(working);
      }
      if (working) {
        spectrum.add(used);
      } else {
        spectrum.breakSegment();
      }
    }
  }

  /** Falconer and Winter's index: 0 if one muscle works alone, 1 if both work alike; else NaN. */
  double coContraction() {
    return indexSum / indexCount;
  }

  /** NaN without half a second of work, or at a rate too low to hold the band. */
  double medianFrequencyHz() {
    return seesWholeBand ? spectrum.medianFrequencyHz(LOW_HZ, HIGH_HZ) : Double.NaN;
  }

  private void takeLevels(boolean working) {
    Antagonists pair = profile.antagonists();
    if (!Arrays.stream(levels.values()).allMatch(Double::isFinite)) {
      levels.reset();
    } else if (working && pair != null) {
      double flexor = envelope(pair.flexor());
      double extensor = envelope(pair.extensor());
      if (Math.max(flexor, extensor) >= LEAST_ENVELOPE) {
        indexSum += 2 * Math.min(flexor, extensor) / (flexor + extensor);
        indexCount++;
      }
    }
  }

  /** 0 at rest, and 1 at the muscle's usual effort in training. */
  private double envelope(Muscle muscle) {
    double restRms = StrictMath.exp(profile.restLevels()[muscle.channel()]);
    return Math.max(0, StrictMath.exp(levels.values()[muscle.channel()]) - restRms)
        / (StrictMath.exp(muscle.workLevel()) - restRms);
  }
}
