package carpus.cli;

import carpus.console.Console;
import carpus.records.store.ClockWatch;
import carpus.records.store.Store;
import carpus.records.store.Uptime;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.refusal.RefusedException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** What {@code serve}, {@code hub} and {@code demo} share. */
abstract class ConsoleCommand extends Subcommand {
  /** In place of shutting the computer down. */
  static final Runnable STAY_ON =
      () -> {
        throw Refusal.NOT_ALLOWED.exception();
      };

  private static final long ROUND_NANOS = 250_000_000;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8750. With 0, any free one.")
  int port = 8750;

  /** Prints the console's address, and serves until the program is asked to end. */
  final void serve(
      Supplier<Store> records,
      Console.Options options,
      Interruption interruption,
      Consumer<String> whenUp) {
    try (Store store = records.get();
        var console = new Console(store, options)) {
      // It guards the daily dose. A hub gives none, and may share its store with another computer.
      Optional<ClockWatch> clockWatch =
          Optional.ofNullable(options.rig()).map(rig -> new ClockWatch(store));
      clockWatch.ifPresent(ConsoleCommand::checkClock);
      out().println(console.url());
      out().flush();
      err().println("Open that address in a browser. Ctrl-C stops Carpus.");
      whenUp.accept(console.url());
      ServiceWatchdog watchdog = ServiceWatchdog.ready();
      while (!interruption.isRequested()) {
        watchdog.feed();
        clockWatch.ifPresent(ConsoleCommand::checkClock);
        LockSupport.parkNanos(ROUND_NANOS);
      }
    }
  }

  /** A store that cannot be written now is tried again, and meanwhile starts no session. */
  private static void checkClock(ClockWatch watch) {
    try {
      watch.check(Uptime.now());
    } catch (RefusedException e) {
      LoggerFactory.getLogger(ConsoleCommand.class).debug("The clock's state was not stored", e);
    }
  }
}
