package carpus.records.store;

import carpus.hal.BadInputException;
import carpus.therapy.refusal.RecordsError;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/** Looks at all of a store without writing, so that one which is refused stays as it was. */
final class Integrity {
  static final String UNREADABLE =
      "cannot be read as a Carpus store. Check its owner and its disk, or use carpus restore.";

  /**
   * A table.
   *
   * @param contents in the user's words
   * @param documents the columns that hold JSON
   */
  record Table(String name, int sinceVersion, String contents, List<String> documents) {}

  /** Each comes after those that it refers to. */
  private static final List<Table> TABLES =
      List.of(
          new Table("setting", 1, "settings", List.of()),
          new Table("account", 1, "accounts", List.of()),
          new Table("patient", 1, "patients", List.of("details", "wrist", "practice")),
          new Table("score", 1, "scores", List.of("score")),
          new Table("session", 1, "sessions", List.of("entry")),
          new Table("attempt", 1, "movements", List.of("attempt")),
          new Table("audit", 1, "audit trail", List.of("line")),
          new Table("earlier_model", 3, "earlier models", List.of("summary", "model")),
          new Table("other_wrist", 3, "ranges and models on other axes", List.of("wrist")),
          new Table("part", 5, "edits to be exchanged", List.of("versions")),
          new Table("erased", 5, "list of erasures", List.of()),
          new Table("device", 5, "paired devices", List.of("details")),
          new Table("holding", 5, "list of copies", List.of()),
          new Table("outbox", 5, "outbox", List.of()),
          new Table("held_back", 5, "changes that were held back", List.of("change")),
          new Table("concern", 5, "attention list", List.of("concern")),
          new Table("unassessed", 5, "changes to the attention list", List.of()));

  private Integrity() {}

  static List<Table> tables(int version) {
    return TABLES.stream().filter(table -> table.sinceVersion() <= version).toList();
  }

  static Handle openToRead(Path file) {
    var config = new SQLiteConfig();
    config.setReadOnly(true);
    return Jdbi.open(Sqlite.source(file, config));
  }

  /** Refuses a store that is damaged, foreign or too new. Gives its version. */
  static int check(Path file) {
    try (Handle handle = openToRead(file)) {
      int version = Schema.versionOf(handle);
      if (!isWhole(handle, version)) {
        throw new BadInputException(
            "is damaged in its "
                + damagedParts(handle, version)
                + ". Use carpus restore with an earlier backup. Or save what is whole with carpus"
                + " backup, and restore that.");
      }
      return version;
    } catch (JdbiException e) {
      // Even reading needs room for the log's index.
      RecordsError.DISK_FULL.when(
          Database.causeOf(e)
              .map(Sqlite::errorOf)
              .filter(RecordsError.DISK_FULL::equals)
              .isPresent());
      throw new BadInputException(UNREADABLE, e);
    }
  }

  static boolean isWhole(Handle handle, int version) {
    return hasWholePages(handle, "1")
        && tables(version).stream().allMatch(table -> hasWholeDocuments(handle, table));
  }

  private static String damagedParts(Handle handle, int version) {
    if (!answers(handle, "SELECT 1 FROM sqlite_schema WHERE name IS NULL", List.of())) {
      return "list of tables";
    }
    List<String> parts =
        tables(version).stream()
            .filter(
                table -> !hasWholePages(handle, table.name()) || !hasWholeDocuments(handle, table))
            .map(Table::contents)
            .toList();
    return parts.isEmpty() ? "list of free space" : String.join(", ", parts);
  }

  /** Of one table, or with "1" of the whole file up to its first fault. */
  private static boolean hasWholePages(Handle handle, String scope) {
    return answers(handle, "PRAGMA integrity_check(" + scope + ")", List.of("ok"));
  }

  /** SQLite's own check does not look inside a value. */
  private static boolean hasWholeDocuments(Handle handle, Table table) {
    return table.documents().stream()
        .allMatch(
            column ->
                answers(
                    handle,
                    "SELECT 1 FROM "
                        + table.name()
                        + " WHERE NOT json_valid("
                        + column
                        + ") LIMIT 1",
                    List.of()));
  }

  /** A check that could not be made has failed. */
  private static boolean answers(Handle handle, String sql, List<String> expected) {
    try {
      return handle.select(sql).mapTo(String.class).list().equals(expected);
    } catch (JdbiException e) {
      return false;
    }
  }
}
