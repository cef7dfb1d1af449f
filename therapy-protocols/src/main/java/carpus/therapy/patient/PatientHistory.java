package carpus.therapy.patient;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a patient's record, for several rules to share. Sessions and models are slow to
 * load.
 *
 * @param wrists one for each choice of axes, the latest to be changed first
 * @param sessions oldest first
 */
public record PatientHistory(
    Patient patient,
    List<WristProfile> wrists,
    @Nullable PracticeTerms terms,
    List<SessionEntry> sessions,
    List<Locking> locks,
    ClockChanges clockChanges) {

  public static PatientHistory of(PatientRecords records, String id) {
    return new PatientHistory(
        records.patient(id),
        records.wrists(id),
        records.terms(id).orElse(null),
        records.sessions(id),
        records.locks(id),
        records.clockChanges());
  }

  /** The one that is prescribed for practice or, with no terms, the latest. */
  public Optional<WristProfile> practisedWrist() {
    return practised(wrists, terms);
  }

  static Optional<WristProfile> practised(
      List<WristProfile> wrists, @Nullable PracticeTerms terms) {
    return wrists.stream()
        .filter(wrist -> terms == null || wrist.axes() == terms.axes())
        .findFirst();
  }
}
