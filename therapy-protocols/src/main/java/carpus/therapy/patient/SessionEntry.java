package carpus.therapy.patient;

import static java.util.Objects.requireNonNull;

import carpus.controller.safety.Fault;
import carpus.hal.Checks;
import carpus.hal.Side;
import carpus.therapy.arming.Lock;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.setup.Assessment;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One session, without its attempts.
 *
 * @param therapist absent for self-practice
 * @param devices what the sources and the robot were
 * @param assessment the wrist as it was known that day; it also gives the side and the posture
 * @param rangeMeasured the range was measured in this session
 * @param prescriptions one for each segment, in full: a change of limits starts another
 * @param targets how many were planned
 * @param lock the first of the locks
 * @param locks why this session locked practice; absent in version 1, which kept only the first
 * @param periods what was in force from each movement on; absent if that was not kept
 * @param calibrationEfforts those that its model was taught at; absent if that is not known
 * @param course absent in sessions from before it was kept
 * @param calibration of the day's calibration or refit; absent if there was none, or it was not
 *     kept
 */
public record SessionEntry(
    String id,
    String patient,
    long startedMs,
    @Nullable String therapist,
    Status status,
    String devices,
    boolean simulated,
    @Nullable Side neglect,
    Assessment assessment,
    boolean rangeMeasured,
    List<WrittenPrescription> prescriptions,
    int targets,
    Totals totals,
    List<Event> events,
    Answers answers,
    @Nullable Lock lock,
    @Nullable List<Lock> locks,
    @Nullable List<Period> periods,
    @Nullable List<Double> calibrationEfforts,
    @Nullable CourseEntry course,
    @Nullable CalibrationQuality calibration) {

  /** How it ended. */
  public enum Status {
    RUNNING,
    COMPLETED,
    ENDED_EARLY,
    /** The program stopped, or everyone left. */
    INTERRUPTED
  }

  /** The skin under the straps and electrodes, afterwards. */
  public enum Skin {
    CLEAR,
    SORE
  }

  /** What happened, apart from the movements. */
  public enum EventKind {
    /** The supervisor stopped for the event's fault. */
    FAULT,
    PAUSE,
    PAGE_LOST,
    LIMITS_CHANGED,
    FATIGUE_REST,
    FALLBACK,
    REFIT_FAILED,
    /** A therapist ended the slowing that spasms had caused. */
    FULL_SPEED,
    /** A rating that would have locked practice was changed to one that does not. */
    PAIN_LOWERED,
    /** The day's date came from setting the clock. */
    CLOCK_CHANGED
  }

  /**
   * Something that happened after this many movements.
   *
   * @param target the number of the one in hand, to the end of the rest that follows it
   */
  public record Event(
      EventKind kind, @Nullable Fault fault, int afterMovements, @Nullable Integer target) {}

  /**
   * From this many movements on, until the next period.
   *
   * @param segment which of the prescriptions held, counted from 1
   * @param speedShare what spasms had left of its speed limit
   */
  public record Period(int afterMovements, int segment, double speedShare) {}

  /**
   * What people said. Pain is rated from 0 to 10.
   *
   * @param adverseEvent a therapist's words for harm that came, or nearly came, to the patient
   */
  public record Answers(
      @Nullable Integer painBefore,
      @Nullable Integer painAfter,
      @Nullable Skin skin,
      @Nullable String note,
      @Nullable String adverseEvent) {
    public static final Answers NONE = new Answers(null, null, null, null, null);

    public Answers {
      Fields.checkCount("pain_before", painBefore, 0, 10);
      Fields.checkCount("pain_after", painAfter, 0, 10);
      Fields.checkLength("note", note, 2000);
      Fields.checkLength("adverse_event", adverseEvent, 2000);
    }

    /** A therapist's note, an adverse event or sore skin. */
    public boolean holdsRemark() {
      return skin == Skin.SORE
          || Stream.of(note, adverseEvent).anyMatch(text -> text != null && !text.isEmpty());
    }
  }

  public SessionEntry {
    Fields.checkId("id", id);
    Fields.checkId("patient", patient);
    if (locks == null) {
      locks =
          Stream.of(lock, lock != null && answers.skin() == Skin.SORE ? Lock.SKIN : null)
              .filter(Objects::nonNull)
              .distinct()
              .toList();
    }
  }

  public static List<Fault> faults(List<Event> events) {
    return events.stream().map(Event::fault).filter(Objects::nonNull).toList();
  }

  public List<Lock> reasons() {
    return requireNonNull(locks);
  }

  /** Without what is for the therapist's eyes alone. */
  public SessionEntry withoutNote() {
    return new SessionEntry(
        id,
        patient,
        startedMs,
        therapist,
        status,
        devices,
        simulated,
        neglect,
        assessment,
        rangeMeasured,
        prescriptions,
        targets,
        totals,
        events,
        new Answers(answers.painBefore(), answers.painAfter(), answers.skin(), null, null),
        lock,
        locks,
        periods,
        calibrationEfforts,
        course,
        calibration);
  }

  public boolean isPractice() {
    return therapist == null;
  }

  /** For one from another device. One that cannot be drawn would break the patient's pages. */
  public void checkWhole() {
    Checks.require(
        assessment.wrist().side() != null && assessment.wrist().posture() != null,
        "a session does not say which wrist it is of.");
    prescriptions.forEach(written -> assessment.checkIsOn(Prescription.of(written).axes()));
    Checks.require(
        periods == null
            || periods.stream()
                .allMatch(
                    period -> period.segment() >= 1 && period.segment() <= prescriptions.size()),
        "a session names a prescription that it does not hold.");
  }

  /** That of its last segment; absent if no exercise began. */
  public Optional<Prescription> lastPrescription() {
    return prescriptions.stream().reduce((earlier, later) -> later).map(Prescription::of);
  }
}
