package carpus.records.store;

import carpus.controller.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each linked device is not yet known to have. An item joins it in the transaction that
 * changes it, and leaves only when that very state of it has been acknowledged.
 */
public final class Outbox {
  /** About the shortest item, so that no more rows are read than a letter could hold. */
  private static final int LEAST_ITEM_BYTES = 500;

  /** The order of sending. What allows practice comes after all that could forbid or limit it. */
  enum Urgency {
    ERASURE,
    IDENTITY,
    STOP,
    LIMITS,
    RECORD,
    PERMISSION;

    static Urgency of(Item part, Versions versions) {
      return switch (part.kind()) {
        case DETAILS -> IDENTITY;
        case WRIST -> LIMITS;
        case TERMS -> PartValues.standing(part, versions.edits()) == null ? STOP : PERMISSION;
        default -> RECORD;
      };
    }

    static Urgency ofSession(boolean locking) {
      return locking ? STOP : RECORD;
    }
  }

  private record Row(String ticket, String patient, Item item) {}

  private final Store store;
  private final Database database;

  Outbox(Store store) {
    this.store = store;
    database = store.database();
  }

  public int waitingFor(Link link) {
    return database.count("SELECT count(*) FROM outbox WHERE link = ?", link.id());
  }

  public int sessionsWaitingFor(Link link) {
    return database.count(
        "SELECT count(*) FROM outbox WHERE link = ? AND item LIKE 'session/%'", link.id());
  }

  /** The most urgent, until they pass a size. They stay until they are acknowledged. */
  public List<Change> next(Link link, int bytes) {
    List<Change> changes = new ArrayList<>();
    int size = 0;
    for (Row row :
        database.rows(
            found ->
                new Row(found.getString(1), found.getString(2), Item.named(found.getString(3))),
            "SELECT ticket, patient, item FROM outbox WHERE link = ? ORDER BY urgency, patient"
                + " LIMIT ?",
            link.id(),
            bytes / LEAST_ITEM_BYTES)) {
      if (size >= bytes) {
        break;
      }
      // The content is read after the ticket, and so is never the older of the two.
      Optional<Object> content = content(row, link);
      if (content.isPresent() || row.item.equals(Item.ERASURE)) {
        String json = content.map(Json::compact).orElse("");
        size += json.length();
        changes.add(
            new Change(
                row.ticket, row.patient, row.item, json.isEmpty() ? null : Json.parse(json)));
      }
    }
    return changes;
  }

  public void acknowledge(Link link, List<String> tickets) {
    tickets.forEach(
        ticket ->
            database.update("DELETE FROM outbox WHERE link = ? AND ticket = ?", link.id(), ticket));
  }

  public boolean isErased(String patient) {
    return database.count("SELECT count(*) FROM erased WHERE patient = ?", patient) > 0;
  }

  /** For every device that has the patient, but the one that it came from. */
  void add(String patient, Item item, Urgency urgency, @Nullable String fromLink) {
    for (String link :
        database.texts(
            "SELECT id FROM device JOIN holding ON holding.link = id WHERE holding.patient = ? AND"
                + " (? OR peer <> 'home')",
            patient,
            item.kind().goesHome())) {
      if (!link.equals(fromLink)) {
        put(link, patient, item, urgency);
      }
    }
  }

  void addAll(Link link, String patient) {
    store
        .parts()
        .all(patient)
        .forEach(
            (part, versions) -> {
              if (part.kind().goesHome() || link.peer() != Link.Peer.HOME) {
                put(link.id(), patient, part, Urgency.of(part, versions));
              }
            });
    addSessions(link, patient);
  }

  void addSessions(Link link, String patient) {
    database
        .rows(
            row -> Map.entry(row.getString(1), row.getBoolean(2)),
            "SELECT id, locking FROM session WHERE patient = ?",
            patient)
        .forEach(
            session ->
                put(
                    link.id(),
                    patient,
                    new Item(Item.Kind.SESSION, session.getKey()),
                    Urgency.ofSession(session.getValue())));
  }

  /** Call while the patient is still there. */
  void addErasure(String patient, @Nullable String fromLink) {
    database.update("DELETE FROM outbox WHERE patient = ?", patient);
    if (!store.links().holding(patient).isEmpty()) {
      markErased(patient);
      add(patient, Item.ERASURE, Urgency.ERASURE, fromLink);
    }
  }

  /** For a device that may have them still, or again. */
  void addErasures(Link link) {
    for (String patient : database.texts("SELECT patient FROM erased")) {
      if (link.peer() != Link.Peer.CLINIC
          && (link.patient() == null || link.patient().equals(patient))) {
        remindOfErasure(link, patient);
      }
    }
  }

  void remindOfErasure(Link link, String patient) {
    put(link.id(), patient, Item.ERASURE, Urgency.ERASURE);
  }

  void markErased(String patient) {
    database.update("INSERT INTO erased VALUES (?) ON CONFLICT DO NOTHING", patient);
  }

  /** Urgencies are stored by their order, so a new one needs a migration. */
  @SuppressWarnings("EnumOrdinal")
  private void put(String link, String patient, Item item, Urgency urgency) {
    database.update(
        """
        INSERT INTO outbox VALUES (?, ?, ?, ?, ?)
        ON CONFLICT (link, patient, item) DO UPDATE SET urgency = excluded.urgency, ticket = excluded.ticket
        """,
        link,
        patient,
        item.name(),
        urgency.ordinal(),
        Database.newTicket());
  }

  private Optional<Object> content(Row row, Link reader) {
    return switch (row.item.kind()) {
      case ERASURE -> Optional.empty();
      case SESSION ->
          store
              .sessions()
              .copy(row.item.key())
              .map(copy -> reader.peer() == Link.Peer.HOME ? copy.withoutNote() : copy);
      default ->
          Optional.<Object>of(store.parts().versions(row.patient, row.item))
              .filter(versions -> !versions.equals(Versions.NONE));
    };
  }
}
