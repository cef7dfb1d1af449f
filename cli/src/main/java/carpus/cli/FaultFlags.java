package carpus.cli;

import carpus.cli.simulation.Rigs;
import carpus.simulator.fault.Injection;
import carpus.station.rig.RigChoice;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The faults that a console's simulated rig is to have. */
final class FaultFlags {
  @Option(
      names = "--fault",
      paramLabel = "KIND@SECONDS",
      description =
          "Inject a fault of carpus run this long after each exercise is ready. Not with a real"
              + " device.")
  private List<Injection> faults = new ArrayList<>();

  RigChoice addedTo(RigChoice rig) {
    return Rigs.withFaults(rig, faults);
  }
}
