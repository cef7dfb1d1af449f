package carpus.cli;

import carpus.console.Console;
import carpus.records.exchange.HttpLine;
import java.io.Closeable;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "hub",
    description =
        "Run the console with no rig, for a clinic's stations and home devices. Its address is the"
            + " first line of output. Several hubs can share one PostgreSQL database.",
    footer = {
      "  carpus hub",
      "  carpus hub --listen 0.0.0.0 --tls hub.p12 --database jdbc:postgresql://localhost/carpus"
    })
final class HubCommand extends ConsoleCommand {
  @Mixin private final StoreFlags records = new StoreFlags();
  @Mixin private final SiteFlags site = new SiteFlags();

  @Override
  public Integer call() throws IOException {
    var options =
        new Console.Options(
            site.site(port), null, false, site.stick(), new HttpLine(), STAY_ON, System::nanoTime);
    Closeable claim = records.claim();
    try (claim;
        var interruption = new Interruption()) {
      serve(
          records::open,
          options,
          interruption,
          url -> err().println("Records are in " + records.place() + "."));
    }
    return ExitCode.DONE;
  }
}
