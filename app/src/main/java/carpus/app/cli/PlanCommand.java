package carpus.app.cli;

import carpus.app.files.JsonFiles;
import carpus.app.terminal.SessionText;
import carpus.therapy.plan.Plan;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "plan",
    description = "Check a prescription, and tell how long it will take.",
    footer = "  carpus plan examples/chain.json")
final class PlanCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The prescription (JSON).")
  private Path file;

  @Override
  public Integer call() {
    out()
        .print(
            SessionText.plan(
                Plan.of(JsonFiles.read(file, PatientFlags.Written::of).prescription(), 0)));
    return ExitCode.DONE;
  }
}
