package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import carpus.hal.recordings.signals.Annotation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file as EDFlib reads it, which is independent of Carpus and strict about the format. */
record Edflib(String patient, List<Signal> signals, List<Annotation> annotations) {
  private static final Path PROGRAM = Path.of("target/edfdump");

  record Signal(String label, String unit, double rateHz, double[] samples) {}

  static Edflib read(Path file) throws IOException, InterruptedException {
    assumeTrue(
        Files.exists(Path.of("/usr/include/edflib.h")),
        "needs Debian's libedf-dev and a C compiler");
    Path source = Path.of("src/test/resources/edfdump.c");
    if (PROGRAM.toFile().lastModified() < source.toFile().lastModified()) {
      run("cc", "-Wall", "-Werror", "-o", PROGRAM.toString(), source.toString(), "-ledf");
    }
    Map<String, List<List<String>>> items =
        run(PROGRAM.toString(), file.toString())
            .lines()
            .map(line -> List.of(line.split("\t", -1)))
            .collect(Collectors.groupingBy(cells -> cells.get(0)));
    return new Edflib(
        items.get("patient").get(0).get(1),
        items.get("signal").stream()
            .map(
                cells ->
                    new Signal(
                        cells.get(1).strip(),
                        cells.get(2).strip(),
                        Double.parseDouble(cells.get(3)),
                        Stream.of(cells.get(4).strip().split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray()))
            .toList(),
        items.getOrDefault("note", List.of()).stream()
            .map(cells -> new Annotation(Double.parseDouble(cells.get(1)), 0, cells.get(2)))
            .toList());
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(() -> output).isZero();
    return output;
  }
}
