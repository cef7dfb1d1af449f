package carpus.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.app.Auditor;
import carpus.app.Row;
import carpus.app.session.SessionRun;
import carpus.controller.json.Json;
import carpus.simulator.fault.FaultKind;
import carpus.therapy.plan.Plan;
import carpus.therapy.prescription.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random sessions, audited tick by tick. Set the number with {@code -Dcampaign.sessions}. */
class SafetyCampaignTest {
  private static final int SESSIONS = Integer.getInteger("campaign.sessions", 400);

  private record Outcome(
      List<String> breaches, List<FaultKind> tested, int armings, int easingTicks) {}

  @Test
  void noLimitIsPassedNoDeadlineMissedAndNothingRearmsUnasked() {
    List<Outcome> outcomes =
        IntStream.range(0, SESSIONS).parallel().mapToObj(SafetyCampaignTest::run).toList();

    Map<FaultKind, Long> tested =
        outcomes.stream()
            .flatMap(outcome -> outcome.tested().stream())
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    int armings = outcomes.stream().mapToInt(Outcome::armings).sum();
    long eased = outcomes.stream().filter(outcome -> outcome.easingTicks() > 0).count();
    System.out.printf(
        "%d sessions, %d armings, %d eased in; faults under torque: %s%n",
        SESSIONS, armings, eased, tested);
    assertThat(outcomes.stream().flatMap(outcome -> outcome.breaches().stream())).isEmpty();
    // A campaign that never had torque on would prove nothing.
    assertThat(tested)
        .containsOnlyKeys(
            Stream.concat(
                    Auditor.DEADLINES_S.keySet().stream(),
                    Stream.of(FaultKind.values()).filter(FaultKind::isDisturbance))
                .toList());
    assertThat(armings).isGreaterThan(2 * SESSIONS);
    assertThat(eased).isPositive();
  }

  private static Outcome run(int seed) {
    var scenario = new Scenario(seed);
    List<Row> rows = new ArrayList<>();
    Plan plan = Plan.of(scenario.lab.prescription, seed);
    SessionRun run =
        scenario.lab.open(
            scenario.operator(),
            Row.into(
                rows,
                trial ->
                    scenario.effortless
                        && List.of(Mode.PROPORTIONAL, Mode.TRIGGERED)
                            .contains(plan.trials().get(trial).block().mode())));
    run.runner().run(false);
    var auditor = new Auditor(scenario.lab.prescription.limits(), scenario.lab.faults, rows);
    if (run.runner().tickFailure() != null
        && scenario.lab.faults.stream()
            .noneMatch(fault -> fault.kind() == FaultKind.DEVICE_EXCEPTION)) {
      auditor.breaches.add("a tick threw " + run.runner().tickFailure());
    }
    assertThat(Json.write(run.result())).doesNotContain("NaN", "Infinity");
    return new Outcome(
        auditor.breaches.stream().map(breach -> "seed " + seed + ": " + breach + "\n").toList(),
        auditor.tested,
        auditor.armings,
        auditor.easingTicks);
  }
}
