package carpus.therapy.patient;

import carpus.hal.WristAxes;
import carpus.therapy.outcome.Attempt;
import carpus.therapy.refusal.RecordsError;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the rules load patients from, and store what they decide. {@code who} is for the audit. */
public interface PatientRecords {
  /** Wall time, which dates records and never reaches the control loop. */
  Clock clock();

  ClockChanges clockChanges();

  Optional<Patient> findPatient(String id);

  /** One for each choice of axes, the latest to be changed first. */
  List<WristProfile> wrists(String id);

  /**
   * With {@code shelvesModel}, the model that it replaces on its axes is put aside and not lost.
   */
  void keepWrist(String id, WristProfile wrist, boolean shelvesModel, String who);

  Optional<PracticeTerms> terms(String id);

  /** With none, the patient may no longer practise. */
  void keepTerms(String id, @Nullable PracticeTerms terms, String who);

  /** Oldest first. */
  List<SessionEntry> sessions(String id);

  int sessionCount(String id);

  /** The sessions that keep practice locked, oldest first. */
  List<Locking> locks(String id);

  void liftLocks(String id, List<String> sessions, String who);

  /** Adds or updates a session. Attempts before index {@code firstNew} are already stored. */
  void keepSession(SessionEntry entry, List<Attempt> attempts, int firstNew);

  default Patient patient(String id) {
    return findPatient(id).orElseThrow(RecordsError.NOT_FOUND::exception);
  }

  default Optional<WristProfile> wrist(String id, WristAxes axes) {
    return wrists(id).stream().filter(wrist -> wrist.axes() == axes).findFirst();
  }

  /** The one that is prescribed for practice or, with no terms, the latest. */
  default Optional<WristProfile> practisedWrist(String id) {
    return PatientHistory.practised(wrists(id), terms(id).orElse(null));
  }
}
