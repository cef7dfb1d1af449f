package carpus.records.exchange;

import carpus.records.store.Change;
import carpus.records.store.Link;
import carpus.records.store.Patients;
import carpus.therapy.patient.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that two linked devices say to each other, over the network or on a stick.
 *
 * @param keys its writer's
 * @param code proves the pairing to a reader that does not know those keys yet
 * @param homeOf the patient, if one of the two is a home device
 * @param tally its writer's
 * @param echo the highest count that its writer has heard from its reader
 * @param receipts the tickets of changes that its writer has taken
 * @param problem why a home device cannot run its plan, or why a change was refused
 * @param found the answer to a search
 */
record Letter(
    Link.Keys keys,
    @Nullable String code,
    @Nullable String homeOf,
    long writtenMs,
    Link.Tally tally,
    long echo,
    List<String> receipts,
    List<Change> changes,
    @Nullable String problem,
    Asking asking,
    List<Patients.Listed> found) {
  /**
   * What a station asks of its hub.
   *
   * @param search a name or a number
   * @param patient one to be sent to it
   */
  record Asking(@Nullable String search, @Nullable String patient) {
    static final Asking NOTHING = new Asking(null, null);
  }

  Letter {
    Fields.checkLength("problem", problem, 1000);
    if (homeOf != null) {
      Fields.checkId("home_of", homeOf);
    }
  }
}
