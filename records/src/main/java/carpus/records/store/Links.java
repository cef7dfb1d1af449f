package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Formatting;
import carpus.therapy.refusal.RecordsError;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The devices that this one is paired with, and which patients each has a copy of. */
public final class Links {
  private final Store store;
  private final Database database;

  Links(Store store) {
    this.store = store;
    database = store.database();
  }

  public Optional<Link> find(String id) {
    return database.document(Link.class, "SELECT details FROM device WHERE id = ?", id);
  }

  /** The hub or clinic of this device. */
  public Optional<Link> above() {
    return database.document(
        Link.class, "SELECT details FROM device WHERE peer NOT IN ('station', 'home')");
  }

  /** Its stations and home devices, revoked or not, oldest first. */
  public List<Link> below() {
    return sorted("SELECT details FROM device WHERE peer IN ('station', 'home')");
  }

  public List<Link> holding(String patient) {
    return sorted(
        "SELECT details FROM device JOIN holding ON holding.link = id WHERE holding.patient = ?",
        patient);
  }

  /** Those that have a problem, and then those that fell silent last. */
  public List<Link> needingAttention(int most) {
    return database.documents(
        Link.class,
        "SELECT details FROM device WHERE attention_ms <= ? ORDER BY attention_ms = 0 DESC,"
            + " attention_ms DESC LIMIT ?",
        store.clock().millis(),
        most);
  }

  public int countNeedingAttention() {
    return database.count(
        "SELECT count(*) FROM device WHERE attention_ms <= ?", store.clock().millis());
  }

  public void put(Link link) {
    Link.Contact contact = link.contact();
    database.update(
        """
        INSERT INTO device VALUES (?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET peer = excluded.peer, patient = excluded.patient,
          revoked = excluded.revoked, heard_ms = excluded.heard_ms,
          attention_ms = excluded.attention_ms, details = excluded.details
        """,
        link.id(),
        Formatting.of(link.peer()),
        link.patient(),
        link.revoked(),
        contact == null ? 0 : contact.heardMs(),
        link.revoked()
            ? null
            : contact != null && contact.problem() != null ? 0 : link.silentFromMs(),
        Json.compact(link));
  }

  /** It is sent nothing more, and nothing is taken from it. */
  public void revoke(String id, String who) {
    database.atomically(
        () -> {
          Link link =
              find(id)
                  .filter(found -> !found.peer().isAbove())
                  .orElseThrow(RecordsError.NOT_FOUND::exception);
          if (!link.revoked()) {
            put(link.afterRevoking());
            database.update("DELETE FROM holding WHERE link = ?", id);
            database.update("DELETE FROM outbox WHERE link = ?", id);
            note(who, link, AuditAction.DEVICE_REVOKED);
          }
        });
  }

  /** Leaves the hub or clinic. The records stay. */
  public void removeAbove(String who) {
    database.atomically(
        () ->
            above()
                .ifPresent(
                    link -> {
                      database.update("DELETE FROM device WHERE id = ?", link.id());
                      if (link.contact() != null) {
                        store.audit().note(who, null, AuditAction.UNPAIRED);
                      }
                    }));
  }

  /** A home device's line is its patient's, and goes with them. */
  public void note(String who, Link link, AuditAction deed) {
    String patient =
        Optional.ofNullable(link.patient())
            .filter(id -> store.patients().find(id).isPresent())
            .orElse(null);
    store.audit().noteChanges(who, patient, deed, null, Map.of("device", link.title()));
  }

  /** Gives the device a copy of the patient, and keeps it up to date from now on. */
  public void share(Link link, String patient, String who) {
    database.atomically(
        () -> {
          store.patients().get(patient);
          if (hold(link, patient)) {
            store.outbox().addAll(link, patient);
            store
                .audit()
                .noteChanges(
                    who, patient, AuditAction.COPY_SENT, null, Map.of("device", link.title()));
          }
        });
  }

  /** For after a restore of either device, when nothing that was acknowledged can be counted on. */
  public void sendEverythingAgain(Link link) {
    database
        .texts("SELECT patient FROM holding WHERE link = ?", link.id())
        .forEach(patient -> store.outbox().addAll(link, patient));
    store.outbox().addErasures(link);
  }

  /** A station gives its hub all its patients. */
  public void beginAtStation(Link hub) {
    store.patients().ids().forEach(patient -> hold(hub, patient));
    sendEverythingAgain(hub);
  }

  /** A home device offers its sessions. For all else, it starts from what the clinic has. */
  public void beginAtHome(Link clinic, String patient) {
    if (store.patients().find(patient).isPresent()) {
      store.parts().forget(patient);
      hold(clinic, patient);
      store.outbox().addSessions(clinic, patient);
    }
  }

  /** Tells whether it is news that the device has them. */
  boolean hold(Link link, String patient) {
    return database.update(
            "INSERT INTO holding VALUES (?, ?) ON CONFLICT DO NOTHING", patient, link.id())
        > 0;
  }

  /** A station's hub has all its patients. */
  void shareWithHub(String patient) {
    database.update("INSERT INTO holding SELECT ?, id FROM device WHERE peer = 'hub'", patient);
  }

  private List<Link> sorted(String sql, Object... arguments) {
    return database.documents(Link.class, sql, arguments).stream()
        .sorted(Comparator.comparingLong(Link::madeMs).thenComparing(Link::id))
        .toList();
  }
}
