package carpus.records.exchange;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.json.Json;
import carpus.records.store.AuditAction;
import carpus.records.store.Store;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.course.Course;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.practice.Practice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plan and results files: how a clinic and a home device that are not {@linkplain Pairing paired by
 * a code} keep in touch. They are signed, and not encrypted.
 */
public final class Exchange {
  /** About 20 MB of results. Older sessions follow once the clinic has confirmed these. */
  private static final int MAX_MOVEMENTS_IN_FILE = 40_000;

  /** Makes a change while no visit of this patient is running, or refuses it. */
  @FunctionalInterface
  public interface Absence {
    void whileAway(String patient, Runnable change);
  }

  /** A file to hand over. */
  public record Outgoing(String name, String text) {}

  /** What came of a file. */
  public enum Outcome {
    /** Nothing was taken in. A therapist must confirm the fingerprint first. */
    NEEDS_PAIRING,
    PLAN_TAKEN,
    PLAN_UNCHANGED,
    PRACTICE_WITHDRAWN,
    RESULTS_TAKEN
  }

  /** A file's outcome, whether it is a plan, whose it is, and who signed it. */
  public record Imported(
      Outcome outcome,
      boolean plan,
      String patient,
      String name,
      String fingerprint,
      int newSessions) {}

  /** The device that signed a file, and the person who brings it. */
  private record Sender(String key, @Nullable String therapist, @Nullable String confirmed) {
    String fingerprint() {
      return DeviceKey.fingerprint(key);
    }

    boolean isConfirmed() {
      return therapist != null && fingerprint().equals(confirmed);
    }

    /** With no therapist, the audit trail names the device. */
    String who() {
      return requireNonNullElse(therapist, fingerprint());
    }
  }

  private final Store store;
  private final Function<String, RigFacts> rig;
  private final Absence absence;
  private final Home home;

  public Exchange(Store store, Home home, Function<String, RigFacts> rig, Absence absence) {
    this.store = store;
    this.home = home;
    this.rig = rig;
    this.absence = absence;
  }

  /** For a patient who was sent one before and may no longer practise, it withdraws that one. */
  public Outgoing plan(String id, String therapist) {
    ExchangeError.ON_HOME_DEVICE.when(id.equals(home.patient()));
    Optional<PracticeTerms> terms =
        practice(id).termsForHome(id, store.patients().homeSerial(id) != 0);
    // By the clock too, so that a clinic restored from a backup does not issue old numbers again.
    long serial = Math.max(store.patients().homeSerial(id) + 1, store.clock().millis());
    store.atomically(
        () -> {
          store.patients().setHomeSerial(id, serial);
          store.audit().note(therapist, id, AuditAction.SENT_HOME);
        });
    List<String> received = store.sessions().ids(id);
    WristProfile wrist = store.records().practisedWrist(id).orElseThrow();
    return outgoing(
        SignedFile.Kind.CARPUS_PLAN,
        id,
        new PlanContent(
            id,
            PlanContent.Person.of(store.patients().get(id)),
            serial,
            PlanContent.Wrist.of(wrist),
            terms.map(PlanContent.Terms::of).orElse(null),
            received,
            store.sessions().reviewed(id),
            store.sessions().locking(id).stream().map(entry -> done(entry.withoutNote())).toList(),
            Course.of(store.sessions().of(id), wrist)
                .latest()
                .map(entry -> done(entry.withoutNote()))
                .orElse(null)));
  }

  /** Of this device's own patient. */
  public Outgoing results() {
    String id =
        Optional.ofNullable(home.patient()).orElseThrow(ExchangeError.NOT_PAIRED::exception);
    List<SentSession> sessions = new ArrayList<>();
    absence.whileAway(
        id,
        () -> {
          List<SessionEntry> waiting = store.sessions().undelivered(id);
          int movements = 0;
          for (int i = waiting.size() - 1; i >= 0; i--) {
            SessionEntry entry = waiting.get(i);
            if (movements < MAX_MOVEMENTS_IN_FILE || entry.lock() != null) {
              sessions.add(0, done(entry));
              movements += entry.totals().movements();
            }
          }
        });
    return outgoing(
        SignedFile.Kind.CARPUS_RESULTS,
        id,
        new ResultsContent(id, sessions, store.sessions().reviewed(id)));
  }

  /**
   * Takes in a plan or results, wholly or not at all.
   *
   * @param therapist absent for the home device's patient, who may only take a plan from its clinic
   * @param confirmed the fingerprint that the therapist has agreed to pair with
   */
  public synchronized Imported take(
      String text, @Nullable String therapist, @Nullable String confirmed) {
    SignedFile file = SignedFile.read(text);
    ExchangeError.OWN_FILE.when(file.signer().equals(DeviceKey.of(store).publicKey()));
    var sender = new Sender(file.signer(), therapist, confirmed);
    return switch (file.kind()) {
      case CARPUS_PLAN -> take(Json.read(file.content(), PlanContent.class), sender);
      case CARPUS_RESULTS -> take(Json.read(file.content(), ResultsContent.class), sender);
      case CARPUS_LETTER -> throw ExchangeError.NOT_A_CARPUS_FILE.exception();
    };
  }

  private Imported take(PlanContent plan, Sender sender) {
    String id = plan.patientId();
    // A plan file would go up to the hub as an edit that was made here.
    ExchangeError.ALREADY_PAIRED.when(
        store.links().above().filter(link -> link.contact() != null).isPresent());
    ExchangeError.OTHER_PATIENT.when(home.patient() != null && !id.equals(home.patient()));
    Function<Outcome, Imported> ending =
        outcome -> new Imported(outcome, true, id, plan.patient().name(), sender.fingerprint(), 0);
    boolean paired = isPaired(id, sender);
    if (!(paired && home.patient() != null) && !sender.isConfirmed()) {
      ExchangeError.NOT_PAIRED.when(sender.therapist() == null);
      return ending.apply(Outcome.NEEDS_PAIRING);
    }
    long serialInUse = paired ? store.patients().homeSerial(id) : Long.MIN_VALUE;
    // A lock holds even if the rest of the plan is then refused.
    if (paired) {
      keepFrom(sender, id, () -> keepLocks(plan));
    }
    ExchangeError.OLDER_FILE.when(plan.serial() < serialInUse);
    boolean newer = plan.serial() > serialInUse;
    keepFrom(
        sender,
        id,
        () -> {
          if (newer) {
            keepPlan(plan, sender.who());
          }
          home.enter(id);
        });
    home.reread();
    Outcome taken = plan.terms() == null ? Outcome.PRACTICE_WITHDRAWN : Outcome.PLAN_TAKEN;
    return ending.apply(newer ? taken : Outcome.PLAN_UNCHANGED);
  }

  private Imported take(ResultsContent results, Sender sender) {
    ExchangeError.ON_HOME_DEVICE.when(home.patient() != null);
    String id = results.patientId();
    String name =
        store.patients().find(id).orElseThrow(ExchangeError.UNKNOWN_PATIENT::exception).name();
    if (!isPaired(id, sender) && !sender.isConfirmed()) {
      return new Imported(Outcome.NEEDS_PAIRING, false, id, name, sender.fingerprint(), 0);
    }
    List<SentSession> fresh = notYetHeld(results.sessions());
    keepFrom(
        sender,
        id,
        () -> {
          fresh.forEach(done -> keepSession(id, done));
          if (!fresh.isEmpty()) {
            store.audit().note(sender.who(), id, AuditAction.RESULTS_IMPORTED);
          }
          store.sessions().review(id, results.reviewed(), sender.fingerprint());
        });
    return new Imported(Outcome.RESULTS_TAKEN, false, id, name, sender.fingerprint(), fresh.size());
  }

  private Practice practice(String id) {
    return new Practice(store.records(), rig.apply(id));
  }

  private boolean isPaired(String id, Sender sender) {
    return store.patients().pairedKey(id).filter(sender.key()::equals).isPresent();
  }

  private void keepFrom(Sender sender, String id, Runnable changes) {
    absence.whileAway(
        id,
        () ->
            store.atomically(
                () -> {
                  changes.run();
                  store.patients().pair(id, sender.key(), sender.who());
                }));
  }

  /** Sessions are left alone, so the dose stands, and so does any lock that it does not name. */
  private void keepPlan(PlanContent plan, String who) {
    String id = plan.patientId();
    Patient patient = plan.patient().toPatient();
    PracticeTerms terms = plan.terms() == null ? null : plan.terms().toPracticeTerms();
    store.patients().put(id, patient, who);
    if (terms != null) {
      WristProfile wrist = plan.wrist().toProfile();
      practice(id).checkRunsHere(patient, wrist, terms);
      store.patients().putWrist(id, wrist, who);
    }
    store.patients().putPractice(id, terms, who);
    keepLocks(plan);
    notYetHeld(Stream.ofNullable(plan.latest()).toList()).forEach(done -> keepSession(id, done));
    store.patients().setHomeSerial(id, plan.serial());
    store.sessions().markDelivered(id, plan.received());
    store.sessions().review(id, plan.reviewed(), who);
  }

  private void keepLocks(PlanContent plan) {
    List<SentSession> fresh = notYetHeld(requireNonNullElse(plan.locking(), List.of()));
    fresh.forEach(done -> keepSession(plan.patientId(), done));
    store
        .sessions()
        .markDelivered(plan.patientId(), fresh.stream().map(done -> done.entry().id()).toList());
  }

  private List<SentSession> notYetHeld(List<SentSession> sessions) {
    return sessions.stream()
        .filter(done -> store.sessions().find(done.entry().id()).isEmpty())
        .toList();
  }

  private void keepSession(String id, SentSession done) {
    ExchangeError.OTHER_PATIENT.when(!done.entry().patient().equals(id));
    SessionEntry entry = done.entry().toSessionEntry();
    entry.checkWhole();
    store.sessions().put(entry, done.attempts(), 0);
  }

  private SentSession done(SessionEntry entry) {
    return new SentSession(SentSession.Entry.of(entry), store.sessions().attempts(entry.id()));
  }

  private Outgoing outgoing(SignedFile.Kind kind, String patientId, Object content) {
    return new Outgoing(
        kind.fileName(patientId), SignedFile.write(kind, content, DeviceKey.of(store)));
  }
}
