package carpus.therapy.clinic;

import static java.util.Objects.requireNonNull;

import carpus.controller.signal.Statistics;
import carpus.hal.BadInputException;
import carpus.therapy.patient.HomeSteps;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.StepKind;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.Assistance;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenLimits;
import carpus.therapy.prescription.WrittenPrescription;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What stands after two edits were made apart, until a therapist has chosen. It allows nothing that
 * either forbids. Where neither is the stricter, the later edit stands.
 */
public final class Stricter {
  private Stricter() {}

  public static Patient of(Patient earlier, Patient later) {
    return new Patient(
        later.name(),
        later.reference(),
        later.side(),
        later.neglect(),
        earlier.needsHelper() || later.needsHelper(),
        later.notes(),
        earlier.archived() || later.archived(),
        later.simulates(),
        later.language());
  }

  public static PracticeTerms of(PracticeTerms earlier, PracticeTerms later) {
    HomeSteps steps = later.steps();
    return new PracticeTerms(
        later.exercises(),
        Math.min(earlier.dailyMovements(), later.dailyMovements()),
        LocalDate.parse(earlier.lastDay()).isBefore(LocalDate.parse(later.lastDay()))
            ? earlier.lastDay()
            : later.lastDay(),
        earlier.robotAllowed() && later.robotAllowed(),
        earlier.fallback() == later.fallback() ? later.fallback() : null,
        Math.min(earlier.painLimit(), later.painLimit()),
        later.contact(),
        later.axes(),
        steps == null
            ? null
            : new HomeSteps(
                steps.allowed().stream()
                    .filter(kind -> kind == StepKind.BACK || earlier.allowedSteps().contains(kind))
                    .toList(),
                steps.sinceMs()));
  }

  /** If no limits can be found that lie within both, no prescription stands. */
  public static WristProfile of(WristProfile earlier, WristProfile later) {
    Prescription one = earlier.prescription();
    Prescription other = later.prescription();
    return new WristProfile(
        later.simulated(),
        later.placement(),
        later.assessment(),
        later.model(),
        one == null || other == null || !one.origin().equals(other.origin())
            ? null
            : within(one, other).orElse(null),
        later.calibrated());
  }

  private static Optional<Prescription> within(Prescription earlier, Prescription later) {
    WrittenPrescription one = earlier.inFull();
    WrittenPrescription other = later.inFull();
    WrittenLimits lowest = requireNonNull(one.limits()).lowestWith(requireNonNull(other.limits()));
    WrittenPrescription bounded =
        other
            .withLimitsAndAssistanceOf(
                other
                    .withLimits(lowest)
                    .withAssistance(lowest(earlier.assistance(), later.assistance()))
                    .withResistance(Math.min(earlier.resistance(), later.resistance())))
            .withTimeLimit(Statistics.orAbsent(Math.min(earlier.timeLimitS(), later.timeLimitS())));
    // The lowest angles make no range within both if the two differ in their rest pose or their
    // form.
    return Stream.of(bounded, bounded.withRangeOf(other), bounded.withRangeOf(one))
        .flatMap(Stricter::ifPossible)
        .filter(
            candidate ->
                candidate.range().isWithin(earlier.range())
                    && candidate.range().isWithin(later.range()))
        .findFirst();
  }

  private static WrittenPrescription.Help lowest(Assistance one, Assistance other) {
    return new WrittenPrescription.Help(
        Math.min(one.min(), other.min()),
        Math.min(one.max(), other.max()),
        Math.min(one.start(), other.start()));
  }

  private static Stream<Prescription> ifPossible(WrittenPrescription written) {
    try {
      return Stream.of(Prescription.of(written));
    } catch (BadInputException leavesNoRoom) {
      return Stream.empty();
    }
  }
}
