package carpus.cli;

import carpus.cli.terminal.Text;
import carpus.controller.decoder.Model;
import carpus.controller.decoder.Origin;
import carpus.controller.json.Json;
import carpus.controller.training.Method;
import carpus.controller.training.Trainer;
import carpus.files.OutputFile;
import carpus.hal.BadInputException;
import carpus.hal.Bounds;
import carpus.hal.Formatting;
import carpus.hal.Posture;
import carpus.hal.Recording;
import carpus.hal.Side;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "train",
    description = "Fit a decoder to labelled recordings. One file is one run.",
    footer = {
      "  carpus train run-1.csv run-2.csv -o model.json --side left --patient P017",
      "  carpus train a.txt b.txt --rate 1000 --angle flexion=5 -o model.json",
      "  carpus train today.csv --refit model.json -o today.json"
    })
final class TrainCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Anything that carpus inspect reads.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private Path output = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = TrainingFlags.MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: two-band.")
  private @Nullable Method method;

  @Mixin private final TrainingFlags training = new TrainingFlags();
  @Mixin private final RecordingFlags recordings = new RecordingFlags();

  @Option(
      names = "--side",
      paramLabel = "left|right",
      description = "The arm. A session on the other one refuses the model.")
  private @Nullable Side side;

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "The patient. A session for another one refuses the model.")
  private @Nullable String patient;

  @Option(
      names = "--posture",
      paramLabel = "palm-down|thumb-up",
      description = "The forearm's posture.")
  private @Nullable Posture posture;

  @Option(
      names = "--efforts",
      paramLabel = "PERCENT",
      split = ",",
      description = "Those that the runs were made at. A session's results then state them.")
  private @Nullable List<Integer> effortsPercent;

  @Option(
      names = "--refit",
      paramLabel = "MODEL",
      description =
          "Build on this model and its earlier days, after the electrodes were put on again."
              + " Twenty seconds are enough.")
  private @Nullable Path refit;

  @Override
  public Integer call() {
    OutputFile.refuseClash(output, files.stream());
    List<Recording> runs = recordings.openRuns(files, training.raw);
    try (var file = OutputFile.create(output)) {
      List<String> notices = new ArrayList<>();
      Model model = trainer(runs, notices::add).trainOnAllCores(runs, notices::add);
      file.commit(Json.write(model));
      notices.forEach(err()::println);
      err()
          .println(
              "Wrote "
                  + output
                  + ": "
                  + model.method()
                  + " from "
                  + Text.counted(model.emg().used().size(), "channel")
                  + " at "
                  + Formatting.number(model.emg().rateHz())
                  + " Hz to "
                  + String.join(" and ", model.axes())
                  + ".");
    }
    return ExitCode.DONE;
  }

  private Trainer trainer(List<Recording> runs, Consumer<String> notices) {
    var origin =
        new Origin(patient, side, posture, null)
            .taughtAt(
                effortsPercent == null
                    ? null
                    : Bounds.each("--efforts", effortsPercent, 1, 100).stream()
                        .map(percent -> percent / 100.0)
                        .toList());
    if (refit == null) {
      return Trainer.forRuns(
          runs, training.options(method == null ? Method.TWO_BAND : method, origin, notices));
    }
    if (method != null
        || training.mains != null
        || training.keepsCommonMean
        || !training.channels.isEmpty()) {
      throw new BadInputException(
          "a refit keeps the old model's method, mains and channels. Leave those flags out, or"
              + " train without --refit.");
    }
    return JsonFiles.read(
        refit,
        json -> {
          Model old = Model.fromJson(json);
          old.origin().checkSameAs(origin);
          return Trainer.refitting(old, origin, null);
        });
  }
}
