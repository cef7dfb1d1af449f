package carpus.records.store;

import carpus.controller.json.Json;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.Fields;
import carpus.therapy.refusal.RecordsError;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The scores that therapists have given. */
public final class ClinicalScores {
  /** A score, and the number by which it can be removed on this device. */
  public record Numbered(long id, ClinicalScore score) {}

  private final Store store;
  private final Database database;
  private final Edits edits;

  ClinicalScores(Store store, Edits edits) {
    this.store = store;
    this.edits = edits;
    database = store.database();
  }

  /** The latest day first. */
  public List<Numbered> of(String patient) {
    return database
        .rows(
            row ->
                new Numbered(row.getLong(1), Database.parse(row.getString(2), ClinicalScore.class)),
            "SELECT id, score FROM score WHERE patient = ? ORDER BY id DESC",
            patient)
        .stream()
        .sorted(Comparator.comparing((Numbered row) -> row.score.day()).reversed())
        .toList();
  }

  public void add(String patient, ClinicalScore score, String who) {
    database.atomically(
        () -> {
          store.patients().get(patient);
          put(patient, Fields.newId(), score, who);
        });
  }

  public void remove(String patient, String number, String who) {
    database.atomically(
        () -> {
          name(patient);
          put(
              patient,
              database
                  .text(
                      "SELECT uid FROM score WHERE patient = ? AND id = ?",
                      patient,
                      Database.number(number))
                  .orElseThrow(RecordsError.NOT_FOUND::exception),
              null,
              who);
        });
  }

  Map<String, ClinicalScore> byUid(String patient) {
    name(patient);
    return database
        .rows(
            row ->
                Map.entry(row.getString(1), Database.parse(row.getString(2), ClinicalScore.class)),
            "SELECT uid, score FROM score WHERE patient = ?",
            patient)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** With no score, it removes the one of that name. */
  void put(String patient, String uid, @Nullable ClinicalScore score, String who) {
    ClinicalScore before =
        database
            .document(
                ClinicalScore.class,
                "DELETE FROM score WHERE patient = ? AND uid = ? RETURNING score",
                patient,
                uid)
            .orElse(null);
    if (score != null) {
      database.update(
          "INSERT INTO score (patient, score, uid) VALUES (?, ?, ?)",
          patient,
          Json.compact(score),
          uid);
    }
    store
        .audit()
        .noteChanges(
            who,
            patient,
            score == null ? AuditAction.SCORE_REMOVED : AuditAction.SCORE_ADDED,
            before,
            score);
    edits.edited(patient, new Item(Item.Kind.SCORE, uid), score, who);
  }

  /** Older scores have no name that other devices could know them by. */
  private void name(String patient) {
    for (long id :
        database.rows(
            row -> row.getLong(1),
            "SELECT id FROM score WHERE patient = ? AND uid IS NULL",
            patient)) {
      database.update("UPDATE score SET uid = ? WHERE id = ?", Fields.newId(), id);
    }
  }
}
