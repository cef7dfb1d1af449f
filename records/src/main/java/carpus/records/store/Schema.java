package carpus.records.store;

import carpus.hal.Checks;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * The store's versions. Script N leads from version N - 1 to N, and never changes once released.
 * From version 5 on, both databases run the same scripts.
 */
final class Schema {
  static final int VERSION = 5;

  /** "CRPS", which tells a store from any other SQLite file. */
  static final int APPLICATION_ID = 0x43525053;

  private static final String SCRIPTS = "classpath:carpus/records/store/";

  private Schema() {}

  /** Refuses another program's file, and a newer store. Gives 0 for a file with nothing in it. */
  static int versionOf(Handle file) {
    int version = pragma(file, "user_version");
    boolean empty = version == 0 && pragma(file, "schema_version") == 0;
    Checks.require(
        empty || pragma(file, "application_id") == APPLICATION_ID,
        "is not a Carpus store.",
        StoreRemedy.NAME_ANOTHER_FOLDER);
    checkNotNewer("", version);
    return version;
  }

  /**
   * Every missing step, or none. The file's header has its version too, where any release can read
   * it without writing. Stores up to version 3 have it only there.
   */
  static void migrateFile(DataSource file, int target) {
    int version =
        Jdbi.create(file)
            .withHandle(
                handle -> {
                  int found = versionOf(handle);
                  if (found == 0) {
                    handle.execute("PRAGMA application_id = " + APPLICATION_ID);
                  }
                  return found;
                });
    if (version < target) {
      flyway(file, "sqlite")
          .baselineOnMigrate(true)
          .baselineVersion(String.valueOf(version))
          .target(String.valueOf(target))
          .callbacks(new MarkVersion())
          .load()
          .migrate();
    }
  }

  /** Hubs that start together wait for each other here. */
  static void migrateServer(DataSource server) {
    Flyway flyway = flyway(server, "postgresql").load();
    flyway.migrate();
    checkNotNewer("the database ", flyway.info().current().getVersion().getMajor().intValue());
  }

  private static FluentConfiguration flyway(DataSource source, String engine) {
    return Flyway.configure(Schema.class.getClassLoader())
        .dataSource(source)
        .locations(SCRIPTS + engine, SCRIPTS + "common")
        .failOnMissingLocations(true)
        .group(true);
  }

  private static void checkNotNewer(String subject, int version) {
    Checks.require(
        version <= VERSION,
        subject
            + "has version "
            + version
            + ", and this Carpus reads up to version "
            + VERSION
            + ". Upgrade Carpus. Nothing was changed.");
  }

  private static int pragma(Handle handle, String name) {
    return handle.select("PRAGMA " + name).mapTo(int.class).one();
  }

  /** Runs in the migration's own transaction. */
  private static final class MarkVersion extends BaseCallback {
    @Override
    public boolean supports(Event event, Context context) {
      return event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
      try (Statement statement = context.getConnection().createStatement()) {
        statement.execute("PRAGMA user_version = " + context.getMigrationInfo().getVersion());
      } catch (SQLException e) {
        throw new FlywayException(e);
      }
    }
  }
}
