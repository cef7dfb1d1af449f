package carpus.records.exchange;

import carpus.hal.Side;
import carpus.therapy.arming.Lock;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.patient.CourseEntry;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.Totals;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.setup.Assessment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session in a plan or in results, in the version of {@link SignedFile}. */
record SentSession(Entry entry, List<Attempt> attempts) {
  record Entry(
      String id,
      String patient,
      long startedMs,
      @Nullable String therapist,
      SessionEntry.Status status,
      String devices,
      boolean simulated,
      @Nullable Side neglect,
      Assessment assessment,
      boolean rangeMeasured,
      List<WrittenPrescription> prescriptions,
      int targets,
      Totals totals,
      List<SessionEntry.Event> events,
      SessionEntry.Answers answers,
      @Nullable Lock lock,
      @Nullable List<Lock> locks,
      @Nullable List<SessionEntry.Period> periods,
      @Nullable List<Double> calibrationEfforts,
      @Nullable CourseEntry course) {
    static Entry of(SessionEntry session) {
      return new Entry(
          session.id(),
          session.patient(),
          session.startedMs(),
          session.therapist(),
          session.status(),
          session.devices(),
          session.simulated(),
          session.neglect(),
          session.assessment(),
          session.rangeMeasured(),
          session.prescriptions(),
          session.targets(),
          session.totals(),
          session.events(),
          session.answers(),
          session.lock(),
          session.locks(),
          session.periods(),
          session.calibrationEfforts(),
          session.course());
    }

    SessionEntry toSessionEntry() {
      return new SessionEntry(
          id,
          patient,
          startedMs,
          therapist,
          status,
          devices,
          simulated,
          neglect,
          assessment,
          rangeMeasured,
          prescriptions,
          targets,
          totals,
          events,
          answers,
          lock,
          locks,
          periods,
          calibrationEfforts,
          course,
          null);
    }
  }
}
