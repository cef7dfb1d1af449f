package carpus.cli;

import carpus.cli.simulation.Rigs;
import carpus.console.Console;
import carpus.console.access.Site;
import carpus.console.messages.ConsoleError;
import carpus.records.exchange.HttpLine;
import carpus.station.hardware.RigFile;
import carpus.station.live.Tempo;
import carpus.station.visit.StationRig;
import carpus.therapy.refusal.RefusedException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "serve",
    description =
        "Run the console, for therapists and for patients practising alone. Its address is the"
            + " first line of output. The first start asks for a therapist's account.",
    footer = {
      "  carpus serve --rig rig.toml",
      "  carpus serve --rig rig.toml --listen 0.0.0.0 --tls board.p12"
    })
final class ServeCommand extends ConsoleCommand {
  @Mixin private final DataFlags data = new DataFlags();

  @Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "The devices and their wiring (TOML). Default: a simulated patient and robot.")
  private @Nullable Path rigFile;

  @Mixin private final SiteFlags site = new SiteFlags();
  @Mixin private final FaultFlags faults = new FaultFlags();

  @Option(
      names = "--hub-certificate",
      paramLabel = "FILE",
      description =
          "The certificates to trust when calling a hub (PEM). Default: those that the system"
              + " trusts.")
  private @Nullable Path hubCertificate;

  @Override
  public Integer call() throws IOException {
    Site listening = site.site(port);
    var rig =
        new StationRig(
            faults.addedTo(
                rigFile == null ? Rigs.simulator() : Rigs.of(RigFile.read(rigFile, makes()))),
            Tempo.REAL);
    var options =
        new Console.Options(
            listening,
            rig,
            false,
            site.stick(),
            hubCertificate == null ? new HttpLine() : HttpLine.trusting(hubCertificate),
            ServeCommand::powerOff,
            System::nanoTime);
    Closeable claim = data.folder().claim();
    try (claim;
        var interruption = new Interruption()) {
      serve(
          data::open,
          options,
          interruption,
          url ->
              err()
                  .println(
                      "Records are in "
                          + data.folder().root()
                          + "."
                          + (rig.choice().isSimulated() ? " The rig is simulated." : "")));
    }
    return ExitCode.DONE;
  }

  private static void powerOff() {
    try {
      Process systemctl =
          new ProcessBuilder("systemctl", "--no-ask-password", "poweroff").inheritIO().start();
      ConsoleError.CANNOT_SHUT_DOWN.when(systemctl.onExit().join().exitValue() != 0);
    } catch (IOException e) {
      throw new RefusedException(ConsoleError.CANNOT_SHUT_DOWN, e);
    }
  }
}
