package carpus.cli;

import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import picocli.CommandLine.Option;

/** The flag of every command that uses the console's records. */
final class DataFlags {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The records' folder. Default: ~/.local/share/carpus.")
  private Path root = Path.of(System.getProperty("user.home"), ".local", "share", "carpus");

  DataFolder folder() {
    return new DataFolder(root);
  }

  Store open() {
    return Store.open(folder(), Clock.system(ZoneId.systemDefault()));
  }

  Store openExisting() {
    return Store.openExisting(folder(), Clock.system(ZoneId.systemDefault()));
  }
}
