package carpus.app.cli;

import static java.util.Objects.requireNonNull;

import carpus.app.terminal.SetupText;
import carpus.controller.decoder.Origin;
import carpus.controller.evaluation.CrossValidation;
import carpus.controller.evaluation.Score;
import carpus.controller.json.Json;
import carpus.controller.training.Method;
import carpus.hal.Recording;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "evaluate",
    description = "Compare methods by cross-validation over whole runs, in up to five folds.",
    footer = "  carpus evaluate run-*.csv --method two-band,one-band")
final class EvaluateCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Two or more labelled runs of one person.")
  private List<Path> files;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "two-band",
      completionCandidates = TrainingFlags.MethodNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: two-band.")
  private List<Method> methods = new ArrayList<>();

  @Mixin private final TrainingFlags training = new TrainingFlags();
  @Mixin private final RecordingFlags recordings = new RecordingFlags();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  record MethodScore(Method method, @JsonUnwrapped Score score) {}

  record Report(int runs, List<MethodScore> methods) {}

  @Override
  public Integer call() {
    List<Recording> runs = recordings.open(files);
    Set<String> notices = new LinkedHashSet<>();
    Map<Method, Score> scores = new LinkedHashMap<>();
    for (Method method : methods) {
      scores.put(
          method,
          CrossValidation.of(runs, training.options(method, Origin.UNSTATED, notices::add)));
    }
    notices.forEach(err()::println);
    var report =
        new Report(
            runs.size(),
            scores.keySet().stream()
                .map(method -> new MethodScore(method, requireNonNull(scores.get(method))))
                .toList());
    out().print(json ? Json.write(report) : SetupText.scores(scores));
    return ExitCode.DONE;
  }
}
