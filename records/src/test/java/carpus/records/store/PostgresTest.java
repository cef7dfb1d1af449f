package carpus.records.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.hal.BadInputException;
import carpus.records.Shelf;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresTest {
  @TempDir Path root;

  @Test
  void aWrongUrlOrAServerThatIsAwayIsRefusedWithoutItsPassword() throws IOException {
    int closed;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closed = socket.getLocalPort();
    }
    Map.of(
            "postgres://carpus:secret@127.0.0.1/carpus",
            "Give one such as jdbc:postgresql:",
            "jdbc:postgresql://127.0.0.1:" + closed + "/carpus?password=secret",
            "Check that PostgreSQL is running")
        .forEach(
            (url, remedy) ->
                assertThatThrownBy(
                        () -> Store.onServer(url, new DataFolder(root), Clock.systemUTC()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(remedy)
                    .hasMessageNotContaining("secret"));
  }

  @Test
  @Tag("postgres")
  void aForeignOrNewerDatabaseIsRefused() {
    try (var shelf = new Shelf(root)) {
      Jdbi.create(shelf.url("theirs"))
          .useHandle(handle -> handle.execute("CREATE TABLE theirs (x TEXT)"));
      shelf
          .open("newer")
          .database()
          .update(
              "INSERT INTO flyway_schema_history VALUES (99, '99', 'later', 'SQL',"
                  + " 'V99__later.sql', 0, 'test', now(), 0, TRUE)");

      assertThatThrownBy(() -> shelf.open("theirs")).hasMessageContaining("not Carpus's own");
      assertThatThrownBy(() -> shelf.open("newer")).hasMessageContaining("has version 99");
    }
  }

  @Test
  @Tag("postgres")
  void hubsThatStartTogetherGetTheTablesThatSqliteHas() {
    try (var shelf = new Shelf(root);
        Store file = Store.open(new DataFolder(root), Clock.systemUTC())) {
      String url = shelf.url("hub");
      Stream.generate(
              () ->
                  CompletableFuture.runAsync(
                      () -> Store.onServer(url, new DataFolder(root), Clock.systemUTC()).close(),
                      work -> new Thread(work).start()))
          .limit(3)
          .toList()
          .forEach(CompletableFuture::join);

      assertThat(
              shelf
                  .open("hub")
                  .database()
                  .texts(
                      "SELECT table_name || '.' || column_name FROM information_schema.columns"
                          + " WHERE table_schema = current_schema AND column_name <> 'rowid'"))
          .hasSizeGreaterThan(70)
          .containsExactlyInAnyOrderElementsOf(
              file.database()
                  .texts(
                      "SELECT t.name || '.' || c.name FROM sqlite_schema t,"
                          + " pragma_table_info(t.name) c WHERE t.type = 'table' AND t.name <>"
                          + " 'sqlite_sequence'"));
    }
  }
}
