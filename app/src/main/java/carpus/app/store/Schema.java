package carpus.app.store;

import carpus.app.files.Resources;
import carpus.app.messages.Refusal;
import carpus.controller.json.Checks;
import carpus.hal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/**
 * The store's versions. Script N leads from version N - 1 to N, and never changes once released.
 */
final class Schema {
  static final List<String> SCRIPTS =
      List.of(
          Resources.text(Schema.class, "schema-1.sql"),
          Resources.text(Schema.class, "schema-2.sql"));

  /** "CRPS", which tells a store from any other SQLite file. */
  private static final int APPLICATION_ID = 0x43525053;

  private Schema() {}

  /** Looks without writing, so that a store that is refused stays as it was. */
  static void checkReadable(Path file) {
    var config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Handle handle = Jdbi.open(() -> config.createConnection(Database.url(file)))) {
      int version = pragma(handle, "user_version");
      boolean empty = version == 0 && pragma(handle, "schema_version") == 0;
      Checks.require(
          empty || pragma(handle, "application_id") == APPLICATION_ID,
          "is not a Carpus store. Name another folder with --data.");
      Checks.require(
          version <= SCRIPTS.size(),
          "has version "
              + version
              + ", and this Carpus reads up to version "
              + SCRIPTS.size()
              + ". Upgrade Carpus. Nothing was changed.");
    } catch (JdbiException e) {
      // Even reading needs room for the log's index.
      Refusal.DISK_FULL.when(Database.isForLackOfRoom(e));
      throw new BadInputException(
          "cannot be read as a Carpus store. Check its owner and its disk, or use carpus restore.",
          e);
    }
  }

  /** Every missing step, or none. */
  static void migrate(Handle handle, List<String> scripts) {
    if (pragma(handle, "user_version") < scripts.size()) {
      handle.useTransaction(
          upgrade -> {
            for (String script : scripts.subList(pragma(upgrade, "user_version"), scripts.size())) {
              upgrade.createScript(script).executeAsSeparateStatements();
            }
            upgrade.execute("PRAGMA application_id = " + APPLICATION_ID);
            upgrade.execute("PRAGMA user_version = " + scripts.size());
          });
    }
  }

  private static int pragma(Handle handle, String name) {
    return handle.select("PRAGMA " + name).mapTo(int.class).one();
  }
}
