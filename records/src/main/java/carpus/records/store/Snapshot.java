package carpus.records.store;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/**
 * A store as it stands, copied to one file. Nothing is written on the store's own disk, which may
 * be the one that is full or failing.
 *
 * @param damage sentences that say what was lost; empty if the store was whole
 */
record Snapshot(int patients, List<String> damage) {
  /** The console may be running. A failure to write is an {@link IOException}. */
  static Snapshot take(DataFolder folder, Path empty, Clock clock) throws IOException {
    Path store = folder.database();
    Path copy = empty.resolveSibling(empty.getFileName() + "-copy");
    try {
      return copyOf(canBeReadInPlace(store) ? store : copied(store, copy), empty, clock);
    } catch (BadInputException e) {
      throw e.in(store);
    } finally {
      for (String ending : List.of("", "-wal", "-shm")) {
        Files.deleteIfExists(Path.of(copy + ending));
      }
    }
  }

  private static Snapshot copyOf(Path store, Path empty, Clock clock) throws IOException {
    Checks.require(canBeReadInPlace(store), Integrity.UNREADABLE);
    try (Handle from = Integrity.openToRead(store)) {
      int version = Schema.versionOf(from);
      Checks.require(version > 0, DataFolder.EMPTIED);
      List<String> damage = List.of();
      if (Integrity.isWhole(from, version)) {
        from.execute("VACUUM INTO ?", empty.toAbsolutePath().toString());
      } else {
        damage = Salvage.copy(from, version, empty, clock);
      }
      try (Handle taken = Integrity.openToRead(empty)) {
        return new Snapshot(
            taken.select("SELECT count(*) FROM patient").mapTo(int.class).one(), damage);
      }
    } catch (JdbiException | FlywayException e) {
      throw new IOException("its disk is full or failing", e);
    }
  }

  /** Reading needs the log's index. Where that cannot be made, no console can be writing either. */
  private static boolean canBeReadInPlace(Path store) {
    try (Handle handle = Integrity.openToRead(store)) {
      return handle.select("PRAGMA user_version").mapTo(int.class).findOne().isPresent();
    } catch (JdbiException e) {
      return false;
    }
  }

  private static Path copied(Path store, Path copy) throws IOException {
    Checks.require(Files.isReadable(store), Integrity.UNREADABLE);
    for (String ending : List.of("", "-wal")) {
      if (Files.isRegularFile(Path.of(store + ending))) {
        Files.copy(Path.of(store + ending), Path.of(copy + ending));
        DataFolder.keepPrivate(Path.of(copy + ending), "rw-------");
      }
    }
    return copy;
  }
}
