package carpus.cli.served;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/**
 * Stores in tests are on SQLite, but in the postgres profile. Each data folder then has a schema on
 * its server.
 */
public final class TestDatabase {

  private TestDatabase() {}

  public static Optional<String> urlFor(Path folder) {
    if (!Boolean.getBoolean("carpus.postgres")) {
      return Optional.empty();
    }
    String server = requireNonNull(System.getenv("CARPUS_TEST_DATABASE"), "Use .ci/with-postgres");
    String schema =
        "test_"
            + UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace('-', '_');
    Jdbi.create(server)
        .useHandle(handle -> handle.execute("CREATE SCHEMA IF NOT EXISTS " + schema));
    return Optional.of(server + "&currentSchema=" + schema);
  }
}
