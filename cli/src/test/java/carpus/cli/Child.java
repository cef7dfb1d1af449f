package carpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The command line in a process of its own, whose lines of output are kept. */
final class Child implements AutoCloseable {
  final List<String> lines = new CopyOnWriteArrayList<>();

  private final Process process;

  Child(Path folder, String commandLine) throws IOException {
    this(folder, "-XX:TieredStopAtLevel=1", commandLine);
  }

  Child(Path folder, String javaOption, String commandLine) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmn16m",
                javaOption,
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(Carpus.words(folder, commandLine));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    var reader = new Thread(this::keepLines);
    reader.setDaemon(true);
    reader.start();
  }

  /** Waits, and tells whether the condition came true before the process ended. */
  boolean await(BooleanSupplier condition) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean()
        && process.isAlive()
        && System.nanoTime() - startNanos < 180_000_000_000L) {
      LockSupport.parkNanos(2_000_000);
    }
    return condition.getAsBoolean();
  }

  boolean awaitLine(String part) {
    return await(() -> lines.stream().anyMatch(line -> line.contains(part)));
  }

  /** Of a console, once it is up. */
  String url() {
    assertThat(awaitLine("Open that address")).as("%s", lines).isTrue();
    return lines.get(0);
  }

  /** However long it takes. */
  int join() {
    return process.onExit().join().exitValue();
  }

  int awaitExit() {
    await(() -> false);
    return process.exitValue();
  }

  void type(String line) throws IOException {
    process.outputWriter().append(line).append('\n').flush();
  }

  /** As Ctrl-C does. Returns once it has ended. */
  void interrupt() {
    process.toHandle().destroy();
    process.onExit().join();
  }

  /** As {@code kill -9} does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  private void keepLines() {
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.add(line);
      }
    } catch (IOException killed) {
      lines.add(killed.toString());
    }
  }
}
