package carpus.records.store;

import carpus.therapy.patient.Fields;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * An item as it now is. Taking it twice, or after a newer one, changes nothing.
 *
 * @param ticket by which its reader acknowledges it
 * @param content a part's {@link Versions}, or a session's {@link Sessions.Copy}; absent for an
 *     erasure
 */
public record Change(String ticket, String patient, Item item, @Nullable ObjectNode content) {
  public Change {
    Fields.line("ticket", ticket, 40);
    Fields.checkId("patient", patient);
  }
}
