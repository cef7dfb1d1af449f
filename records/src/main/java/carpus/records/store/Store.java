package carpus.records.store;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.FileProblems;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.refusal.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;

/** The records of one station or hub: an open data folder, and perhaps a database server. */
public final class Store implements AutoCloseable {
  private final DataFolder folder;
  private final Database database;
  private final Clock clock;

  private Store(DataFolder folder, Engine engine, Clock clock) {
    this.folder = folder;
    this.clock = clock;
    database = new Database(engine);
  }

  /**
   * Makes the store, or brings it up to this version. One that is damaged, emptied or from a newer
   * version is refused.
   */
  public static Store open(DataFolder folder, Clock clock) {
    folder.checkNotEmptied();
    Path file = folder.database();
    try {
      if (Files.notExists(file)) {
        return create(folder, clock);
      }
      Checks.require(Integrity.check(file) > 0 || !folder.hasBeenUsed(), DataFolder.EMPTIED);
    } catch (BadInputException e) {
      throw e.in(file);
    } catch (IOException e) {
      throw FileProblems.writing(file, e);
    }
    return new Store(folder, new Sqlite(folder.database()), clock);
  }

  /**
   * Makes its tables in PostgreSQL, or brings them up to this version. The folder need not exist.
   */
  public static Store onServer(String jdbcUrl, DataFolder folder, Clock clock) {
    return new Store(folder, new Postgres(jdbcUrl), clock);
  }

  /** For commands that have no use for an empty store. */
  public static Store openExisting(DataFolder folder, Clock clock) {
    folder.checkHasRecords();
    return open(folder, clock);
  }

  /** An empty file that was left behind would pass for a store that had been emptied. */
  private static Store create(DataFolder folder, Clock clock) throws IOException {
    DataFolder.keepPrivate(Files.createFile(folder.database()), "rw-------");
    try {
      return new Store(folder, new Sqlite(folder.database()), clock);
    } catch (RefusedException e) {
      Files.delete(folder.database());
      throw e;
    }
  }

  /** Damage has been met since it was opened. */
  public boolean hasShownDamage() {
    return database.hasShownDamage();
  }

  public DataFolder folder() {
    return folder;
  }

  /** Wall time, which dates records and never reaches the control loop. */
  public Clock clock() {
    return clock;
  }

  public PatientRecords records() {
    return new StoredRecords(this);
  }

  public Patients patients() {
    return new Patients(this, parts()::edited);
  }

  public ClinicalScores scores() {
    return new ClinicalScores(this, parts()::edited);
  }

  public Parts parts() {
    return new Parts(this);
  }

  public Links links() {
    return new Links(this);
  }

  public Outbox outbox() {
    return new Outbox(this);
  }

  public Inbox inbox() {
    return new Inbox(this);
  }

  public Concerns concerns() {
    return new Concerns(this);
  }

  public EarlierModels earlierModels() {
    return new EarlierModels(database, patients(), audit(), clock);
  }

  public Sessions sessions() {
    return new Sessions(this);
  }

  public Templates templates() {
    return new Templates(this);
  }

  public Accounts accounts() {
    return new Accounts(database, audit());
  }

  public Audit audit() {
    return new Audit(database, clock);
  }

  public Optional<String> setting(String name) {
    return database.text("SELECT value FROM setting WHERE name = ?", name);
  }

  public void set(String name, String value) {
    database.update(
        "INSERT INTO setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        name,
        value);
  }

  /** What {@code work} stores on this thread all holds, or none of it does. */
  public void atomically(Runnable work) {
    database.atomically(work);
  }

  public <T> T inTransaction(Supplier<T> work) {
    return database.inTransaction(work);
  }

  Database database() {
    return database;
  }

  @Override
  public void close() {
    database.close();
  }
}
