package carpus.app.terminal;

import carpus.controller.range.Directions;
import carpus.hal.Pose;
import carpus.hal.Words;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.setup.Assessment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of assessing, calibrating and evaluating, in words. */
public final class SetupText {
  private SetupText() {}

  public static String verdict(Verdict verdict) {
    return Text.table(
            List.of("Direction", "Strength", "Off by deg", "Verdict"),
            verdict.directions().stream()
                .map(
                    result ->
                        List.of(
                            Text.direction(result.direction()),
                            Text.percent(result.strength()),
                            Text.decimal(result.errorDeg(), 0),
                            result.good() ? "good" : "poor"))
                .toList())
        + "\n"
        + briefVerdict(verdict)
        + "\n";
  }

  public static String briefVerdict(Verdict verdict) {
    return verdict.directions().stream().filter(Verdict.Direction::good).count()
        + " of "
        + verdict.directions().size()
        + " directions are good ("
        + Words.of(verdict.labels())
        + " labels"
        + (verdict.r2() == null
            ? ", judged on the training minute"
            : ", held-out r2 " + Text.decimal(verdict.r2(), 2))
        + "; still in "
        + Text.percent(verdict.stillAtRest())
        + " of rest).\n"
        + verdict.recommendation().advice();
  }

  public static String assessment(Assessment assessment) {
    var text = new StringBuilder();
    if (assessment.electrodes() != null) {
      assessment
          .electrodes()
          .forEach(
              electrode ->
                  text.append(electrode.channel())
                      .append(": ")
                      .append(electrode.finding().advice())
                      .append('\n'));
    }
    text.append(pose("Goniometer zero", assessment.goniometerZero()))
        .append(pose("Rest pose", assessment.rest()));
    List<List<String>> rows =
        Directions.ALL.stream()
            .map(
                direction ->
                    List.of(
                        Text.direction(direction),
                        limit(assessment.passiveDeg(), direction),
                        limit(assessment.activeDeg(), direction)))
            .filter(row -> !row.subList(1, 3).equals(List.of("-", "-")))
            .toList();
    return text
        + (rows.isEmpty() ? "" : "\n")
        + Text.table(List.of("From neutral, toward", "Passive deg", "Active deg"), rows);
  }

  private static String pose(String name, @Nullable Pose pose) {
    return pose == null
        ? ""
        : name
            + ": flexion "
            + Text.decimal(pose.flexionDeg(), 1)
            + ", deviation "
            + Text.decimal(pose.deviationDeg(), 1)
            + " degrees.\n";
  }

  private static String limit(@Nullable List<Double> limitsDeg, int direction) {
    int index = limitsDeg == null ? -1 : Assessment.directionsOf(limitsDeg).indexOf(direction);
    return limitsDeg == null || index < 0 ? "-" : Text.decimal(limitsDeg.get(index), 1);
  }
}
