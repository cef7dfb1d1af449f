package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;

import carpus.hal.Formatting;
import carpus.hal.Recording;
import carpus.hal.recordings.export.CsvExport;
import carpus.hal.recordings.export.EdfExport;
import carpus.hal.recordings.signals.ReadOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Opens files with flags as the command line spells them, and keeps the warnings. */
final class Reading {
  final List<String> warnings = new ArrayList<>();
  private final Path folder;

  Reading(Path folder) {
    this.folder = folder;
  }

  RecordingFile text(String text, String flags) throws IOException {
    return bytes(text.getBytes(UTF_8), flags);
  }

  RecordingFile bytes(byte[] bytes, String flags) throws IOException {
    return file(Files.write(folder.resolve("run"), bytes), flags);
  }

  RecordingFile file(Path file, String flags) {
    Function<String, List<String>> all =
        flag ->
            Pattern.compile("--" + flag + " (\\S+)")
                .matcher(flags)
                .results()
                .map(match -> match.group(1))
                .toList();
    Function<String, Optional<String>> one = flag -> all.apply(flag).stream().findFirst();
    return RecordingFile.open(
        file,
        new ReadOptions(
            one.apply("rate").map(Double::valueOf).orElse(null),
            one.apply("emg-columns").map(list -> List.of(list.split(",", -1))).orElse(List.of()),
            one.apply("emg-unit").orElse(null),
            all.apply("angle"),
            all.apply("cue"),
            all.apply("class"),
            one.apply("time").orElse(null),
            one.apply("decimal")
                .map(mark -> Formatting.choose(ReadOptions.DecimalMark.class, mark))
                .orElse(null),
            warning -> warnings.add(warning.plain())));
  }

  /** Writes it in the format that the ending names. */
  Path convert(RecordingFile file, String ending) throws IOException {
    Path target = folder.resolve("converted." + ending);
    if (ending.equals("csv")) {
      try (Writer out = Files.newBufferedWriter(target)) {
        CsvExport.write(file, out);
      }
    } else {
      try (OutputStream out = Files.newOutputStream(target)) {
        EdfExport.write(file, Formatting.choose(EdfExport.Depth.class, ending), null, out);
      }
    }
    return target;
  }

  /** What a decoder gets: the names and the rate, then each row. */
  static List<String> rows(RecordingFile file) {
    Recording recording = file.recording();
    List<String> rows = new ArrayList<>(List.of(recording.format() + " " + recording.axes()));
    recording.play(
        (timeS, emg, labels) ->
            rows.add(
                Formatting.number(timeS)
                    + " "
                    + Arrays.toString(emg)
                    + " "
                    + Arrays.toString(labels)));
    return rows;
  }

  /** One channel's samples, without the rows that have none. */
  static double[] samples(RecordingFile file, int channel) {
    DoubleStream.Builder samples = DoubleStream.builder();
    try (var reader = new ChannelGroupReader(file, List.of(file.channels().get(channel)))) {
      while (reader.next()) {
        samples.add(reader.values()[0]);
      }
    }
    return samples.build().filter(Double::isFinite).toArray();
  }
}
