package carpus.cli;

import carpus.cli.terminal.Text;
import carpus.files.OutputFile;
import carpus.hal.FileProblems;
import carpus.records.report.StudyExport;
import carpus.records.store.AuditAction;
import carpus.records.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "export",
    description =
        "Write all patients as CSV tables with a dictionary, for a study. They hold pseudonyms and"
            + " days since enrolment, and no name, number, date or free text. The console may be"
            + " running.",
    footer = "  carpus export --data /var/lib/carpus -o study.zip")
final class ExportCommand extends Subcommand {
  @Mixin private final StoreFlags records = new StoreFlags();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The zip file to write.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    OutputFile.refuseClash(file, Stream.of(records.folder().database()));
    try (Store store = records.openExisting();
        var output = OutputFile.create(file)) {
      store.audit().note("the command line", null, AuditAction.STUDY_EXPORTED);
      int patients = StudyExport.write(store, output.stream());
      output.commit("");
      out().println("Wrote " + file + ": " + Text.counted(patients, "patient") + ".");
    } catch (IOException e) {
      throw FileProblems.writing(file, e);
    }
    return ExitCode.DONE;
  }
}
