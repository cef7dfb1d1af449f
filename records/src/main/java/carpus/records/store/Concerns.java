package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Side;
import carpus.therapy.clinic.Attention;
import carpus.therapy.clinic.Concern;
import carpus.therapy.patient.Patient;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.Refusal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The list of who needs attention. It is kept ready, since a clinic has too many sessions to read
 * for each look.
 */
public final class Concerns {
  private static final int MOST_LISTED = 200;

  /** A concern, and whose it is. */
  public record Listed(
      String patient,
      String name,
      @Nullable String reference,
      Side side,
      String mark,
      boolean mayBeDismissed,
      Concern concern) {}

  /** The most urgent concerns, the newest first within each kind, and how many there are in all. */
  public record Page(List<Listed> first, int total) {}

  private final Store store;
  private final Database database;

  Concerns(Store store) {
    this.store = store;
    database = store.database();
  }

  public Page list() {
    refresh();
    long nowMs = store.clock().millis();
    var total = new AtomicInteger();
    List<Listed> first =
        database.rows(
            row -> {
              total.set(row.getInt("total"));
              Patient patient = Database.parse(row.getString("details"), Patient.class);
              Concern concern = Database.parse(row.getString("concern"), Concern.class);
              return new Listed(
                  row.getString("patient"),
                  patient.name(),
                  patient.reference(),
                  patient.side(),
                  concern.mark(),
                  concern.kind().mayBeDismissed(),
                  concern);
            },
            """
            SELECT listed.*, details FROM (
              SELECT patient, concern, urgency, at_ms, count(*) OVER () AS total FROM concern c
              WHERE NOT dismissed AND from_ms <= ? AND until_ms > ? AND NOT EXISTS (
                SELECT 1 FROM device
                WHERE needs_news AND device.patient = c.patient AND NOT revoked AND heard_ms < c.from_ms)
              ORDER BY urgency, at_ms DESC, patient LIMIT ?) listed
            JOIN patient ON patient.id = listed.patient ORDER BY urgency, at_ms DESC, listed.patient
            """,
            nowMs,
            nowMs,
            MOST_LISTED);
    return new Page(first, total.get());
  }

  /** It stays off this device's list. A later one of its kind comes on again. */
  public void dismiss(String patient, String mark, String who) {
    database.atomically(
        () -> {
          Concern concern =
              database
                  .document(
                      Concern.class,
                      "SELECT concern FROM concern WHERE patient = ? AND mark = ?",
                      patient,
                      mark)
                  .orElseThrow(RecordsError.NOT_FOUND::exception);
          Refusal.NOT_ALLOWED.when(!concern.kind().mayBeDismissed());
          if (database.update(
                  "UPDATE concern SET dismissed = TRUE WHERE patient = ? AND mark = ? AND NOT"
                      + " dismissed",
                  patient,
                  mark)
              > 0) {
            store
                .audit()
                .noteChanges(
                    who,
                    patient,
                    AuditAction.CONCERN_DISMISSED,
                    null,
                    Map.of("concern", concern.kind()));
          }
        });
  }

  /** Works out the concerns of each patient whose record has changed. */
  public void refresh() {
    database
        .rows(
            row -> Map.entry(row.getString(1), row.getString(2)),
            "SELECT patient, ticket FROM unassessed")
        .forEach(changed -> assess(changed.getKey(), changed.getValue()));
  }

  void markChanged(String patient) {
    database.update(
        "INSERT INTO unassessed VALUES (?, ?) ON CONFLICT (patient) DO UPDATE SET ticket ="
            + " excluded.ticket",
        patient,
        Database.newTicket());
  }

  /** The reading holds up no writer. If the record changed meanwhile, it stays marked. */
  @SuppressWarnings("EnumOrdinal")
  private void assess(String id, String ticket) {
    List<Concern> concerns =
        store
            .patients()
            .find(id)
            .map(
                patient ->
                    Attention.concerns(
                        new Attention.History(
                            patient,
                            store.patients().practice(id).orElse(null),
                            store.sessions().of(id),
                            store.records().locks(id),
                            store.parts().isDisputed(id)),
                        store.clock().getZone()))
            .orElse(List.of());
    database.atomically(
        () -> {
          if (database.update("DELETE FROM unassessed WHERE patient = ? AND ticket = ?", id, ticket)
              == 0) {
            return;
          }
          List<String> dismissed =
              database.texts("SELECT mark FROM concern WHERE patient = ? AND dismissed", id);
          database.update("DELETE FROM concern WHERE patient = ?", id);
          for (Concern concern : concerns) {
            database.update(
                "INSERT INTO concern VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                concern.mark(),
                concern.kind().ordinal(),
                concern.atMs(),
                concern.fromMs(),
                concern.untilMs(),
                concern.kind().needsNews(),
                dismissed.contains(concern.mark()),
                Json.compact(concern));
          }
        });
  }
}
