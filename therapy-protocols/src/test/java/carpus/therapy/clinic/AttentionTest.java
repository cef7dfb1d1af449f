package carpus.therapy.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.therapy.OnePatient;
import carpus.therapy.clinic.Concern.Kind;
import carpus.therapy.patient.SessionEntry;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttentionTest {
  private final OnePatient records = new OnePatient();

  @Test
  void painIsRisingByTwoWithinASessionOrOverTheLastFewButNotWhenItIsSteady() {
    rate(4, 4);
    rate(4, 5);
    assertThat(now()).isEmpty();
    rate(2, 2);
    rate(3, 3);
    assertThat(now()).isEmpty();
    rate(4, null);
    assertThat(now()).singleElement().extracting(Concern::pain).isEqualTo(List.of(2, 4));
    rate(1, 1);
    assertThat(now()).isEmpty();
    rate(0, 2);
    assertThat(now()).extracting(Concern::kind).containsExactly(Kind.RISING_PAIN);
    rate(0, 9);
    assertThat(now()).extracting(Concern::kind).containsExactly(Kind.LOCKED);
  }

  @Test
  void threeWholeDaysWithoutPracticeAndTheLastWeekOfAPlanAreListed() {
    records.practise(1, ledger -> {});
    assertThat(on("2027-03-04T23:59:00Z")).isEmpty();
    assertThat(on("2027-03-05T00:00:00Z")).containsExactly(Kind.MISSED_DAYS);
    assertThat(on("2027-03-25T00:00:00Z")).containsExactly(Kind.PLAN_ENDING, Kind.MISSED_DAYS);
    assertThat(on("2027-04-01T00:00:00Z")).containsExactly(Kind.PLAN_ENDING);
    assertThat(on("2027-04-08T00:00:00Z")).isEmpty();
  }

  @Test
  void aFailedRefitIsListedUntilAPracticeWorksAndAnAdverseEventForEver() {
    records.practise(0, ledger -> ledger.addEvent(SessionEntry.EventKind.REFIT_FAILED, null));
    assertThat(now()).extracting(Concern::kind).containsExactly(Kind.REFIT_FAILED);
    records.practise(
        1,
        ledger ->
            ledger.answer(new SessionEntry.Answers(null, null, null, null, "A strap slipped")));
    assertThat(now()).extracting(Concern::kind).containsExactly(Kind.ADVERSE_EVENT);
    assertThat(on("2030-01-01T00:00:00Z")).containsExactly(Kind.ADVERSE_EVENT);
  }

  private void rate(Integer before, Integer after) {
    records.now = records.now.plus(Duration.ofHours(1));
    records.practise(
        1, ledger -> ledger.answer(new SessionEntry.Answers(before, after, null, null, null)));
  }

  private List<Kind> on(String time) {
    records.now = Instant.parse(time);
    return now().stream().map(Concern::kind).toList();
  }

  private List<Concern> now() {
    long nowMs = records.now.toEpochMilli();
    return Attention.concerns(
            new Attention.History(
                records.patient,
                records.terms,
                records.sessions,
                records.locks(OnePatient.ID),
                false),
            ZoneOffset.UTC)
        .stream()
        .filter(concern -> concern.fromMs() <= nowMs && nowMs < concern.untilMs())
        .toList();
  }
}
