package carpus.therapy.calibration;

import carpus.controller.decoder.Origin.LabelSource;
import carpus.therapy.prescription.Block;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.Trigger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a calibration did on passes that it was not trained on.
 *
 * @param stillAtRest the share of rest in which intent stayed within 2 degrees of the rest pose
 * @param effortsSeen the share of attempts that opened the rest gate
 */
public record Verdict(
    Recommendation recommendation,
    LabelSource labels,
    @Nullable Double r2,
    double stillAtRest,
    double effortsSeen,
    List<Direction> directions) {
  /** With no verdict there is no EMG to go by, and only modes that need none are supported. */
  public static boolean supports(@Nullable Verdict verdict, Prescription prescription) {
    return (verdict == null ? Recommendation.PASSIVE : verdict.recommendation)
        .supports(prescription);
  }

  /** The most that this patient's EMG supports. Each is a step down from the one before. */
  public enum Recommendation {
    TWO_AXES("The decoder follows this patient. Any mode can be used."),
    ONE_AXIS(
        "Use flexion and extension only: calibrate with \"axes\": \"flexion\", and prescribe"
            + " directions 1 and 7."),
    TRIGGERED("Effort is seen, but not its direction. Use triggered mode."),
    PASSIVE("Effort cannot be told from rest. Check the electrodes, or use passive mode.");

    private final String advice;

    Recommendation(String advice) {
      this.advice = advice;
    }

    public String advice() {
      return advice;
    }

    /** Whether EMG this good can drive every exercise of a prescription. */
    public boolean supports(Prescription prescription) {
      return prescription.blocks().stream()
          .allMatch(block -> supports(block, prescription.trigger()));
    }

    private boolean supports(Block block, Trigger trigger) {
      boolean needsDirection =
          block.mode() == Mode.PROPORTIONAL
              || (block.mode() == Mode.TRIGGERED && trigger == Trigger.DIRECTION);
      return switch (this) {
        case TWO_AXES -> true;
        case ONE_AXIS -> !needsDirection || List.of(1, 7).containsAll(block.directions());
        case TRIGGERED -> !needsDirection;
        case PASSIVE -> !block.mode().needsEmg();
      };
    }
  }

  /**
   * One direction, as the mean of its attempts.
   *
   * @param strength how far intent went that way, as a share of what was asked
   * @param errorDeg how far off the direction it pointed; absent if it never left rest
   */
  public record Direction(
      int direction, boolean good, double strength, @Nullable Double errorDeg) {}
}
