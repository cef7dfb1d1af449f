package carpus.records.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.BadInputException;
import carpus.hal.Side;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.Patient;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

class StoreTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2027-03-01T09:00:00Z"), ZoneOffset.UTC);

  @TempDir Path root;
  private DataFolder folder;

  @BeforeEach
  void name() {
    folder = new DataFolder(root);
  }

  @Test
  void aNewerOrForeignStoreIsRefusedUntouched() throws IOException {
    try (Store store = Store.open(folder, CLOCK)) {
      store.database().update("PRAGMA user_version = 99");
    }
    assertRefused("has version 99, and this Carpus reads up to version 5. Upgrade Carpus.");
    Files.delete(folder.database());
    Jdbi.create(file()).useHandle(other -> other.execute("CREATE TABLE theirs (x)"));
    assertRefused("is not a Carpus store");
    Files.writeString(folder.database(), "not a database ".repeat(100));
    assertRefused("cannot be read as a Carpus store");
  }

  @Test
  void aMigrationThatFailsChangesNothingAndIsTriedAgain() {
    Jdbi old = ofVersion(1);
    old.useHandle(handle -> handle.execute("CREATE TABLE outbox (x)"));

    assertThatThrownBy(() -> Store.open(folder, CLOCK)).isInstanceOf(RefusedException.class);

    old.useHandle(
        handle -> {
          assertThat(Schema.versionOf(handle)).isEqualTo(1);
          assertThat(handle.select("SELECT name FROM sqlite_schema").mapTo(String.class).list())
              .doesNotContain("other_wrist", "part");
          handle.execute("DROP TABLE outbox");
        });
    try (Store store = Store.open(folder, CLOCK)) {
      assertThat(store.database().count("PRAGMA user_version")).isEqualTo(Schema.VERSION);
    }
  }

  @Test
  void theMigrationNoLongerCountsASkippedTargetAsTried() {
    ofVersion(2)
        .useHandle(
            handle -> {
              handle.execute(
                  "INSERT INTO session (id, patient, started_ms, running, locking, entry) VALUES"
                      + " ('s', 'p', 0, 0, 0, ?)",
                  "{\"totals\": {\"tried_by_direction\": [1, 2, 0]}}");
              handle.execute("INSERT INTO patient (id, details) VALUES ('p', '{}')");
              List<String> endings = List.of("reached", "skipped", "timed-out");
              for (int i = 0; i < endings.size(); i++) {
                handle.execute(
                    "INSERT INTO attempt VALUES ('s', ?, json_object('direction', ?, 'ending', ?))",
                    i,
                    Math.min(i + 1, 2),
                    endings.get(i));
              }
            });

    try (Store store = Store.open(folder, CLOCK)) {
      assertThat(store.database().text("SELECT entry -> '$.totals' FROM session"))
          .contains("{\"tried_by_direction\":[1,1,0],\"skipped\":1}");
    }
  }

  /** SQLite reports a file that may not grow just as it does a disk with no room. */
  @Test
  void aFullDiskSaysSoAndDamagesNothing() {
    try (Store store = Store.open(folder, CLOCK)) {
      add(store, "Simulated patient A", "");
      assertThatThrownBy(
              () ->
                  store.atomically(
                      () -> {
                        store.database().texts("PRAGMA max_page_count = 1");
                        add(store, "Simulated patient B", "");
                        add(store, "Simulated patient C", "x".repeat(10_000));
                      }))
          .isInstanceOf(RefusedException.class)
          .hasMessage(RecordsError.DISK_FULL.name());
      assertThat(store.database().text("PRAGMA integrity_check")).contains("ok");
      assertThat(store.patients().list())
          .extracting(Patients.Listed::name)
          .containsExactly("Simulated patient A");
      add(store, "Simulated patient C", "x".repeat(10_000));
    }
  }

  private void assertRefused(String reason) throws IOException {
    byte[] before = Files.readAllBytes(folder.database());
    assertThatThrownBy(() -> Store.open(folder, CLOCK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("carpus.db: " + reason);
    assertThat(folder.database()).hasBinaryContent(before);
  }

  /** As the releases before Flyway left it, with no history. */
  private Jdbi ofVersion(int version) {
    Schema.migrateFile(file(), version);
    Jdbi old = Jdbi.create(file());
    old.useHandle(handle -> handle.execute("DROP TABLE flyway_schema_history"));
    return old;
  }

  private DataSource file() {
    return Sqlite.source(folder.database(), new SQLiteConfig());
  }

  private static String add(Store store, String name, String notes) {
    String id = Fields.newId();
    store
        .patients()
        .put(
            id,
            new Patient(name, null, Side.LEFT, null, false, notes, false, null, null),
            "Test therapist");
    return id;
  }
}
