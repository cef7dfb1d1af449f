package carpus.therapy.patient;

import carpus.hal.Checks;
import carpus.hal.Formatting;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A patient's place in a study. Its labels go into the de-identified export, so they are short
 * codes.
 *
 * @param day from which the export counts days
 * @param arm the group that they were allocated to
 */
public record Enrolment(String day, @Nullable String arm, List<Visit> visits) {
  private static final int MAX_VISITS = 50;
  private static final Pattern CODE = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,19}");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\p{N}{4}");

  /** The label of all that was done on one day, such as baseline. */
  public record Visit(String day, String label) {
    public Visit {
      Fields.day("day", day);
      checkCode("label", label);
    }
  }

  public Enrolment {
    Fields.day("day", day);
    if (arm != null) {
      checkCode("arm", arm);
    }
    Checks.require(
        visits.size() <= MAX_VISITS,
        "visits has more than " + MAX_VISITS + " entries. Remove some.");
    Checks.require(
        visits.stream().map(Visit::day).distinct().count() == visits.size(),
        "two visits are on the same day. Remove one.");
  }

  public Optional<String> labelOn(LocalDate asked) {
    return visits.stream()
        .filter(visit -> visit.day.equals(asked.toString()))
        .map(Visit::label)
        .findFirst();
  }

  private static void checkCode(String key, String text) {
    Checks.require(
        CODE.matcher(text).matches() && !LONG_NUMBER.matcher(text).find(),
        key
            + " is "
            + Formatting.quote(text)
            + ". Give a code such as week-6: a letter first, 20 characters at most, and no space,"
            + " year or long number.");
  }
}
