package carpus.controller.intent;

import carpus.controller.decoder.Gate;
import carpus.controller.decoder.MuscleProfile;
import carpus.controller.feature.Cleaner;
import carpus.controller.feature.FeatureStream;
import carpus.hal.Plane;
import java.util.Arrays;

/** What the muscles are doing, whatever the decoder: resting, trying, in a burst, or not heard. */
final class MuscleSense {
  /** Each is the share of the way that the steadied reading goes in 10 ms. */
  private static final double RISING_WEIGHT = 0.5;

  private static final double FAINT_RISING_WEIGHT = 0.08;
  private static final double FALLING_WEIGHT = 0.3;

  private static final double FAINT = 0.55;
  private static final double PLAIN = 0.9;

  /** A reading far above 1 would take long to fall. */
  private static final double HIGHEST = 1.1;

  private final MuscleProfile profile;
  private final int[] sensedColumns;
  private final FeatureStream levels;
  private final Cleaner cleaner;
  private final Gate.Running gate;
  private final MuscleCheck check;
  private final Distrust distrust;
  private double activity = Double.NaN;
  private double reading;
  private boolean gateRead;
  private boolean checked;

  /** {@code columns} are where the model's channels stand in a frame. */
  MuscleSense(MuscleProfile profile, int[] columns) {
    this.profile = profile;
    sensedColumns = Arrays.stream(profile.sensed()).map(c -> columns[c]).toArray();
    levels = profile.levels().start(columns);
    cleaner = new Cleaner(profile.cleaning(), sensedColumns);
    gate = profile.gate().start();
    check = new MuscleCheck(profile);
    distrust = new Distrust(sensedColumns.length);
  }

  /** Takes the next frame. False if a non-number has got into the filters. */
  boolean push(double[] frame) {
    boolean measured = levels.push(frame);
    if (measured) {
      activity = MuscleProfile.activity(levels.values(), profile.restLevels());
    }
    double[] sensed = cleaner.clean(frame);
    if (check.push(sensed, gate.floorRise())) {
      checked = true;
      distrust.take(check.doubt(), check.electrode());
    }
    boolean trusted = distrust.doubt() == Doubt.NONE || distrust.doubt() == Doubt.GAIN;
    if (gate.push(sensed, measured ? activity : Double.NaN, trusted)) {
      gateRead = true;
      double bounded = Math.min(gate.reading(), HIGHEST);
      reading += weightOf(bounded) * (bounded - reading);
    }
    return !measured || Double.isFinite(activity + reading);
  }

  /** A plain effort is believed at once. A faint one must last, which a twitch does not. */
  private double weightOf(double newest) {
    if (newest <= reading) {
      return FALLING_WEIGHT;
    }
    double plainness = Plane.clamp((newest - FAINT) / (PLAIN - FAINT), 0, 1);
    return FAINT_RISING_WEIGHT + plainness * plainness * (RISING_WEIGHT - FAINT_RISING_WEIGHT);
  }

  /** The gate's reading, steadied. NaN until the signal has been checked. */
  double reading() {
    return gateRead && checked && !Double.isNaN(activity) ? reading : Double.NaN;
  }

  boolean isBurst() {
    return activity > profile.burst();
  }

  Doubt doubt() {
    return distrust.doubt();
  }

  boolean isNoisy() {
    return distrust.isNoisy();
  }

  /** Where the electrode in doubt stands in a frame. */
  int doubtedColumn() {
    return sensedColumns[distrust.electrode()];
  }

  void reset() {
    levels.reset();
    cleaner.reset();
    gate.reset();
    check.reset();
    distrust.reset();
    activity = Double.NaN;
    reading = 0;
    gateRead = false;
    checked = false;
  }
}
