package carpus.app.rig;

import carpus.hal.BadInputException;
import carpus.hal.Words;
import carpus.simulator.patient.Severity;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where EMG or angles come from. */
public sealed interface Source {
  /** There is none. */
  record None() implements Source {}

  /** A simulated patient. With no severity it is the other source's patient, or a healthy one. */
  record Simulated(@Nullable Severity severity) implements Source {}

  /** A recording, played as if live. */
  record Recorded(Path file) implements Source {}

  static Source parse(String text) {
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
            + " is not a source that this version has. Use sim, sim:healthy|mild|moderate|severe,"
            + " file:PATH or none.");
  }
}
