package carpus.station.visit;

import static java.util.Objects.requireNonNull;

import carpus.controller.tick.Command;
import carpus.station.live.Activity;
import carpus.station.live.ExerciseSegment;
import carpus.station.live.Measurement;
import carpus.station.live.OperatorHeartbeat;
import carpus.station.live.Problem;
import carpus.station.live.SignalMonitor;
import carpus.station.live.StationError;
import carpus.therapy.arming.ArmingGate;
import carpus.therapy.patient.Locking;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.refusal.RefusedException;
import carpus.therapy.visit.Act;
import carpus.therapy.visit.Admission;
import carpus.therapy.visit.Clearance;
import carpus.therapy.visit.SessionLedger;
import carpus.therapy.visit.Situation;
import carpus.therapy.visit.Step;
import carpus.therapy.visit.Task;
import carpus.therapy.visit.Transitions;
import carpus.therapy.visit.VisitEvent;
import carpus.therapy.visit.VisitMeasurements;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one patient's visit. {@link Transitions} says what may happen, and where it leads.
 */
public final class Visit {
  private final Admission admission;
  private final PatientRecords records;
  private final VisitMeasurements measurements;
  private final VisitActivities rig;
  private final SessionLog log;
  private final SessionLedger ledger;
  private final Clearance clearance;
  private final List<Step> steps;
  private final List<Locking> locks;

  private Step step;
  private int targets;
  private boolean fitted;
  private boolean monitorFailed;
  private @Nullable Task measuring;
  private @Nullable Problem problem;
  private volatile @Nullable VisitView view;
  private volatile boolean over;

  Visit(Admission admission, PatientRecords records, RecordShelf shelf, VisitActivities rig) {
    this.admission = admission;
    this.records = records;
    this.rig = rig;
    measurements = admission.measurements();
    log = new SessionLog(records, shelf, admission, rig.choice().describe(), this::logChanged);
    ledger = log.ledger();
    clearance =
        new Clearance(
            measurements,
            admission.isAlone() ? ArmingGate.Conductor.PATIENT : ArmingGate.Conductor.THERAPIST);
    steps = admission.steps();
    locks = records.locks(admission.patientId());
    step = steps.get(0);
    targets = admission.targets();
  }

  /** Never blocks. */
  public VisitView view() {
    return requireNonNull(view);
  }

  /** Its summary has been left, or it was abandoned. */
  public boolean isOver() {
    return over;
  }

  boolean isUnsaved() {
    return log.isUnsaved();
  }

  synchronized void begin() {
    enter(step);
    publish();
  }

  /** Also tries once more to store what a full disk has kept out, which may be a lock. */
  synchronized void abandon() {
    if (!over && step != Step.SUMMARY) {
      rig.rest();
      ledger.close(true);
    }
    keepLog();
    over = true;
  }

  /**
   * The controller stays armed only while {@code page} is present. A command expires from when it
   * was received, however long it waits here.
   */
  void act(Step shown, Act act, String who, OperatorHeartbeat page, long receivedNanos) {
    take(
        shown,
        act,
        who,
        command -> rig.current(ExerciseSegment.class).send(command, page, receivedNanos));
    // With no lock held, or a slow disk would hold up Pause.
    if (act instanceof Act.SetSensitivity) {
      measurements.keepDraft();
    }
  }

  /** The table is asked twice, since an answer can change where its own step leads. */
  private synchronized void take(Step shown, Act act, String who, Consumer<Command> controller) {
    Refusal.WRONG_STEP.when(over || shown != step);
    Transitions.Move allowed = Transitions.after(act.event(), situation());
    measurements.actAs(who);
    try {
      if (act instanceof Act.Simple simple) {
        perform(simple, controller);
      } else {
        perform(act);
      }
      boolean answered = act instanceof Act.Next || act instanceof Act.Finish;
      follow(answered ? Transitions.after(act.event(), situation()) : allowed);
    } finally {
      publish();
    }
  }

  private void perform(Act.Simple act, Consumer<Command> controller) {
    switch (act) {
      case HURRY -> rig.current(Measurement.class).hurry();
      case FALL_BACK -> {
        measurements.fallBackTo(admission.fallback().orElseThrow());
        ledger.addEvent(SessionEntry.EventKind.FALLBACK, null);
      }
      case START -> arm(Command.ARM, controller);
      case EASE_IN -> arm(Command.ARM_EASING_IN, controller);
      case PAUSE -> controller.accept(Command.PAUSE);
      case ACKNOWLEDGE -> controller.accept(Command.RESET);
      case SKIP -> controller.accept(Command.SKIP);
      case ADOPT -> measurements.adopt();
      case BACK, RETRY -> {}
    }
  }

  private void perform(Act act) {
    if (act instanceof Act.Next next) {
      answer(next.answers());
      fitted |= step.compareTo(Step.FITTING) >= 0;
    } else if (act instanceof Act.Place place) {
      measurements.place(place.placement());
      fitted = true;
    } else if (act instanceof Act.Prescribe prescribe) {
      prescribe(prescribe.prescription());
    } else if (act instanceof Act.Rate rate) {
      answer(rate.answers());
    } else if (act instanceof Act.Finish finish) {
      ledger.answer(finish.answers());
    } else if (act instanceof Act.Measure measure) {
      measure(measure.task());
    } else if (act instanceof Act.ChooseDecoder choice) {
      measurements.choose(choice.method());
      clearance.forgetAcceptance();
    } else if (act instanceof Act.ChooseRange choice) {
      measurements.choose(choice.choice());
      clearance.forgetAcceptance();
    } else if (act instanceof Act.Adjust adjust) {
      adjust(adjust);
    } else if (act instanceof Act.SetSensitivity change) {
      ExerciseSegment segment = rig.current(ExerciseSegment.class);
      measurements.setSensitivity(change.sensitivity());
      segment.setSensitivity(change.sensitivity());
    }
  }

  private void follow(Transitions.Move move) {
    switch (move.kind()) {
      case STAY -> {}
      case ENTER -> enter(move.step());
      case RETURN -> {
        step = move.step();
        problem = null;
        watchOrRest();
      }
      case END -> {
        if (step != move.step()) {
          enter(move.step());
        }
        over = true;
      }
    }
  }

  private void arm(Command command, Consumer<Command> controller) {
    clearance.check(isHalted());
    admission.checkStillAllowed(records);
    controller.accept(command);
  }

  /** An answer counts, and is stored, from the moment that it is given. */
  private void answer(SessionEntry.Answers answers) {
    if (!answers.equals(SessionEntry.Answers.NONE)) {
      ledger.answer(answers);
      keepLog();
    }
  }

  private void prescribe(WrittenPrescription written) {
    measurements.prescribe(written);
    clearance.accept();
  }

  private void adjust(Act.Adjust asked) {
    Prescription before = measurements.prescription();
    prescribe(ledger.adjustable(asked.prescription()));
    ledger.noteAdjusted(before, measurements.prescription(), asked.fullSpeed());
  }

  /** Every way to an exercise comes through here, and so through the gate. */
  private void enter(Step next) {
    if (next == Step.EXERCISE) {
      clearance.check(isHalted());
    }
    step = next;
    problem = null;
    measuring = null;
    switch (next) {
      case REFIT -> measure(new Task.Refit());
      case EXERCISE -> {
        targets = admission.targets();
        start(rig.exercise(targets, log), () -> happen(VisitEvent.EXERCISED));
      }
      case SUMMARY -> {
        rig.rest();
        ledger.close(false);
      }
      default -> watchOrRest();
    }
    keepLog();
  }

  private void happen(VisitEvent event) {
    follow(Transitions.after(event, situation()));
  }

  /** The devices stay open from one fitting step to the next. */
  private void watchOrRest() {
    if (!step.watches()) {
      rig.rest();
    } else if (!rig.isMonitoring()) {
      start(rig.monitor(this::stopSeen), () -> {});
    }
  }

  private void measure(Task task) {
    clearance.forgetAcceptance();
    measuring = task;
    problem = null;
    start(rig.measurement(task), this::measured);
  }

  private void measured() {
    if (step != Step.REFIT) {
      watchOrRest();
      return;
    }
    if (!measurements.supports(measurements.prescription())) {
      noteFailedRefit();
    } else {
      problem = clearance.refusal(isHalted()).map(refusal -> new Problem(refusal)).orElse(null);
    }
    happen(VisitEvent.REFITTED);
  }

  /** Nobody else saw it, and the therapist must know why practice did not happen. */
  private void noteFailedRefit() {
    if (admission.isAlone()) {
      ledger.addEvent(SessionEntry.EventKind.REFIT_FAILED, null);
      keepLog();
    }
  }

  private void start(Activity activity, Runnable onSuccess) {
    monitorFailed = false;
    rig.start(
        activity,
        failure -> {
          synchronized (this) {
            if (rig.isCurrent(activity)) {
              measuring = null;
              problem = failure;
              monitorFailed = activity instanceof SignalMonitor;
              rig.rest();
              if (failure == null) {
                onSuccess.run();
              } else if (step == Step.REFIT && failure.error() != StationError.STEP_STOPPED) {
                noteFailedRefit();
              }
            } else {
              keepLog();
            }
            publish();
          }
        });
  }

  private synchronized void stopSeen() {
    if (step == Step.STOP_TEST || step == Step.FITTING) {
      clearance.noteStopTested();
    }
    publish();
  }

  private synchronized void logChanged() {
    if (!over && step == Step.EXERCISE && isHalted()) {
      happen(VisitEvent.EXERCISED);
    }
    publish();
  }

  /** A full disk must not keep anyone from the steps that get them out of the robot. */
  private void keepLog() {
    try {
      log.keep();
    } catch (RefusedException e) {
      problem = Problem.of(e, RecordsError.STORE_FAILED);
    }
  }

  private boolean isHalted() {
    return !ledger.halts().isEmpty();
  }

  private Situation situation() {
    return new Situation(steps, step, this::holds);
  }

  private boolean holds(Situation.Fact fact) {
    return switch (fact) {
      case ALONE -> admission.isAlone();
      case MEASURING -> measuring != null;
      case FAILED -> problem != null;
      case UNWATCHED -> problem != null && (problem.part() != null || monitorFailed);
      case FITTED -> fitted;
      case ZEROED -> measurements.isZeroed();
      case STOP_TESTED -> clearance.isStopTested() || !measurements.rig().hasRobot();
      case RANGE_KNOWN -> measurements.wrist().assessment().passiveDeg() != null;
      case SUPPORTED -> measurements.supports(measurements.prescription());
      case CLEARED -> clearance.refusal(isHalted()).isEmpty();
      case HAS_FALLBACK -> admission.fallback().isPresent();
      case ENGAGED -> rig.isEngaged();
      case HALTED -> isHalted();
    };
  }

  private void publish() {
    view =
        VisitView.of(
            admission,
            ledger,
            rig,
            situation(),
            new VisitView.Progress(
                targets, log.storedId(), measuring, problem, clearance.isStopTested(), locks));
  }
}
