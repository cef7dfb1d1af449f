package carpus.app.visit;

import carpus.app.live.ExercisePart;
import carpus.app.messages.Refusal;
import carpus.app.messages.RefusedException;
import carpus.app.store.ClockChanges;
import carpus.app.store.Fields;
import carpus.app.store.PracticeTerms;
import carpus.app.store.SessionEntry;
import carpus.app.store.Store;
import carpus.app.store.Totals;
import carpus.controller.safety.Fault;
import carpus.controller.signal.Statistics;
import carpus.controller.tick.Tick;
import carpus.therapy.outcome.Attempt;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a session's record, and decides when it must end or lock practice. */
final class SessionLog implements ExercisePart.Journal {
  private static final int MAX_SPASMS = 3;

  /** Nobody should get back into this robot before it has been looked at. */
  private static final Set<Fault> ROBOT_FAULTS =
      EnumSet.of(Fault.RUNAWAY, Fault.JAM, Fault.AXES_MISMATCH, Fault.ANGLE_FROZEN);

  private final Store store;
  private final Admission admission;
  private final Runnable changed;
  private final String id = Fields.newId();
  private final long startedMs;
  private final List<ObjectNode> prescriptions = new ArrayList<>();
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<SessionEntry.Event> events = new ArrayList<>();
  private SessionEntry.Status status = SessionEntry.Status.RUNNING;
  private SessionEntry.Answers answers = SessionEntry.Answers.NONE;
  private SessionEntry.@Nullable Lock halt;
  private String devices;
  private int targets;
  private long armedTicks;
  private int storedAttempts;
  private boolean unsaved;
  private boolean stored;

  /** {@code changed} hears of what an exercise adds, on the rig's thread and with no lock held. */
  SessionLog(Store store, Admission admission, Runnable changed) {
    this.store = store;
    this.admission = admission;
    this.changed = changed;
    startedMs = store.clock().millis();
    devices = admission.workup().station().choice().describe();
    if (admission.standing() != null && ClockChanges.of(store).ledToToday(store.clock())) {
      events.add(new SessionEntry.Event(SessionEntry.EventKind.CLOCK_CHANGED, null, 0));
    }
  }

  static int spasms(List<SessionEntry.Event> events) {
    return (int)
        events.stream()
            .filter(event -> event.fault() == Fault.SPASM || event.fault() == Fault.REPEATED_SPASMS)
            .count();
  }

  @Override
  public synchronized int movements() {
    return attempts.size();
  }

  @Override
  public synchronized Path beginPart(ObjectNode prescription, int planned, String used) {
    prescriptions.add(prescription);
    targets = planned;
    devices = used;
    save();
    Path file = store.folder().recording(entry(), prescriptions.size());
    try {
      Files.createDirectories(file.getParent());
    } catch (IOException e) {
      throw new RefusedException(Refusal.STORE_FAILED, e);
    }
    return file;
  }

  @Override
  public void addAttempt(Attempt attempt) {
    synchronized (this) {
      attempts.add(attempt);
      unsaved = true;
    }
    changed.run();
  }

  @Override
  public void addEvent(SessionEntry.EventKind kind, @Nullable Fault fault) {
    synchronized (this) {
      events.add(new SessionEntry.Event(kind, fault, attempts.size()));
      unsaved = true;
      Standing standing = admission.standing();
      haltIf(
          spasms(events) + (standing == null ? 0 : standing.spasmsToday()) >= MAX_SPASMS,
          SessionEntry.Lock.SPASMS);
      haltIf(standing != null && ROBOT_FAULTS.contains(fault), SessionEntry.Lock.ROBOT);
    }
    changed.run();
  }

  @Override
  public synchronized void addArmedTick() {
    armedTicks++;
  }

  @Override
  public synchronized void keep() {
    if (unsaved) {
      save();
    }
  }

  /** A step's answers. Those that it does not give stay as they were. */
  synchronized void answer(Act act) {
    answers =
        switch (act.step()) {
          case PAIN_BEFORE ->
              new SessionEntry.Answers(Act.given("pain", act.pain()), null, null, null);
          case UNSTRAP ->
              new SessionEntry.Answers(
                  answers.painBefore(), null, Act.given("skin", act.skin()), act.note());
          case PAIN_AFTER ->
              new SessionEntry.Answers(
                  answers.painBefore(),
                  Act.given("pain", act.pain()),
                  answers.skin(),
                  answers.note());
          default -> answers;
        };
    PracticeTerms terms = admission.terms();
    if (terms != null) {
      haltIf(
          Stream.of(answers.painBefore(), answers.painAfter())
              .anyMatch(pain -> pain != null && pain >= terms.painLimit()),
          SessionEntry.Lock.PAIN);
      haltIf(answers.skin() == SessionEntry.Skin.SORE, SessionEntry.Lock.SKIN);
    }
    unsaved |= isWorthKeeping();
  }

  synchronized void close(boolean abandoned) {
    boolean complete = targets > 0 && attempts.size() >= targets;
    status =
        complete
            ? SessionEntry.Status.COMPLETED
            : abandoned ? SessionEntry.Status.INTERRUPTED : SessionEntry.Status.ENDED_EARLY;
    unsaved |= isWorthKeeping();
  }

  /** Why no more may be done in this session. */
  synchronized SessionEntry.@Nullable Lock halt() {
    return halt;
  }

  /** Absent until there is something to report. */
  synchronized @Nullable String storedId() {
    return stored ? id : null;
  }

  /** A 1 for each target that was reached, and a 0 for each that was not. */
  synchronized String outcomes() {
    return attempts.stream()
        .map(attempt -> attempt.reached() ? "1" : "0")
        .collect(Collectors.joining());
  }

  /** The median fall in frequency over the last six attempts; absent until a target comes again. */
  synchronized @Nullable Double fatigue() {
    return Statistics.orAbsent(
        Statistics.median(
            attempts.subList(Math.max(0, attempts.size() - 6), attempts.size()).stream()
                .map(attempt -> attempt.scores().medianFrequencyFall())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)));
  }

  /** The rest in hand, or the next one, was lengthened for fatigue. */
  synchronized boolean isTired() {
    return events.contains(
        new SessionEntry.Event(SessionEntry.EventKind.FATIGUE_REST, null, attempts.size()));
  }

  private boolean isWorthKeeping() {
    return stored
        || halt != null
        || admission.workup().isRangeMeasured()
        || !prescriptions.isEmpty();
  }

  private void haltIf(boolean condition, SessionEntry.Lock reason) {
    if (condition && halt == null) {
      halt = reason;
    }
  }

  private void save() {
    unsaved = true;
    store.sessions().put(entry(), attempts, storedAttempts);
    storedAttempts = attempts.size();
    stored = true;
    unsaved = false;
  }

  private SessionEntry entry() {
    Workup workup = admission.workup();
    return new SessionEntry(
        id,
        admission.patientId(),
        startedMs,
        admission.therapist(),
        status,
        devices,
        workup.wrist().simulated(),
        admission.patient().neglect(),
        workup.wrist().assessment(),
        workup.isRangeMeasured(),
        prescriptions,
        targets,
        Totals.of(attempts, Tick.seconds(armedTicks)),
        events,
        answers,
        admission.route() == Step.Route.PRACTICE ? halt : null);
  }
}
