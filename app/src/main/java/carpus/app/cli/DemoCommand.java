package carpus.app.cli;

import carpus.app.files.Resources;
import carpus.app.rig.RigChoice;
import carpus.app.rig.Source;
import carpus.app.rig.Station;
import carpus.controller.json.Json;
import carpus.hal.Pose;
import carpus.simulator.patient.Severity;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "demo",
    description =
        "Calibrate a simulated patient, and watch them steer a simulated robot to twelve targets."
            + " It takes about a minute.",
    footer = {"  carpus demo", "  carpus demo --fast"})
final class DemoCommand extends Subcommand {
  @Option(names = "--fast", description = "Use simulated time, and do not wait.")
  private boolean fast;

  @Override
  public Integer call() throws IOException {
    var written =
        PatientFlags.Written.of(Json.parse(Resources.text(DemoCommand.class, "demo.json")));
    var patient = new Source.Simulated(Severity.HEALTHY);
    var choice = new RigChoice(patient, patient, RigChoice.Robot.SIM, null, 1);
    var options = new TerminalSession.Options(fast, false, false, List.of(), null, null, null);
    err().println("The patient and the robot in this demonstration are simulated.");
    return new TerminalSession(
            written,
            Station.of(choice, written.prescription(), Pose.NEUTRAL),
            options,
            out(),
            err())
        .run(null);
  }
}
