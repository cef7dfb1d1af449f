package carpus.records;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/**
 * Stores that share a clock which stands still. They are on SQLite, but in the postgres profile.
 */
public final class Shelf implements AutoCloseable {
  public Instant now = Instant.parse("2027-03-01T09:00:00Z");
  private final Path root;
  private final List<Store> opened = new ArrayList<>();

  public Shelf(Path root) {
    this.root = root;
  }

  /** The same name opens the same records. */
  public Store open(String name) {
    var folder = new DataFolder(root.resolve(name));
    assertThat(folder.root().toFile().mkdir() || Files.isDirectory(folder.root())).isTrue();
    Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
    Store store =
        Boolean.getBoolean("carpus.postgres")
            ? Store.onServer(url(name), folder, clock)
            : Store.open(folder, clock);
    opened.add(store);
    return store;
  }

  /** Of a schema of its own on the server. */
  public String url(String name) {
    String server = requireNonNull(System.getenv("CARPUS_TEST_DATABASE"), "Use .ci/with-postgres");
    String schema = "test" + root.getFileName().toString().replaceAll("\\D", "") + name;
    Jdbi.create(server)
        .useHandle(handle -> handle.execute("CREATE SCHEMA IF NOT EXISTS " + schema));
    return server + "&currentSchema=" + schema;
  }

  public void pass(Duration time) {
    now = now.plus(time);
  }

  @Override
  public void close() {
    opened.forEach(Store::close);
  }
}
