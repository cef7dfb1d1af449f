package carpus.console.api;

import carpus.console.messages.ConsoleError;
import carpus.controller.json.Json;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A mark of each part of a record that can be edited, which changes whenever the part does. A save
 * that brings an older mark is refused.
 *
 * @param patient of who they are
 * @param practice of their terms for practising alone
 */
public record Revisions(String patient, String practice, String enrolment) {
  public static Revisions of(
      Patient patient, @Nullable PracticeTerms terms, @Nullable Enrolment enrolment) {
    return new Revisions(
        markOf(patient), markOf(terms == null ? null : TermsForm.of(terms)), markOf(enrolment));
  }

  /**
   * Refuses a save that would undo an edit which its sender has not seen. The same save, sent
   * again, undoes nothing.
   *
   * @param seen absent from a program that does not ask for the check
   */
  public static void check(@Nullable String seen, @Nullable Object stored, @Nullable Object saved) {
    ConsoleError.EDITED_MEANWHILE.when(
        seen != null && !seen.equals(markOf(stored)) && !markOf(saved).equals(markOf(stored)));
  }

  private static String markOf(@Nullable Object part) {
    String text = part == null ? "" : Json.compact(part);
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
