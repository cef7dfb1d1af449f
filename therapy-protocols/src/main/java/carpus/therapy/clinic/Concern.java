package carpus.therapy.clinic;

import static java.util.Objects.requireNonNullElse;

import carpus.hal.Formatting;
import carpus.therapy.arming.Lock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reason for a therapist to look at a patient. It is on the list from one moment until another.
 *
 * @param atMs what it is about: a session's start, the last practice, or a plan's last day
 * @param pain the rating that it rose from, and the one that it rose to
 */
public record Concern(
    Kind kind,
    long atMs,
    long fromMs,
    long untilMs,
    @Nullable String session,
    List<Lock> locks,
    List<Integer> pain) {
  /** The most urgent first. */
  public enum Kind {
    LOCKED,
    ADVERSE_EVENT,
    RISING_PAIN,
    EDITED_APART,
    REFIT_FAILED,
    MISSED_DAYS,
    PLAN_ENDING;

    /** The others go only when a therapist has unlocked, or chosen. */
    public boolean mayBeDismissed() {
      return this != LOCKED && this != EDITED_APART;
    }

    /** A home device that has been silent may hold the practice that seems to be missing. */
    public boolean needsNews() {
      return this == MISSED_DAYS;
    }
  }

  /** Tells it from the patient's other concerns, and from a later one of its kind. */
  public String mark() {
    return Formatting.of(kind) + "-" + requireNonNullElse(session, atMs);
  }
}
