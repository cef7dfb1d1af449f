package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.therapy.arming.Lock;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.refusal.RecordsError;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sessions and their attempts. */
public final class Sessions {
  /**
   * A session as another device is sent it.
   *
   * @param revision higher in every later state of it
   * @param seen the reasons for its lock that a therapist has looked at
   */
  public record Copy(int revision, SessionEntry entry, List<Attempt> attempts, List<Lock> seen) {
    Copy withoutNote() {
      return new Copy(revision, entry.withoutNote(), attempts, seen);
    }
  }

  /** {@code running} is true only on the device that runs it. */
  private record Row(int revision, boolean running, Seen seen) {
    static final Row NEW = new Row(0, false, new Seen(List.of()));
  }

  record Seen(List<Lock> reasons) {
    Seen and(List<Lock> more) {
      return new Seen(Stream.concat(reasons.stream(), more.stream()).distinct().sorted().toList());
    }
  }

  private final Store store;
  private final Database database;

  Sessions(Store store) {
    this.store = store;
    database = store.database();
  }

  /** Adds or updates a session. Attempts before index {@code firstNew} are already stored. */
  public void put(SessionEntry entry, List<Attempt> attempts, int firstNew) {
    database.atomically(
        () -> {
          Row before = row(entry.id()).orElse(Row.NEW);
          write(
              entry,
              new Row(
                  before.revision + 1, entry.status() == SessionEntry.Status.RUNNING, before.seen),
              null);
          addAttempts(entry.id(), attempts, firstNew);
        });
  }

  /** For start-up, when whatever this device still has as running was cut off. Returns how many. */
  public int markInterrupted() {
    List<String> running = database.texts("SELECT entry FROM session WHERE running");
    running.forEach(
        json ->
            put(
                Json.read(
                    Json.parse(json).put("status", Formatting.of(SessionEntry.Status.INTERRUPTED)),
                    SessionEntry.class),
                List.of(),
                0));
    return running.size();
  }

  public Optional<SessionEntry> find(String id) {
    return database.document(SessionEntry.class, "SELECT entry FROM session WHERE id = ?", id);
  }

  public SessionEntry get(String id) {
    return find(id).orElseThrow(RecordsError.NOT_FOUND::exception);
  }

  public List<Attempt> attempts(String id) {
    return database.documents(
        Attempt.class, "SELECT attempt FROM attempt WHERE session = ? ORDER BY number", id);
  }

  /** Those of all a patient's sessions, by session. */
  public Map<String, List<Attempt>> allAttempts(String patient) {
    return database
        .rows(
            row -> Map.entry(row.getString(1), Database.parse(row.getString(2), Attempt.class)),
            "SELECT id, attempt FROM session JOIN attempt ON attempt.session = id WHERE patient = ?"
                + " ORDER BY id, number",
            patient)
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
  }

  /** Oldest first, as in every list here. */
  public List<SessionEntry> of(String patient) {
    return where(patient, "TRUE");
  }

  public List<String> ids(String patient) {
    return database.texts(
        "SELECT id FROM session WHERE patient = ? ORDER BY started_ms, rowid", patient);
  }

  /** Those that keep practice locked. */
  public List<SessionEntry> locking(String patient) {
    return where(patient, "locking");
  }

  /** Those that no plan file has said the clinic holds. */
  public List<SessionEntry> undelivered(String patient) {
    return where(patient, "NOT delivered");
  }

  /** The ids of those whose lock a therapist has looked at. */
  public List<String> reviewed(String patient) {
    return database.texts("SELECT id FROM session WHERE patient = ? AND reviewed", patient);
  }

  /**
   * Lifts the locks of these sessions, and of no other. One that gains another reason locks again.
   */
  public void review(String patient, List<String> ids, String who) {
    database.atomically(
        () -> {
          List<SessionEntry> lifted =
              locking(patient).stream().filter(entry -> ids.contains(entry.id())).toList();
          for (SessionEntry entry : lifted) {
            Row before = row(entry.id()).orElseThrow();
            write(
                entry,
                new Row(before.revision, before.running, before.seen.and(entry.reasons())),
                null);
          }
          if (!lifted.isEmpty()) {
            store.audit().note(who, patient, AuditAction.PRACTICE_UNLOCKED);
          }
        });
  }

  public void markDelivered(String patient, List<String> ids) {
    database.atomically(
        () ->
            database
                .texts("SELECT id FROM session WHERE patient = ? AND NOT delivered", patient)
                .stream()
                .filter(Set.copyOf(ids)::contains)
                .forEach(
                    id -> database.update("UPDATE session SET delivered = TRUE WHERE id = ?", id)));
  }

  /** The revision is read first, so that it never claims more than the entry holds. */
  Optional<Copy> copy(String id) {
    return row(id)
        .flatMap(
            row ->
                find(id)
                    .map(entry -> new Copy(row.revision, entry, attempts(id), row.seen.reasons)));
  }

  /** Keeps the newer entry, and all that either device's therapists have seen. */
  void take(Copy copy, Link from) {
    String id = copy.entry.id();
    copy.entry.checkWhole();
    SessionEntry held = find(id).orElse(null);
    Checks.require(
        held == null || held.patient().equals(copy.entry.patient()),
        "a session is another patient's.");
    Row before = row(id).orElse(Row.NEW);
    Seen seen = before.seen.and(copy.seen);
    // A home device has the clinic's sessions without their notes, and may not rewrite them.
    boolean isOwn =
        held == null
            || from.peer() != Link.Peer.HOME
            || held.isPractice()
            || held.status() == SessionEntry.Status.RUNNING;
    if (held == null || (isOwn && copy.revision > before.revision)) {
      write(copy.entry, new Row(copy.revision, false, seen), from.id());
      addAttempts(
          id, copy.attempts, database.count("SELECT count(*) FROM attempt WHERE session = ?", id));
    } else if (!seen.equals(before.seen)) {
      write(held, new Row(before.revision, before.running, seen), from.id());
    }
    if (held != null && !seen.equals(before.seen)) {
      store.audit().note(from.title(), held.patient(), AuditAction.PRACTICE_UNLOCKED);
    }
  }

  private Optional<Row> row(String id) {
    return database
        .rows(
            row ->
                new Row(
                    row.getInt("revision"),
                    row.getBoolean("running"),
                    row.getString("seen") != null
                        ? Database.parse(row.getString("seen"), Seen.class)
                        : new Seen(
                            row.getBoolean("reviewed") ? List.of(Lock.values()) : List.of())),
            "SELECT revision, running, reviewed, seen FROM session WHERE id = ?",
            id)
        .stream()
        .findFirst();
  }

  private void write(SessionEntry entry, Row row, @Nullable String fromLink) {
    boolean locking = !row.seen.reasons.containsAll(entry.reasons());
    database.update(
        """
        INSERT INTO session (id, patient, started_ms, running, locking, reviewed, revision, seen, entry)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET running = excluded.running, locking = excluded.locking,
          reviewed = excluded.reviewed, revision = excluded.revision, seen = excluded.seen,
          entry = excluded.entry
        """,
        entry.id(),
        entry.patient(),
        entry.startedMs(),
        row.running,
        locking,
        !locking && !row.seen.reasons.isEmpty(),
        row.revision,
        Json.compact(row.seen),
        Json.compact(entry));
    store
        .outbox()
        .add(
            entry.patient(),
            new Item(Item.Kind.SESSION, entry.id()),
            Outbox.Urgency.ofSession(locking),
            fromLink);
    store.concerns().markChanged(entry.patient());
  }

  private void addAttempts(String id, List<Attempt> attempts, int firstNew) {
    for (int number = firstNew; number < attempts.size(); number++) {
      database.update(
          "INSERT INTO attempt VALUES (?, ?, ?)", id, number, Json.compact(attempts.get(number)));
    }
  }

  private List<SessionEntry> where(String patient, String condition) {
    return database.documents(
        SessionEntry.class,
        "SELECT entry FROM session WHERE patient = ? AND "
            + condition
            + " ORDER BY started_ms, rowid",
        patient);
  }
}
