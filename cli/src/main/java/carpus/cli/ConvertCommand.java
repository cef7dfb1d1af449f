package carpus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import carpus.cli.terminal.RecordingText;
import carpus.files.OutputFile;
import carpus.hal.BadInputException;
import carpus.hal.FileProblems;
import carpus.hal.recordings.RecordingFile;
import carpus.hal.recordings.export.CsvExport;
import carpus.hal.recordings.export.EdfExport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "convert",
    description =
        "Write a recording as CSV, EDF+ or BDF+. A session's targets and faults become"
            + " annotations.",
    footer = {
      "  carpus convert session.carpus session.bdf",
      "  carpus convert trial.log trial.csv --angle flexion=-5"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "Anything that carpus inspect reads.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Its ending sets the format: .csv, .csv.gz, .edf (16 bits) or .bdf (24 bits).")
  private Path output;

  @Mixin private final RecordingFlags recordings = new RecordingFlags();

  @Option(
      names = "--patient",
      paramLabel = "NAME",
      description = "Put this name in an EDF or BDF header, which otherwise has none.")
  private @Nullable String patient;

  @Override
  public Integer call() {
    String name = output.toString().toLowerCase(Locale.ROOT);
    boolean isCsv = name.endsWith(".csv") || name.endsWith(".csv.gz");
    if (!isCsv && !name.endsWith(".edf") && !name.endsWith(".bdf")) {
      throw new BadInputException(
          output + ": its ending names no format. Use .csv, .csv.gz, .edf or .bdf.");
    }
    if (isCsv && patient != null) {
      throw new BadInputException(
          "CSV has no place for --patient. Leave it out, or write .edf or .bdf.");
    }
    OutputFile.refuseClash(output, Stream.of(file));
    RecordingFile recording = recordings.open(file);
    recording.requireEveryClassNamed();
    if (!recording.textColumns().isEmpty()) {
      recording.warn(
          "columns of text are left out: " + RecordingText.quoted(recording.textColumns()) + ".");
    }
    try (var target = OutputFile.create(output)) {
      if (isCsv) {
        writeCsv(recording, target, name.endsWith(".gz"));
      } else {
        EdfExport.write(
            recording,
            name.endsWith(".edf") ? EdfExport.Depth.EDF : EdfExport.Depth.BDF,
            patient,
            target.stream());
      }
      target.commit("");
    } catch (IOException e) {
      throw FileProblems.writing(output, e);
    }
    err().println("Wrote " + output + ".");
    return ExitCode.DONE;
  }

  private static void writeCsv(RecordingFile recording, OutputFile target, boolean gzipped)
      throws IOException {
    if (!gzipped) {
      CsvExport.write(recording, target.writer());
      return;
    }
    var packed = new GZIPOutputStream(target.stream());
    var text = new BufferedWriter(new OutputStreamWriter(packed, UTF_8));
    CsvExport.write(recording, text);
    text.flush();
    packed.finish();
  }
}
