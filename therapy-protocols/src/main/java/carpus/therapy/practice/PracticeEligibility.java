package carpus.therapy.practice;

import static java.util.Objects.requireNonNull;

import carpus.therapy.arming.ArmingGate;
import carpus.therapy.arming.Lock;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.patient.PatientHistory;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.refusal.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a patient may practise now, and how much they have done.
 *
 * @param refusal why not; absent if they may
 * @param onScreen practice here runs without the robot
 * @param today movements in today's practice
 * @param lastSevenDays the same for each day, ending with today
 * @param total the same since the beginning
 */
public record PracticeEligibility(
    @Nullable Refusal refusal,
    List<Lock> locks,
    @Nullable PracticeTerms terms,
    boolean onScreen,
    int today,
    int spasmsToday,
    List<Integer> lastSevenDays,
    int total) {

  public static PracticeEligibility of(PatientRecords records, RigFacts rig, String id) {
    return of(PatientHistory.of(records, id), rig, records.clock());
  }

  public static PracticeEligibility of(PatientHistory history, RigFacts rig, Clock clock) {
    PracticeTerms terms = history.terms();
    List<SessionEntry> practice =
        history.sessions().stream().filter(SessionEntry::isPractice).toList();
    LocalDate date = LocalDate.now(clock);
    Map<LocalDate, List<SessionEntry>> byDay =
        practice.stream()
            .collect(
                Collectors.groupingBy(
                    session -> history.clockChanges().dayOf(session.startedMs(), clock)));
    List<Integer> days =
        IntStream.range(0, 7)
            .mapToObj(day -> movements(byDay.getOrDefault(date.minusDays(6L - day), List.of())))
            .toList();
    int today = days.get(days.size() - 1);
    List<Lock> locks =
        history.locks().stream().flatMap(locking -> locking.reasons().stream()).distinct().toList();
    WristProfile wrist =
        history
            .practisedWrist()
            .filter(
                stored ->
                    !history.patient().archived()
                        && stored.prescription() != null
                        && stored.suits(rig, history.patient()))
            .orElse(null);
    return new PracticeEligibility(
        locks.isEmpty() ? refusal(wrist == null ? null : terms, rig, today, clock) : Refusal.LOCKED,
        locks,
        terms,
        wrist != null && terms != null && !mayMoveAlone(wrist, terms, rig),
        today,
        spasmsSinceLock(byDay.getOrDefault(date, List.of())),
        days,
        movements(practice));
  }

  /** Otherwise practice runs on the screen alone. */
  private static boolean mayMoveAlone(WristProfile wrist, PracticeTerms terms, RigFacts rig) {
    Prescription prescription = requireNonNull(wrist.prescription());
    return terms.robotAllowed()
        && rig.hasRobot()
        && new ArmingGate(
                ArmingGate.Conductor.PATIENT,
                rig.state(prescription.side()),
                new ArmingGate.Documents(prescription, wrist.assessment(), null))
            .beforeChecks(Set.of())
            .isEmpty();
  }

  private static @Nullable Refusal refusal(
      @Nullable PracticeTerms terms, RigFacts rig, int today, Clock clock) {
    if (terms == null) {
      return Refusal.NOT_PRESCRIBED;
    }
    if (terms.hasExpired(clock)) {
      return Refusal.EXPIRED;
    }
    if (terms.robotAllowed() && rig.isOutOfService()) {
      return Refusal.OUT_OF_SERVICE;
    }
    return today >= terms.dailyMovements() ? Refusal.DOSE_DONE : null;
  }

  private static int movements(List<SessionEntry> sessions) {
    return sessions.stream().mapToInt(session -> session.totals().movements()).sum();
  }

  /** Spasms up to a lock have been put before the therapist, and do not count again. */
  private static int spasmsSinceLock(List<SessionEntry> sessions) {
    int spasms = 0;
    for (SessionEntry session : sessions) {
      spasms =
          session.lock() == null ? spasms + Lock.spasms(SessionEntry.faults(session.events())) : 0;
    }
    return spasms;
  }
}
