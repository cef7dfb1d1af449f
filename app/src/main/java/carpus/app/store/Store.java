package carpus.app.store;

import carpus.controller.json.Checks;
import carpus.hal.BadInputException;
import carpus.hal.FileProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;

/** An open data folder. */
public final class Store implements AutoCloseable {
  private final DataFolder folder;
  private final Database database;
  private final Clock clock;

  private Store(DataFolder folder, Clock clock) {
    this.folder = folder;
    this.clock = clock;
    database = new Database(folder.database());
  }

  /** Makes the store, or brings it up to this version. One from a newer version is refused. */
  public static Store open(DataFolder folder, Clock clock) {
    Path file = folder.database();
    try {
      if (Files.exists(file)) {
        Schema.checkReadable(file);
      } else {
        Files.createFile(file);
        DataFolder.keepPrivate(file, "rw-------");
      }
    } catch (BadInputException e) {
      throw e.in(file);
    } catch (IOException e) {
      throw FileProblems.writing(file, e);
    }
    return new Store(folder, clock);
  }

  /** For commands that have no use for an empty store. */
  public static Store openExisting(DataFolder folder, Clock clock) {
    Checks.require(
        Files.exists(folder.database()),
        folder.root() + ": holds no records. Give the console's folder with --data.");
    return open(folder, clock);
  }

  public DataFolder folder() {
    return folder;
  }

  /** Wall time, which dates records and never reaches the control loop. */
  public Clock clock() {
    return clock;
  }

  public Patients patients() {
    return new Patients(database, audit(), folder);
  }

  public Sessions sessions() {
    return new Sessions(database, audit());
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
    database.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", name, value);
  }

  /** What {@code work} stores on this thread all holds, or none of it does. */
  public void atomically(Runnable work) {
    database.atomically(work);
  }

  Database database() {
    return database;
  }

  @Override
  public void close() {
    database.close();
  }
}
