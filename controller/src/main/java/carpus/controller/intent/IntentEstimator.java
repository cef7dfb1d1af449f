package carpus.controller.intent;

import carpus.controller.decoder.Decoder;
import carpus.controller.decoder.Model;
import carpus.controller.decoder.MuscleProfile;
import carpus.controller.feature.FeatureStream;
import carpus.controller.range.PolarTable;
import carpus.controller.range.Share;
import carpus.controller.range.WristRange;
import carpus.controller.tick.Tick;
import carpus.hal.Axes;
import carpus.hal.BadInputException;
import carpus.hal.EmgFormat;
import carpus.hal.MutablePose;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decodes EMG and shapes the result so that rest is still and every direction can reach: gains, the
 * rest gate, smoothing, and a dead zone. Each stage is continuous, so intent never jumps.
 */
public final class IntentEstimator {
  /** Long enough to steady a hold on a target; the robot's speed limit costs more time. */
  private static final double SMOOTHING_S = 0.2;

  /** Room above the edge lets a firm effort stay there in spite of noise. */
  private static final double MAX_SHARE = 1.25;

  private final Model model;
  private final WristRange range;
  private final double deadZone;
  private final Decoder decoder;
  private final FeatureStream levels;
  private final PolarTable modelGains;
  private final PolarTable therapistGains;
  private final int flexionAxis;
  private final int deviationAxis;
  private final boolean decodesAngles;
  private final Share smoothed = new Share();
  private final Share share = new Share();
  private final MutablePose pose = new MutablePose();
  private double activity = Double.NaN;

  /** Refuses a source that does not fit the model, and a model that cannot steer a wrist. */
  public IntentEstimator(Model model, EmgFormat source, WristRange range, IntentTuning tuning) {
    checkSteersWrist(model);
    this.model = model;
    this.range = range;
    deadZone = tuning.deadZone();
    decoder = new Decoder(model, source);
    levels = model.muscles().levels().start(model.emg().columnsIn(source));
    modelGains = PolarTable.byDirection(model.shaping().gains());
    therapistGains = PolarTable.byDirection(tuning.gains());
    flexionAxis = Axes.find(model.axes(), Axes.FLEXION);
    deviationAxis = Axes.find(model.axes(), Axes.DEVIATION);
    decodesAngles = Axes.isAngle(model.axes().get(Math.max(flexionAxis, deviationAxis)));
  }

  public static void checkSteersWrist(Model model) {
    List<String> wristAxes =
        IntStream.of(Axes.find(model.axes(), Axes.FLEXION), Axes.find(model.axes(), Axes.DEVIATION))
            .filter(axis -> axis >= 0)
            .mapToObj(model.axes()::get)
            .toList();
    if (wristAxes.isEmpty()) {
      throw new BadInputException(
          "decodes "
              + String.join(" and ", model.axes())
              + ", and therapy needs flexion or deviation. Train on recordings with one of those.");
    }
    if (wristAxes.stream().map(Axes::isAngle).distinct().count() > 1) {
      throw new BadInputException(
          "decodes "
              + String.join(" and ", wristAxes)
              + ", an angle and a cue. Train on two angles or two cues.");
    }
  }

  /** Takes one sample of every channel. */
  public void push(double[] frame) {
    boolean decided = decoder.push(frame);
    if (levels.push(frame)) {
      activity = MuscleProfile.activity(levels.values(), model.muscles().restLevels());
      if (!Double.isFinite(activity)) {
        restart();
      }
    }
    if (decided && !Double.isFinite(offset(flexionAxis) + offset(deviationAxis))) {
      restart();
    }
  }

  /** Call once in each tick, after its frames. */
  public void step() {
    share.set(offset(flexionAxis), offset(deviationAxis));
    if (!Double.isFinite(share.length() + activity)) {
      pose.setUnknown();
      return;
    }
    share.scale(modelGains.at(share.flexion, share.deviation));
    if (decodesAngles) {
      pose.set(
          range.rest().flexionDeg() + share.flexion, range.rest().deviationDeg() + share.deviation);
      range.toShare(pose, share);
    }
    range.toPose(share, pose);
    share.scale(
        therapistGains.at(
            pose.flexionDeg - range.rest().flexionDeg(),
            pose.deviationDeg - range.rest().deviationDeg()));
    share.scale(effort() * Math.min(1, MAX_SHARE / share.length()));

    double weight = Tick.PERIOD_S / SMOOTHING_S;
    smoothed.set(
        smoothed.flexion + weight * (share.flexion - smoothed.flexion),
        smoothed.deviation + weight * (share.deviation - smoothed.deviation));

    double length = smoothed.length();
    share.set(smoothed.flexion, smoothed.deviation);
    share.scale(
        length <= deadZone ? 0 : Math.min(1, (length - deadZone) / (1 - deadZone)) / length);
    range.toPose(share, pose);
  }

  /** Inside the range; unknown until a whole window of EMG has arrived. */
  public MutablePose pose() {
    return pose;
  }

  /** How far the rest gate is open, from 0 to 1; NaN while unknown. */
  public double effort() {
    return model.muscles().effort(activity);
  }

  public boolean isBurst() {
    return activity > model.muscles().burst();
  }

  /** An axis that the model lacks stays at rest. */
  private double offset(int axis) {
    return axis < 0 ? 0 : decoder.output(axis) - model.shaping().restOutput()[axis];
  }

  /** One non-number would otherwise stay in the filters for ever. */
  private void restart() {
    decoder.reset();
    levels.reset();
    smoothed.set(0, 0);
    activity = Double.NaN;
  }
}
