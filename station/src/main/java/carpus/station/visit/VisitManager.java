package carpus.station.visit;

import carpus.hal.NanoClock;
import carpus.hal.Posture;
import carpus.hal.WristAxes;
import carpus.station.live.Activity;
import carpus.station.live.OperatorHeartbeat;
import carpus.station.live.RigWorker;
import carpus.station.live.StationError;
import carpus.station.rig.RigChoice;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.visit.Act;
import carpus.therapy.visit.Admission;
import carpus.therapy.visit.Step;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one patient at a time use the rig. */
public final class VisitManager implements AutoCloseable {
  /** A session that is left open would go on recording until the disk is full. */
  private static final long ABANDONED_NANOS = TimeUnit.MINUTES.toNanos(15);

  private final PatientRecords records;
  private final RecordShelf shelf;
  private final StationRig rig;
  private final NanoClock clock;
  private final RigWorker worker = new RigWorker();
  private final HeavyWork heavyWork;
  private volatile @Nullable Visit visit;
  private volatile long activeNanos;

  public VisitManager(PatientRecords records, RecordShelf shelf, StationRig rig, NanoClock clock) {
    this.records = records;
    this.shelf = shelf;
    this.rig = rig;
    heavyWork = new HeavyWork(this::isAtWork, clock);
    this.clock = clock;
  }

  public RigChoice rig() {
    return rig.choice();
  }

  public HeavyWork heavyWork() {
    return heavyWork;
  }

  /** The visit in hand, up to and including its summary. Never blocks. */
  public Optional<Visit> visit() {
    return Optional.ofNullable(visit).filter(open -> !open.isOver());
  }

  /** Someone may be wearing the sensors or strapped in. */
  public boolean isInUse() {
    return visit().filter(open -> open.view().stage().step() != Step.SUMMARY).isPresent();
  }

  public Optional<Activity> activity() {
    return Optional.ofNullable(worker.current());
  }

  /** The patient is following prompts, or the controller is armed. */
  public boolean isAtWork() {
    return activity().filter(Activity::isAtWork).isPresent();
  }

  /** Takes no lock, so nothing else that the console is doing can hold it up. */
  public void stop() {
    activity().ifPresent(Activity::stop);
  }

  public void beginWithTherapist(
      String patient,
      String therapist,
      boolean full,
      @Nullable WristAxes axes,
      @Nullable Posture posture) {
    begin(() -> Admission.withTherapist(records, rig(), patient, therapist, full, axes, posture));
  }

  public void beginPractice(String patient) {
    begin(() -> Admission.toPractise(records, rig(), patient));
  }

  /** {@code shown} is the step that the page showed, so that a double tap cannot pass two. */
  public void act(Step shown, Act act, String who, OperatorHeartbeat page) {
    long receivedNanos = clock.nowNanos();
    activeNanos = receivedNanos;
    Visit open = visit().orElseThrow(Refusal.WRONG_STEP::exception);
    if (act.arms()) {
      heavyWork.arm(() -> open.act(shown, act, who, page, receivedNanos));
    } else {
      open.act(shown, act, who, page, receivedNanos);
    }
  }

  /** For changes that a running visit would overwrite or be misled by. */
  public synchronized void whileAway(String patient, Runnable change) {
    Optional<Visit> own =
        Optional.ofNullable(visit).filter(last -> last.view().patient().equals(patient));
    StationError.PATIENT_IN_SESSION.when(own.isPresent() && isInUse());
    own.ifPresent(Visit::abandon);
    change.run();
  }

  /** The work is told whose visit is open, if anyone's is. None begins until it is done. */
  public synchronized <T> T knowingVisitor(Function<Optional<String>, T> work) {
    return work.apply(visit().map(open -> open.view().patient()));
  }

  /** Call every second or so. */
  public void endIfAbandoned() {
    if (isAtWork()) {
      activeNanos = clock.nowNanos();
    } else if (clock.nowNanos() - activeNanos > ABANDONED_NANOS) {
      visit().ifPresent(Visit::abandon);
    }
    Optional.ofNullable(visit)
        .filter(Visit::isOver)
        .filter(this::isUnsaved)
        .ifPresent(Visit::abandon);
  }

  @Override
  public void close() {
    Optional.ofNullable(visit).ifPresent(Visit::abandon);
    worker.close();
  }

  private synchronized void begin(Supplier<Admission> admission) {
    StationError.RIG_IN_USE.when(isInUse());
    shelf.checkRoom();
    // An exercise that has just been ended may still have a movement to add to the dose.
    StationError.RIG_IN_USE.when(!worker.awaitIdle());
    Optional<Visit> last = Optional.ofNullable(visit);
    last.ifPresent(Visit::abandon);
    // It may hold a lock, which must not be dropped for the next one.
    RecordsError.STORE_FAILED.when(last.filter(this::isUnsaved).isPresent());
    shelf.catchUp();
    Admission admitted = admission.get();
    long seed = 1L + records.sessionCount(admitted.patientId());
    var next =
        new Visit(
            admitted,
            records,
            shelf,
            new VisitActivities(admitted, rig, shelf, seed, worker, clock));
    activeNanos = clock.nowNanos();
    next.begin();
    visit = next;
  }

  private boolean isUnsaved(Visit last) {
    return last.isUnsaved() && records.findPatient(last.view().patient()).isPresent();
  }
}
