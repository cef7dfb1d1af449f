package carpus.cli;

import carpus.cli.output.SessionSignals;
import carpus.cli.terminal.ReadingView;
import carpus.controller.training.Cores;
import carpus.hal.BadInputException;
import carpus.hal.Recording;
import carpus.hal.recordings.RecordingFile;
import carpus.hal.recordings.signals.Channel;
import carpus.hal.recordings.signals.ReadOptions;
import carpus.hal.recordings.signals.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that reads a recording. */
final class RecordingFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sampling rate, for files that do not state one.")
  private @Nullable Double rateHz;

  @Option(
      names = "--emg-columns",
      paramLabel = "COLUMN",
      split = ",",
      description =
          "Which columns are EMG, by label or by number as carpus inspect lists them: RF,BF or"
              + " 2-5.")
  private List<String> emgColumns = new ArrayList<>();

  @Option(
      names = "--emg-unit",
      paramLabel = "V|mV|uV",
      description = "Convert EMG to this unit, from the one that each file states.")
  private @Nullable String emgUnit;

  @Option(
      names = "--angle",
      paramLabel = "NAME=COLUMN",
      description =
          "An angle, such as flexion=5. A minus reverses it, and a unit may follow: flexion=-5:rad,"
              + " :counts (Biometrics) or :0.09 (degrees in one unit).")
  private List<String> angles = new ArrayList<>();

  @Option(
      names = "--cue",
      paramLabel = "NAME=COLUMN",
      description = "A cue from -1 to 1, such as flexion=label.")
  private List<String> cues = new ArrayList<>();

  @Option(
      names = "--class",
      paramLabel = "COLUMN:CODE=NAME,...",
      description =
          "A column of class codes, such as 9:0=rest,1=flexion,2=extension. The names are also"
              + " radial, ulnar, pronation, supination, close and open, and + joins two. Codes that"
              + " are not named are left out of training.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "The time column and its unit, such as 1:ms; or none.")
  private @Nullable String time;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where numbers such as 1,250 leave it in doubt.")
  private ReadOptions.@Nullable DecimalMark decimal;

  ReadOptions options() {
    return new ReadOptions(
        rateHz,
        emgColumns,
        emgUnit,
        angles,
        cues,
        classes,
        time,
        decimal,
        new ReadingView(
            command.commandLine().getErr(),
            Boolean.getBoolean("carpus.terminal"),
            System::nanoTime));
  }

  RecordingFile open(Path file) {
    return SessionSignals.open(file, options());
  }

  /** Runs to learn from. The same run twice would count double, and would be tested on itself. */
  List<Recording> openRuns(List<Path> files, boolean knownToBeRaw) {
    Set<Path> seen = new HashSet<>();
    Map<String, Path> units = new TreeMap<>();
    List<Recording> runs = new ArrayList<>();
    List<RecordingFile> opened = new ArrayList<>();
    for (Path path : files) {
      if (!seen.add(path.toAbsolutePath().normalize())) {
        throw new BadInputException(path + ": is named twice. Name each run once.");
      }
      RecordingFile file = open(path);
      opened.add(file);
      file.channels().stream()
          .filter(
              channel ->
                  channel.kind() == Channel.Kind.EMG
                      && Units.MICROVOLTS_PER.containsKey(channel.unit()))
          .forEach(channel -> units.putIfAbsent(channel.unit(), path));
      runs.add(file.recording());
    }
    if (!knownToBeRaw) {
      Cores.map(
          opened,
          file -> {
            file.requireRawEmg();
            return file;
          });
    }
    if (Set.copyOf(units.values()).size() > 1) {
      throw new BadInputException(
          units.entrySet().stream()
                  .map(unit -> unit.getValue() + " has EMG in " + unit.getKey())
                  .collect(Collectors.joining(", but "))
              + ". Give --emg-unit mV to convert them.");
    }
    return runs;
  }
}
