package carpus.app.cli;

import carpus.app.store.Backup;
import carpus.app.store.Store;
import carpus.app.terminal.Text;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "backup",
    description =
        "Copy the console's records and recordings into one zip file. The console may be running."
            + " The file is not encrypted.",
    footer = "  carpus backup monday.zip")
final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The backup to write.")
  private Path file;

  @Mixin private final DataFlags data = new DataFlags();

  @Override
  public Integer call() {
    try (Store store = data.openExisting()) {
      int recordings = Backup.write(store, file);
      out()
          .println(
              "Wrote "
                  + file
                  + ": "
                  + Text.counted(store.patients().list().size(), "patient")
                  + ", "
                  + Text.counted(recordings, "recording")
                  + ".");
    }
    return ExitCode.DONE;
  }
}
