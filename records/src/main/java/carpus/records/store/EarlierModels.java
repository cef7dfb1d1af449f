package carpus.records.store;

import carpus.controller.decoder.Model;
import carpus.controller.json.Json;
import carpus.hal.WristAxes;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.refusal.RecordsError;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The models that a patient had before their present one. */
public final class EarlierModels {
  /**
   * One in brief.
   *
   * @param calibrated what its calibration supported; absent if that was not kept
   */
  public record Brief(
      long replacedMs,
      String method,
      Verdict.@Nullable Recommendation calibrated,
      WristAxes axes) {}

  /** The same, with the number by which it can be brought back. */
  public record Listed(long id, Brief summary) {}

  private final Database database;
  private final Patients patients;
  private final Audit audit;
  private final Clock clock;

  EarlierModels(Database database, Patients patients, Audit audit, Clock clock) {
    this.database = database;
    this.patients = patients;
    this.audit = audit;
    this.clock = clock;
  }

  /** Newest first. */
  public List<Listed> of(String patient) {
    return database.rows(
        row -> new Listed(row.getLong(1), Database.parse(row.getString(2), Brief.class)),
        "SELECT id, summary FROM earlier_model WHERE patient = ? ORDER BY id DESC",
        patient);
  }

  /** As its file would be. */
  public String model(String patient, long number) {
    return database
        .text("SELECT model FROM earlier_model WHERE patient = ? AND id = ?", patient, number)
        .orElseThrow(RecordsError.NOT_FOUND::exception);
  }

  /** Call before the present model, if there is one, is replaced. */
  public void keepCurrent(String patient, WristAxes axes, String who) {
    WristProfile wrist = patients.wrist(patient, axes).orElse(null);
    if (wrist != null && wrist.model() != null) {
      database.update(
          "INSERT INTO earlier_model (patient, summary, model) VALUES (?, ?, ?)",
          patient,
          Json.compact(new Brief(clock.millis(), wrist.model().method(), wrist.calibrated(), axes)),
          Json.compact(wrist.model()));
      audit.note(who, patient, AuditAction.MODEL_REPLACED);
    }
  }

  /**
   * It changes places with the present one on its axes. One of another arm or posture is refused.
   */
  public void restore(String patient, String named, String who) {
    long number = Database.number(named);
    database.atomically(
        () -> {
          Model earlier = Model.fromJson(Json.parse(model(patient, number)));

          Brief summary =
              database
                  .document(
                      Brief.class,
                      "DELETE FROM earlier_model WHERE id = ? RETURNING summary",
                      number)
                  .orElseThrow();
          WristProfile wrist = patients.wrist(patient, summary.axes()).orElseThrow();
          WristProfile restored = wrist.restoring(earlier, summary.calibrated());
          keepCurrent(patient, summary.axes(), who);
          patients.putWrist(patient, restored, who);
        });
  }
}
