package carpus.cli;

import carpus.cli.demo.ExamplePatients;
import carpus.cli.simulation.Rigs;
import carpus.console.Console;
import carpus.console.access.Site;
import carpus.records.exchange.HttpLine;
import carpus.records.exchange.Stick;
import carpus.records.store.DataFolder;
import carpus.records.store.Store;
import carpus.station.live.Tempo;
import carpus.station.visit.StationRig;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.ZoneId;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "demo",
    description =
        "Open the console on a simulated rig with simulated patients. There is no login, and"
            + " nothing is kept.",
    footer = {"  carpus demo", "  carpus demo --port 9000 --fault spasm@20"})
final class DemoCommand extends ConsoleCommand {
  /** Well inside the time that an {@link Interruption} allows. */
  private static final long PATIENCE_S = 3;

  @Mixin private final FaultFlags faults = new FaultFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Site site = Site.loopback(port);
    // In simulated time, a busy laptop slows the demonstration and does not stop it.
    var rig = new StationRig(faults.addedTo(Rigs.simulator()), Tempo.simulated(1));
    try (var interruption = new Interruption()) {
      var folder = new DataFolder(Files.createTempDirectory("carpus-demo-"));
      ExecutorService history = Executors.newSingleThreadExecutor();
      try {
        var patients = new ExamplePatients(folder, Clock.system(ZoneId.systemDefault()));
        Stick stick = Stick.at(Files.createDirectory(folder.root().resolve("stick")));

        serve(
            () -> Store.open(folder, Clock.system(ZoneId.systemDefault())),
            new Console.Options(site, rig, true, stick, new HttpLine(), STAY_ON, System::nanoTime),
            interruption,
            url -> {
              history.execute(() -> runPasts(patients, history));
              openBrowser(url);
            });
      } finally {
        history.shutdownNow();
        history.awaitTermination(PATIENCE_S, TimeUnit.SECONDS);
        DataFolder.deleteTree(folder.root());
      }
    }
    return ExitCode.DONE;
  }

  /**
   * The console is in use meanwhile, and its user may erase or treat a patient whose past is not
   * done.
   */
  private void runPasts(ExamplePatients patients, ExecutorService history) {
    err().println("The simulated patients' six weeks are being run, which takes a minute or two.");
    try {
      patients.pasts().forEach(Runnable::run);
      err().println("The six weeks are done. Open simulated patient A, and then Progress.");
    } catch (RuntimeException e) {
      if (!history.isShutdown()) {
        err()
            .println(
                "The six weeks ended early, as they do if a patient is changed meanwhile: "
                    + e.getMessage());
      }
    }
  }

  /** Only for a person at a desktop. With no display, the opener would start a text browser. */
  private void openBrowser(String url) {
    String system = System.getProperty("os.name");
    String opener =
        system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open";
    boolean hasDisplay =
        !opener.equals("xdg-open")
            || System.getenv("DISPLAY") != null
            || System.getenv("WAYLAND_DISPLAY") != null;
    if (hasDisplay && Boolean.getBoolean("carpus.terminal")) {
      try {
        new ProcessBuilder(opener, url)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
      } catch (IOException e) {
        err().println("No browser could be opened for you.");
      }
    }
  }
}
