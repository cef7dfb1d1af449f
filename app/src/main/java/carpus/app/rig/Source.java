package carpus.app.rig;

import carpus.hal.BadInputException;
import carpus.hal.Words;
import carpus.simulator.patient.Severity;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where EMG or angles come from. */
public sealed interface Source {
  /** There is none. */
  record None() implements Source {}

  /** A simulated patient. With no severity it is the other source's patient, or a healthy one. */
  record Simulated(@Nullable Severity severity) implements Source {}

  /** A recording, played as if live. */
  record Recorded(Path file) implements Source {}

  /** A real device, whose address and settings are in the rig file. */
  record Device(String driver) implements Source {}

  /** {@code drivers} are those that can give this kind of signal. */
  static Source parse(String text, List<String> drivers) {
    String driver = text.split(":", 2)[0];
    if (drivers.contains(driver)) {
      return new Device(driver);
    }
    if (text.equals("none")) {
      return new None();
    }
    if (text.equals("sim")) {
      return new Simulated(null);
    }
    if (text.startsWith("sim:")) {
      return new Simulated(Words.choose(Severity.class, text.substring("sim:".length())));
    }
    if (text.startsWith("file:") && text.length() > "file:".length()) {
      return new Recorded(Path.of(text.substring("file:".length())));
    }
    throw new BadInputException(
        Words.quote(text)
            + " is not a source. Use sim, sim:healthy|mild|moderate|severe, file:PATH, none, or a"
            + " driver: "
            + String.join(", ", drivers)
            + ".");
  }
}
