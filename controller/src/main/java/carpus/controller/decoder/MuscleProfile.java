package carpus.controller.decoder;

import carpus.controller.feature.Features;
import carpus.controller.json.Checks;
import carpus.hal.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How active this person's muscles are at rest and at work, measured the same way whatever the
 * decoding method. <i>Activity</i> is the mean over channels of the level above rest; a level is
 * the natural logarithm of an RMS.
 *
 * @param levels gives one level for each channel
 * @param gateClosed up to this activity the person is at rest
 * @param gateOpen from this activity the decoder's output passes in full
 * @param burst activity far beyond any voluntary effort in training
 * @param antagonists absent if training had no flexion and extension
 */
public record MuscleProfile(
    Features levels,
    double[] restLevels,
    double gateClosed,
    double gateOpen,
    double burst,
    @Nullable Antagonists antagonists) {
  /** The channels that best tell flexion from extension. */
  public record Antagonists(Muscle flexor, Muscle extensor) {}

  /**
   * One channel as a muscle's envelope.
   *
   * @param channel an index into the model's used channels
   * @param workLevel its usual level when pulling its own way
   */
  public record Muscle(int channel, double workLevel) {}

  public MuscleProfile {
    Checks.requireFinite("gate_closed, gate_open and burst", gateClosed, gateOpen, burst);
    Checks.require(gateClosed < gateOpen, "gate_closed must be below gate_open.");
    Checks.require(levels.count(1) == 1, "levels must have one band.");
    if (antagonists != null) {
      for (Muscle muscle : List.of(antagonists.flexor(), antagonists.extensor())) {
        Checks.require(
            muscle.channel() >= 0 && muscle.channel() < restLevels.length,
            "antagonists names a channel that is not used.");
      }
    }
  }

  public static double activity(double[] levels, double[] restLevels) {
    double sum = 0;
    for (int channel = 0; channel < levels.length; channel++) {
      sum += levels[channel] - restLevels[channel];
    }
    return sum / levels.length;
  }

  /** How far the rest gate is open, from 0 to 1, with no jump or corner at either end. */
  public double effort(double activity) {
    double share = Plane.clamp((activity - gateClosed) / (gateOpen - gateClosed), 0, 1);
    return share * share * (3 - 2 * share);
  }
}
