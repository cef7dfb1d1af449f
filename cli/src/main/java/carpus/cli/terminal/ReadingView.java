package carpus.cli.terminal;

import carpus.hal.Complaint;
import carpus.hal.Formatting;
import carpus.hal.recordings.signals.ReadOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/** Shows a reader's warnings and, on a terminal, how far a long pass over a file has come. */
public final class ReadingView implements ReadOptions.Observer {
  private static final long QUIET_NANOS = 500_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean onTerminal;
  private final LongSupplier clockNanos;
  private long drawnNanos;
  private boolean showing;

  public ReadingView(PrintWriter err, boolean onTerminal, LongSupplier clockNanos) {
    this.err = err;
    this.onTerminal = onTerminal;
    this.clockNanos = clockNanos;
    drawnNanos = clockNanos.getAsLong();
  }

  @Override
  public synchronized void warn(Complaint warning) {
    clear();
    err.println("Warning: " + Wording.of(warning));
  }

  @Override
  public synchronized void progress(Path file, double share) {
    if (share >= 1) {
      clear();
    } else if (onTerminal && clockNanos.getAsLong() - drawnNanos >= QUIET_NANOS) {
      drawnNanos = clockNanos.getAsLong();
      showing = true;
      err.print(
          CLEAR_LINE
              + "Reading "
              + Formatting.quote(String.valueOf(file.getFileName()))
              + ": "
              + Text.percent(share));
      err.flush();
    }
  }

  private void clear() {
    if (showing) {
      showing = false;
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
