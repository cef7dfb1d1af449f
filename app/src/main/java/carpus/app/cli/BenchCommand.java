package carpus.app.cli;

import carpus.app.bench.DecoderSpeed;
import carpus.app.bench.Workload;
import carpus.app.terminal.BenchText;
import carpus.controller.json.Json;
import carpus.hal.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "bench",
    description = "Time the decoders on this machine.",
    footer = {"  carpus bench", "  carpus bench --json"})
final class BenchCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Map<String, DecoderSpeed> speeds = new LinkedHashMap<>();
    for (Workload workload : Workload.values()) {
      err().println("Timing " + Words.of(workload) + ".");
      speeds.put(Words.of(workload), DecoderSpeed.measure(workload));
    }
    out().print(json ? Json.write(speeds) : BenchText.decoders(speeds));
    return ExitCode.DONE;
  }
}
