package carpus.cli;

import static java.util.Objects.requireNonNull;

import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import java.io.Closeable;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of commands that can also use a hub's records in PostgreSQL. */
final class StoreFlags {
  @Mixin private final DataFlags data = new DataFlags();

  @Option(
      names = "--database",
      paramLabel = "JDBC-URL",
      defaultValue = "${env:CARPUS_DATABASE}",
      description =
          "A hub's records in PostgreSQL, such as jdbc:postgresql://localhost/carpus?user=carpus."
              + " Default: CARPUS_DATABASE, which keeps a password off the command line.")
  private @Nullable String url;

  Store open() {

    return isOnServer()
        ? Store.onServer(requireNonNull(url), data.folder(), Clock.system(ZoneId.systemDefault()))
        : data.open();
  }

  Store openExisting() {
    return isOnServer() ? open() : data.openExisting();
  }

  /** Hubs may share a server, but not a folder. */
  Closeable claim() {
    return isOnServer() ? () -> {} : data.folder().claim();
  }

  String place() {
    return isOnServer() ? "PostgreSQL" : data.folder().root().toString();
  }

  DataFolder folder() {
    return data.folder();
  }

  private boolean isOnServer() {
    return url != null && !url.isEmpty();
  }
}
