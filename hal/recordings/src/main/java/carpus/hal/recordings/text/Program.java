package carpus.hal.recordings.text;

import java.io.IOException;
import java.util.Optional;

/** Knows the text that one program exports by its header. */
@FunctionalInterface
interface Program {
  /** Empty if another program wrote it. */
  Optional<Description> describe(TextSource text) throws IOException;
}
