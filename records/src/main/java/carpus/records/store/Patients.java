package carpus.records.store;

import static java.util.Objects.requireNonNullElse;

import carpus.controller.json.Json;
import carpus.hal.Formatting;
import carpus.hal.Side;
import carpus.hal.WristAxes;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Patients, and what is prescribed for them. Each change is written to the audit trail. */
public final class Patients {
  /** A row of the list of patients. */
  public record Listed(
      String id,
      String name,
      @Nullable String reference,
      Side side,
      boolean archived,
      boolean returning,
      boolean locked,
      @Nullable Long lastSessionMs) {}

  private final Store store;
  private final Database database;
  private final Audit audit;
  private final Edits edits;

  Patients(Store store, Edits edits) {
    this.store = store;
    this.edits = edits;
    database = store.database();
    audit = store.audit();
  }

  public List<String> ids() {
    return database.texts("SELECT id FROM patient");
  }

  public List<Listed> list() {
    return database.rows(
        row -> {
          Patient patient = Database.parse(row.getString("details"), Patient.class);
          return new Listed(
              row.getString("id"),
              patient.name(),
              patient.reference(),
              patient.side(),
              patient.archived(),
              Formatting.of(patient.side()).equals(row.getString("prescribed_side")),
              row.getBoolean("locked"),
              row.getObject("last_ms") == null ? null : row.getLong("last_ms"));
        },
        """
        SELECT id, details, prescribed_side,
          EXISTS (SELECT 1 FROM session WHERE patient = p.id AND locking) AS locked,
          (SELECT max(started_ms) FROM session WHERE patient = p.id) AS last_ms
        FROM patient p ORDER BY last_ms DESC NULLS FIRST, rowid DESC
        """);
  }

  /** Those whose name or number holds each word, archived or not. */
  public List<Listed> search(String typed) {
    return list().stream()
        .filter(row -> Names.finds(typed, row.name() + requireNonNullElse(row.reference(), "")))
        .toList();
  }

  /** Those who could be taken for someone with this name or this number, archived or not. */
  public List<Listed> namesakes(String name, @Nullable String reference) {
    String number = Names.fold(requireNonNullElse(reference, ""));
    return list().stream()
        .filter(
            row ->
                Names.areAlike(name, row.name())
                    || (!number.isEmpty()
                        && number.equals(Names.fold(requireNonNullElse(row.reference(), "")))))
        .toList();
  }

  public Optional<Patient> find(String id) {
    return database.document(Patient.class, "SELECT details FROM patient WHERE id = ?", id);
  }

  public Patient get(String id) {
    return find(id).orElseThrow(RecordsError.NOT_FOUND::exception);
  }

  /** Adds the patient, or replaces their details. */
  public void put(String id, Patient patient, String who) {
    Fields.checkId("patient", id);
    database.atomically(
        () -> {
          Patient before = find(id).orElse(null);
          database.update(
              "INSERT INTO patient (id, details) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET"
                  + " details = excluded.details",
              id,
              Json.compact(patient));
          if (before == null) {
            audit.note(who, id, AuditAction.PATIENT_ADDED);
            store.links().shareWithHub(id);
          } else {
            audit.noteChanges(
                who,
                id,
                AuditAction.PATIENT_EDITED,
                Audit.between(before, patient).stream().map(Patients::withoutFreeText).toList());
          }
          edits.edited(id, Item.DETAILS, patient.withoutNotes(), who);
          PartValues.Notes notes = PartValues.Notes.of(patient);
          if (!notes.equals(before == null ? PartValues.Notes.NONE : PartValues.Notes.of(before))) {
            edits.edited(id, Item.NOTES, notes, who);
          }
        });
  }

  /**
   * Leaves nothing of them but a line that says who erased someone, and when. If there are copies
   * on other devices, their id stays too, and the erasure follows it there.
   */
  public void erase(String id, String who) {
    erase(id, who, null);
  }

  void erase(String id, String who, @Nullable String fromLink) {
    get(id);
    try {
      // The files go first: if that fails, the patient is still there to be erased again.
      DataFolder.deleteTree(store.folder().recordingsOf(id));
    } catch (IOException e) {
      throw new RefusedException(RecordsError.STORE_FAILED, e);
    }
    database.atomically(
        () -> {
          store.outbox().addErasure(id, fromLink);
          database.update("DELETE FROM patient WHERE id = ?", id);
          audit.note(who, null, AuditAction.PATIENT_ERASED);
        });
    database.scrub();
  }

  /** The latest to be changed. */
  public Optional<WristProfile> wrist(String id) {
    return database
        .document(WristRow.class, "SELECT wrist FROM patient WHERE id = ?", id)
        .map(WristRow::profile);
  }

  /** One for each choice of axes, the latest first. */
  public List<WristProfile> wrists(String id) {
    return Stream.concat(
            wrist(id).stream(),
            database
                .documents(
                    WristRow.class,
                    "SELECT wrist FROM other_wrist WHERE patient = ? ORDER BY rowid DESC",
                    id)
                .stream()
                .map(WristRow::profile))
        .toList();
  }

  public Optional<WristProfile> wrist(String id, WristAxes axes) {
    return wrists(id).stream().filter(wrist -> wrist.axes() == axes).findFirst();
  }

  /** It replaces the one on its own axes, and no other. */
  public void putWrist(String id, WristProfile wrist, String who) {
    database.atomically(
        () -> {
          WrittenPrescription before =
              wrist(id, wrist.axes())
                  .map(WristProfile::prescription)
                  .map(Prescription::written)
                  .orElse(null);
          wrist(id)
              .map(WristProfile::axes)
              .filter(latest -> latest != wrist.axes())
              .ifPresent(
                  latest ->
                      database.update(
                          "INSERT INTO other_wrist (patient, axes, wrist) SELECT id, ?, wrist FROM"
                              + " patient WHERE id = ?",
                          Formatting.of(latest),
                          id));
          database.update(
              "DELETE FROM other_wrist WHERE patient = ? AND axes = ?",
              id,
              Formatting.of(wrist.axes()));
          WristRow row = WristRow.of(wrist);
          RecordsError.NOT_FOUND.when(
              database.update(
                      "UPDATE patient SET wrist = ?, prescribed_side = ? WHERE id = ?",
                      Json.compact(row),
                      wrist.prescription() == null
                          ? null
                          : Formatting.of(wrist.prescription().side()),
                      id)
                  == 0);
          edits.edited(id, Item.wrist(wrist.axes()), row, who);
          audit.noteChanges(
              who,
              id,
              AuditAction.PRESCRIBED,
              onAxes(
                  wrist.axes(),
                  Audit.between(
                      before,
                      wrist.prescription() == null ? null : wrist.prescription().written())));
        });
  }

  public Optional<PracticeTerms> practice(String id) {
    return database.document(PracticeTerms.class, "SELECT practice FROM patient WHERE id = ?", id);
  }

  /** With no terms, the patient may no longer practise. */
  public void putPractice(String id, @Nullable PracticeTerms terms, String who) {
    database.atomically(
        () -> {
          PracticeTerms before = practice(id).orElse(null);
          database.update(
              "UPDATE patient SET practice = ? WHERE id = ?",
              terms == null ? null : Json.compact(terms),
              id);
          audit.noteChanges(
              who,
              id,
              terms == null ? AuditAction.PRACTICE_WITHDRAWN : AuditAction.PRACTICE_PRESCRIBED,
              before,
              terms);
          edits.edited(id, Item.TERMS, terms, who);
        });
  }

  public Optional<Enrolment> enrolment(String id) {
    return database.document(Enrolment.class, "SELECT enrolment FROM patient WHERE id = ?", id);
  }

  public void putEnrolment(String id, @Nullable Enrolment enrolment, String who) {
    database.atomically(
        () -> {
          Enrolment before = enrolment(id).orElse(null);
          RecordsError.NOT_FOUND.when(
              database.update(
                      "UPDATE patient SET enrolment = ? WHERE id = ?",
                      enrolment == null ? null : Json.compact(enrolment),
                      id)
                  == 0);
          audit.noteChanges(who, id, AuditAction.ENROLLED, before, enrolment);
          edits.edited(id, Item.ENROLMENT, enrolment, who);
        });
  }

  public long homeSerial(String id) {
    return database
        .text("SELECT home_serial FROM patient WHERE id = ?", id)
        .map(Long::parseLong)
        .orElse(0L);
  }

  public void setHomeSerial(String id, long serial) {
    database.update("UPDATE patient SET home_serial = ? WHERE id = ?", serial, id);
  }

  public Optional<String> pairedKey(String id) {
    return database.text("SELECT paired_key FROM patient WHERE id = ?", id);
  }

  public void pair(String id, String publicKey, String who) {
    database.atomically(
        () -> {
          if (database.update(
                  "UPDATE patient SET paired_key = ? WHERE id = ? AND paired_key IS DISTINCT FROM"
                      + " ?",
                  publicKey,
                  id,
                  publicKey)
              > 0) {
            audit.note(who, id, AuditAction.PAIRED);
          }
        });
  }

  /** Changes to a prescription say first which one it is, unless it is on the usual axes. */
  private static List<Audit.Change> onAxes(WristAxes axes, List<Audit.Change> changes) {
    return axes == WristAxes.USUAL || changes.isEmpty()
        ? changes
        : Stream.concat(
                Stream.of(new Audit.Change("axes", null, Formatting.of(axes))),
                changes.stream().filter(change -> !change.key().startsWith("axes.")))
            .toList();
  }

  /** A name or a note that was corrected should not live on in the trail. */
  private static Audit.Change withoutFreeText(Audit.Change change) {
    return List.of("name", "reference", "notes").contains(change.key())
        ? new Audit.Change(change.key(), null, null)
        : change;
  }
}
