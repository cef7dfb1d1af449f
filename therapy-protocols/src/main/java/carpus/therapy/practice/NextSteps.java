package carpus.therapy.practice;

import static java.util.Objects.requireNonNull;

import carpus.hal.WristAxes;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.course.Course;
import carpus.therapy.course.Level;
import carpus.therapy.course.NextStep;
import carpus.therapy.course.Standing;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PatientHistory;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes what follows a patient's sessions, and takes the step that a therapist accepts. */
public record NextSteps(PatientRecords records, RigFacts rig) {
  /**
   * A proposal for the clinic's prescription on some axes, or for practice.
   *
   * @param taken the steps that practice has taken by itself
   */
  public record Offer(
      WristAxes axes, boolean practice, List<NextStep> taken, @Nullable NextStep next) {}

  private record Found(WristProfile wrist, @Nullable PracticeTerms terms, Standing standing) {}

  /** Today's practice, with the steps that were allowed. */
  public static Standing atHome(
      Course course, WristProfile wrist, PracticeTerms terms, RigFacts rig) {
    return Standing.atHome(
        course,
        Practice.prescription(wrist, terms, rig),
        terms,
        modes(wrist, terms.robotAllowed() ? rig : rig.withoutRobot()));
  }

  public List<Offer> offers(String id) {
    return offers(PatientHistory.of(records, id));
  }

  public List<Offer> offers(PatientHistory history) {
    return find(history).stream()
        .map(
            found ->
                new Offer(
                    found.wrist.axes(),
                    found.terms != null,
                    found.standing.taken(),
                    found.standing.next()))
        .filter(offer -> offer.next() != null || !offer.taken().isEmpty())
        .toList();
  }

  /** Refuses a step that is no longer on offer, such as one that has just been accepted. */
  public void accept(String id, String session, Level to, String therapist) {
    Found found =
        find(PatientHistory.of(records, id)).stream()
            .filter(
                each -> {
                  NextStep next = each.standing.next();
                  return next != null
                      && next.changesAnything()
                      && next.session().equals(session)
                      && next.to().equals(to);
                })
            .findFirst()
            .orElseThrow(Refusal.STEP_NOT_OFFERED::exception);
    WrittenPrescription stepped = found.standing.stepped().written();
    PracticeTerms terms = found.terms;
    if (terms != null) {
      records.keepTerms(
          id,
          terms.startingFrom(requireNonNull(stepped.exercises()), records.clock().millis()),
          therapist);
      // The bound on help and the resistance are the wrist's own, in the clinic and at home.
      stepped =
          requireNonNull(found.wrist.prescription()).written().withLimitsAndAssistanceOf(stepped);
    }
    records.keepWrist(
        id, found.wrist.withPrescription(found.wrist.accept(stepped, rig)), false, therapist);
  }

  private List<Found> find(PatientHistory history) {
    Patient patient = history.patient();
    PracticeTerms terms = history.terms();
    List<Found> found = new ArrayList<>();
    for (WristProfile wrist : history.wrists()) {
      Prescription prescription = wrist.prescription();
      if (prescription != null
          && wrist.suits(rig, patient)
          && rig.ceilings(patient.side()).allows(prescription.limits())) {
        Course course = Course.of(history.sessions(), wrist);
        found.add(
            new Found(wrist, null, Standing.inClinic(course, prescription, modes(wrist, rig))));
        if (terms != null && terms.axes() == wrist.axes()) {
          found.add(new Found(wrist, terms, atHome(course, wrist, terms, rig)));
        }
      }
    }
    return found;
  }

  private static Set<Mode> modes(WristProfile wrist, RigFacts rig) {
    boolean seesEffort =
        rig.hasEmg()
            && wrist.model() != null
            && wrist.calibrated() != Verdict.Recommendation.PASSIVE;
    return Stream.of(Mode.values())
        .filter(
            mode ->
                mode.needsEmg()
                    ? seesEffort
                    : mode == Mode.ACTIVE ? rig.measuresAngles() : rig.hasRobot())
        .collect(Collectors.toSet());
  }
}
