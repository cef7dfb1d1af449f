package carpus.records.store;

import carpus.controller.json.Json;
import carpus.hal.Checks;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Copies all that can still be read of a damaged store into a new one. */
final class Salvage {
  /** More rows than hang under one page of a table's tree. */
  private static final int MAX_UNREADABLE_IN_A_ROW = 20_000;

  private static final String UNKNOWN_NAME = "Name lost in a damaged store";

  private final Handle from;
  private final Handle to;
  private final List<String> losses = new ArrayList<>();
  private int rowsSaved;

  private Salvage(Handle from, Handle to) {
    this.from = from;
    this.to = to;
  }

  /** Returns sentences that say what was lost. */
  static List<String> copy(Handle damaged, int version, Path empty, Clock clock) {
    DataSource file = Sqlite.source(empty, new SQLiteConfig());
    Schema.migrateFile(file, version);
    // SQLite then takes its list of tables as far as that is whole. The file stays read-only.
    damaged.execute("PRAGMA writable_schema = ON");
    try (Handle to = Jdbi.open(file)) {
      var salvage = new Salvage(damaged, to);
      to.useTransaction(same -> salvage.copyAll(version, clock));
      return salvage.losses;
    }
  }

  private void copyAll(int version, Clock clock) {
    List<Integrity.Table> tables = Integrity.tables(version);
    List<Integrity.Table> incomplete = tables.stream().filter(table -> !copyRows(table)).toList();
    Checks.require(rowsSaved > 0, Integrity.UNREADABLE);
    losses.add(
        incomplete.isEmpty()
            ? "Every record could still be read."
            : "Lost: some of the "
                + incomplete.stream()
                    .map(Integrity.Table::contents)
                    .collect(Collectors.joining(", "))
                + ".");
    if (incomplete.stream().anyMatch(table -> table.name().equals("session"))) {
      to.execute("UPDATE patient SET practice = NULL");
      losses.add("A lost session may have held a lock, so all self-practice is withdrawn.");
    }
    adoptOrphans();
    if (version >= 5) {
      to.execute("INSERT OR IGNORE INTO unassessed SELECT id, '' FROM patient");
    }
    to.execute(
        "INSERT INTO audit (line) VALUES (?)",
        Json.compact(
            new Audit.Line(clock.millis(), "Carpus", AuditAction.STORE_SALVAGED, List.of())));
  }

  /** Row by row, stepping over what cannot be read. Tells whether nothing was. */
  private boolean copyRows(Integrity.Table table) {
    List<String> columns =
        to.select("SELECT name FROM pragma_table_info(?)", table.name()).mapTo(String.class).list();
    boolean whole = true;
    long next = 1;
    for (int unreadable = 0; unreadable < MAX_UNREADABLE_IN_A_ROW; next++) {
      try {
        Optional<Long> found =
            from.select(
                    "SELECT rowid FROM "
                        + table.name()
                        + " NOT INDEXED WHERE rowid >= ? ORDER BY rowid LIMIT 1",
                    next)
                .mapTo(Long.class)
                .findOne();
        if (found.isEmpty()) {
          break;
        }
        next = Math.max(next, found.get());
        whole &= copyRow(table, columns, next);
        unreadable = 0;
      } catch (JdbiException e) {
        whole = false;
        unreadable++;
      }
    }
    return whole;
  }

  /** Value by value, since a patient's name can be whole where their model is not. */
  private boolean copyRow(Integrity.Table table, List<String> columns, long rowid) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String column : columns) {
      String sound =
          table.documents().contains(column) ? " AND json_valid(" + column + ") IS NOT 0" : "";
      try {
        from.select(
                "SELECT " + column + " FROM " + table.name() + " WHERE rowid = ?" + sound, rowid)
            .mapToMap()
            .findOne()
            .ifPresent(row -> values.put(column, row.get(column)));
      } catch (JdbiException e) {
        values.remove(column);
      }
    }
    // A row that lacks a value which it must have is left out.
    int saved =
        values.isEmpty()
            ? 0
            : to.execute(
                "INSERT OR IGNORE INTO "
                    + table.name()
                    + " ("
                    + String.join(", ", values.keySet())
                    + ") VALUES ("
                    + String.join(", ", Collections.nCopies(values.size(), "?"))
                    + ")",
                values.values().toArray());
    rowsSaved += saved;
    return saved == 1 && values.size() == columns.size();
  }

  /** Sessions whose patient was lost are kept under an archived stand-in. */
  private void adoptOrphans() {
    int standIns =
        to.execute(
            """
            INSERT INTO patient (id, details)
            SELECT patient, json_object('name', ?, 'side', entry ->> '$.assessment.wrist.side',
              'needs_helper', json('true'), 'archived', json('true'))
            FROM session WHERE patient NOT IN (SELECT id FROM patient) GROUP BY patient
            """,
            UNKNOWN_NAME);
    if (standIns > 0) {
      losses.add("Sessions whose patient was lost are archived under \"" + UNKNOWN_NAME + "\".");
    }
    to.select("SELECT \"table\" AS name, rowid AS number FROM pragma_foreign_key_check")
        .mapToMap()
        .list()
        .forEach(
            orphan ->
                to.execute(
                    "DELETE FROM " + orphan.get("name") + " WHERE rowid = ?",
                    orphan.get("number")));
  }
}
