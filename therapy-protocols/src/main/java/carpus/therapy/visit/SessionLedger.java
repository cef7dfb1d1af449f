package carpus.therapy.visit;

import carpus.controller.decoder.Model;
import carpus.controller.safety.Fault;
import carpus.controller.tick.Tick;
import carpus.therapy.arming.Lock;
import carpus.therapy.arming.Slowing;
import carpus.therapy.exercise.Carryover;
import carpus.therapy.game.Games;
import carpus.therapy.game.Play;
import carpus.therapy.measure.PositionSense;
import carpus.therapy.measure.Tone;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.outcome.Fatigue;
import carpus.therapy.patient.CalibrationQuality;
import carpus.therapy.patient.ClockChanges;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.Totals;
import carpus.therapy.practice.PracticeEligibility;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenPrescription;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what happens in a session, and decides when it must end or lock practice. */
public final class SessionLedger {
  private final Admission admission;
  private final String id;
  private final long startedMs;
  private final List<WrittenPrescription> prescriptions = new ArrayList<>();
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<SessionEntry.Event> events = new ArrayList<>();
  private final List<SessionEntry.Period> periods = new ArrayList<>();
  private final CourseLedger course;
  private SessionEntry.Status status = SessionEntry.Status.RUNNING;
  private SessionEntry.Answers answers = SessionEntry.Answers.NONE;
  private String devices;
  private int targets;
  private long armedTicks;
  private int revision;

  /** The session as it stands. */
  public record Snapshot(int revision, SessionEntry entry, List<Attempt> attempts) {}

  /** {@code devices} says what the sources and the robot are. */
  public SessionLedger(
      Admission admission, String id, String devices, Clock clock, ClockChanges changes) {
    this.admission = admission;
    this.id = id;
    this.devices = devices;
    startedMs = clock.millis();
    course = new CourseLedger(admission.handedOn());
    if (admission.isAlone() && changes.ledToToday(clock)) {
      events.add(new SessionEntry.Event(SessionEntry.EventKind.CLOCK_CHANGED, null, 0, null));
    }
  }

  /** Rises with each change that is worth keeping, and is 0 until there is one. */
  public synchronized int revision() {
    return revision;
  }

  public synchronized Snapshot snapshot() {
    return new Snapshot(revision, entry(), List.copyOf(attempts));
  }

  /** How many targets have been dealt with. */
  public synchronized int movements() {
    return attempts.size();
  }

  /** Returns the new segment's number, counted from 1. */
  public synchronized int beginSegment(Prescription prescription, int planned, String used) {
    prescriptions.add(prescription.inFull());
    targets = planned;
    devices = used;
    beginPeriod();
    revision++;
    return prescriptions.size();
  }

  public synchronized void addAttempt(Attempt attempt) {
    attempts.add(attempt);
    course.add(attempt);
    revision++;
  }

  public synchronized void addTone(Tone tone) {
    course.add(tone);
    revision++;
  }

  public synchronized void addTry(PositionSense.Try found) {
    course.add(found);
    revision++;
  }

  /** It is stored with the next change, since it comes soon after its attempt. */
  public synchronized void addPlay(Play play) {
    course.add(play);
  }

  public synchronized Games games() {
    return course.games();
  }

  /** For the next segment. */
  public synchronized Carryover carryover() {
    return new Carryover(course.help(), Tick.seconds(armedTicks));
  }

  /** For what happens at no target. */
  public synchronized void addEvent(SessionEntry.EventKind kind, @Nullable Fault fault) {
    addEvent(kind, fault, null);
  }

  public synchronized void addEvent(
      SessionEntry.EventKind kind, @Nullable Fault fault, @Nullable Integer target) {
    double shareBefore = speedShare();
    events.add(new SessionEntry.Event(kind, fault, attempts.size(), target));
    if (speedShare() != shareBefore && !prescriptions.isEmpty()) {
      beginPeriod();
    }
    revision++;
  }

  public synchronized void addArmedTick() {
    armedTicks++;
  }

  /** Takes the answers that are given. The others stay as they were. */
  public synchronized void answer(SessionEntry.Answers given) {
    boolean wasInPain = halts().contains(Lock.PAIN);
    answers =
        new SessionEntry.Answers(
            newer(given.painBefore(), answers.painBefore()),
            newer(given.painAfter(), answers.painAfter()),
            newer(given.skin(), answers.skin()),
            newer(given.note(), answers.note()),
            newer(given.adverseEvent(), answers.adverseEvent()));
    // A finger may slip, so a rating can be changed, but the therapist is told.
    if (wasInPain && !halts().contains(Lock.PAIN)) {
      addEvent(SessionEntry.EventKind.PAIN_LOWERED, null);
    }
    noteIfWorthKeeping();
  }

  /** Once a target has been tried, the exercises stand, and only limits and assistance change. */
  public WrittenPrescription adjustable(WrittenPrescription asked) {
    return movements() > 0
        ? admission.measurements().prescription().written().withLimitsAndAssistanceOf(asked)
        : asked;
  }

  /** {@code fullSpeed} is a therapist's word that spasms need slow the robot no longer. */
  public synchronized void noteAdjusted(
      Prescription before, Prescription after, boolean fullSpeed) {
    if (speedShare() < 1 && (fullSpeed || Slowing.isEndedBy(before.limits(), after.limits()))) {
      addEvent(SessionEntry.EventKind.FULL_SPEED, null);
    }
    if (!before.inFull().equals(after.inFull())) {
      addEvent(SessionEntry.EventKind.LIMITS_CHANGED, null);
    }
  }

  public synchronized @Nullable Integer painBefore() {
    return answers.painBefore();
  }

  /** Why no more may be done in this session. */
  public synchronized List<Lock> halts() {
    PracticeTerms terms = admission.terms();
    return Lock.due(
        new Lock.Signs(
            SessionEntry.faults(events),
            earlierSpasms(),
            Stream.of(answers.painBefore(), answers.painAfter()).filter(Objects::nonNull).toList(),
            terms == null ? null : terms.painLimit(),
            answers.skin() == SessionEntry.Skin.SORE));
  }

  /** A 1 for each target that was reached, and a 0 for each that was not. */
  public synchronized String outcomes() {
    return attempts.stream()
        .map(attempt -> attempt.reached() ? "1" : "0")
        .collect(Collectors.joining());
  }

  /** The median fall in frequency over the last attempts; absent until a target comes again. */
  public synchronized @Nullable Double fatigue() {
    return Fatigue.recentFall(attempts);
  }

  /** The rest in hand, or the next one, was lengthened for fatigue. */
  public synchronized boolean isTired() {
    return events.contains(
        new SessionEntry.Event(SessionEntry.EventKind.FATIGUE_REST, null, attempts.size(), null));
  }

  public synchronized void close(boolean abandoned) {
    boolean complete =
        targets > 0
            && (attempts.size() >= targets
                || Tick.seconds(armedTicks)
                    >= admission.measurements().prescription().timeLimitS());
    status =
        complete
            ? SessionEntry.Status.COMPLETED
            : abandoned ? SessionEntry.Status.INTERRUPTED : SessionEntry.Status.ENDED_EARLY;
    noteIfWorthKeeping();
  }

  /** Alone, the day's earlier spasms count too, or finishing and starting again would undo them. */
  public synchronized double speedShare() {
    int spasms = earlierSpasms();
    for (SessionEntry.Event event : events) {
      spasms =
          event.kind() == SessionEntry.EventKind.FULL_SPEED
              ? 0
              : spasms + Lock.spasms(SessionEntry.faults(List.of(event)));
    }
    return Slowing.after(spasms);
  }

  private void beginPeriod() {
    periods.add(new SessionEntry.Period(attempts.size(), prescriptions.size(), speedShare()));
  }

  private void noteIfWorthKeeping() {
    if (revision > 0
        || !halts().isEmpty()
        || answers.painBefore() != null
        || answers.note() != null
        || answers.adverseEvent() != null
        || admission.measurements().isRangeMeasured()) {
      revision++;
    }
  }

  private int earlierSpasms() {
    PracticeEligibility eligibility = admission.eligibility();
    return eligibility == null ? 0 : eligibility.spasmsToday();
  }

  private static <T> @Nullable T newer(@Nullable T given, @Nullable T before) {
    return given == null ? before : given;
  }

  private SessionEntry entry() {
    VisitMeasurements measurements = admission.measurements();
    // A therapist has seen the robot's fault, and the rig itself stays out of service.
    List<Lock> locks =
        halts().stream()
            .filter(lock -> lock != Lock.ROBOT || admission.therapist() == null)
            .toList();
    Model model = measurements.modelFor(measurements.prescription());
    return new SessionEntry(
        id,
        admission.patientId(),
        startedMs,
        admission.therapist(),
        status,
        devices,
        measurements.wrist().simulated(),
        admission.patient().neglect(),
        measurements.wrist().assessment(),
        measurements.isRangeMeasured(),
        List.copyOf(prescriptions),
        targets,
        Totals.of(attempts, Tick.seconds(armedTicks)),
        List.copyOf(events),
        answers,
        locks.stream().findFirst().orElse(null),
        locks,
        List.copyOf(periods),
        model == null ? null : model.origin().efforts(),
        course.entry(measurements.prescription(), attempts),
        Optional.ofNullable(measurements.verdict()).map(CalibrationQuality::of).orElse(null));
  }
}
