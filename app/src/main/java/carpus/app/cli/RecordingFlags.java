package carpus.app.cli;

import carpus.hal.BadInputException;
import carpus.hal.Recording;
import carpus.hal.recordings.csv.CsvRecording;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads a recording. */
final class RecordingFlags {
  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sampling rate, for files that do not state one.")
  @Nullable Double rateHz;

  Recording open(Path file) {
    return CsvRecording.open(file, rateHz);
  }

  /** The same run twice would count double, and would be tested on itself. */
  List<Recording> open(List<Path> files) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw new BadInputException(file + ": is named twice. Name each run once.");
      }
    }
    return files.stream().map(this::open).toList();
  }
}
