package carpus.controller.decoder;

import carpus.hal.BadInputException;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.Words;
import org.jspecify.annotations.Nullable;

/** Whom a model was made for, and how. What was not stated is absent. */
public record Origin(
    @Nullable String patient,
    @Nullable Side side,
    @Nullable Posture posture,
    @Nullable LabelSource labels) {
  public static final Origin UNSTATED = new Origin(null, null, null, null);

  /** What the decoder was taught to follow. */
  public enum LabelSource {
    GONIOMETER,
    CUE,
    MIRROR
  }

  /** Refuses a use for someone else, the other arm or another posture, where both are stated. */
  public void checkSameAs(Origin use) {
    checkSame("patient", patient, use.patient);
    checkSame("side", side, use.side);
    checkSame("posture", posture, use.posture);
  }

  /** This origin, with what it leaves unstated taken from another. */
  public Origin filledFrom(Origin other) {
    return new Origin(
        patient == null ? other.patient : patient,
        side == null ? other.side : side,
        posture == null ? other.posture : posture,
        labels == null ? other.labels : labels);
  }

  private static void checkSame(String key, @Nullable Object made, @Nullable Object used) {
    if (made != null && used != null && !made.equals(used)) {
      throw new BadInputException(
          "was made for "
              + key
              + " "
              + shown(made)
              + ", not "
              + shown(used)
              + ". Use the file that belongs to this wrist, or make a new one.");
    }
  }

  private static String shown(Object value) {
    return Words.quote(value instanceof Enum<?> choice ? Words.of(choice) : value.toString());
  }
}
