package carpus.cli;

import carpus.cli.terminal.RecordingText;
import carpus.controller.json.Json;
import carpus.controller.signal.Statistics;
import carpus.hal.recordings.ChannelStatistics;
import carpus.hal.recordings.RecordingFile;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.text.TextFile;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "inspect",
    description = "Show what a recording holds, and what each channel would be used as.",
    footer = {
      "  carpus inspect run-1.edf",
      "  carpus inspect export.txt --rate 1000 --angle flexion=5 --json"
    })
final class InspectCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "CSV, a lab program's text export, .xlsx, .mat, EDF, BDF, C3D, WFDB, Biometrics, .otb+,"
              + " or a session record.")
  private Path file;

  @Mixin private final RecordingFlags recordings = new RecordingFlags();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @JsonInclude(JsonInclude.Include.ALWAYS)
  record ChannelSummary(
      String name,
      Channel.Kind kind,
      String unit,
      double rateHz,
      long samples,
      @Nullable Double min,
      @Nullable Double max,
      @Nullable Double mean) {}

  record FileSummary(String format, double durationS, List<ChannelSummary> channels) {}

  @Override
  public Integer call() {
    RecordingFile recording = recordings.open(file);
    List<ChannelStatistics> tallies = recording.statistics();
    double durationS = durationS(tallies);
    out()
        .print(
            json
                ? Json.write(
                    new FileSummary(
                        recording.format(),
                        durationS,
                        tallies.stream().map(tally -> summary(tally, recording.format())).toList()))
                : RecordingText.of(recording, tallies, durationS));
    return ExitCode.DONE;
  }

  /** That of the EMG if there is any, since a slow channel's last period may run past it. */
  private static double durationS(List<ChannelStatistics> tallies) {
    ChannelStatistics longest =
        Collections.max(
            tallies,
            Comparator.comparing(
                    (ChannelStatistics tally) -> tally.channel().kind() == Channel.Kind.EMG)
                .thenComparingDouble(tally -> tally.channel().timing().rateHz())
                .thenComparingLong(ChannelStatistics::rowCount));
    return longest.rowCount() / longest.channel().timing().rateHz();
  }

  /**
   * In plain text "EMG 1 (mV)" is only a way to write emg_1, but a device's labels are its user's.
   */
  private static ChannelSummary summary(ChannelStatistics tally, String format) {
    Channel channel = tally.channel();
    return new ChannelSummary(
        channel.isOfClasses() || (TextFile.isPlain(format) && channel.kind() != Channel.Kind.OTHER)
            ? channel.name()
            : channel.label(),
        channel.kind(),
        channel.unit(),
        tally.rateHz(),
        tally.count(),
        Statistics.orAbsent(tally.min()),
        Statistics.orAbsent(tally.max()),
        Statistics.orAbsent(tally.mean()));
  }
}
