package carpus.app.cli;

import carpus.app.rig.Rig;
import carpus.app.rig.RigChoice;
import carpus.app.rig.Source;
import carpus.app.session.RigPrompter;
import carpus.therapy.setup.Prompter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that has a patient at the devices. */
final class RigFlags {
  @Option(
      names = "--emg",
      required = true,
      paramLabel = "SOURCE",
      description = "sim, sim:healthy|mild|moderate|severe, file:PATH or none.")
  Source emg = new Source.None();

  @Option(
      names = "--angles",
      paramLabel = "SOURCE",
      description = "The goniometer. Default: sim with a simulated patient, else none.")
  @Nullable Source angles;

  @Option(names = "--fast", description = "Use simulated time, and do not wait.")
  boolean fast;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Settles shuffles and the simulated patient. Default: 1.")
  long seed = 1;

  RigChoice choice(RigChoice.Robot robot, @Nullable Double rateHz) {
    return new RigChoice(
        emg, angles == null ? RigChoice.usualAngles(emg) : angles, robot, rateHz, seed);
  }

  /** Reads the prompts out if there is time to follow them. */
  Prompter prompter(Rig rig, PrintWriter err) {
    return new RigPrompter(
        rig,
        !fast,
        prompt -> {
          if (!fast) {
            err.println(prompt.text());
          }
        });
  }
}
