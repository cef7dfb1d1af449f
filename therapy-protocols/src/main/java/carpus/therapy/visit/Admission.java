package carpus.therapy.visit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import carpus.controller.decoder.Origin;
import carpus.controller.safety.Ceilings;
import carpus.hal.Checks;
import carpus.hal.Posture;
import carpus.hal.WristAxes;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.course.Course;
import carpus.therapy.patient.CourseEntry;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PatientHistory;
import carpus.therapy.patient.PatientRecords;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.plan.Plan;
import carpus.therapy.practice.NextSteps;
import carpus.therapy.practice.PracticeEligibility;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.setup.Proposal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A patient who may begin, and on what terms.
 *
 * @param therapist absent for self-practice
 * @param eligibility present only for self-practice
 * @param handedOn what earlier sessions have left for this one
 */
public record Admission(
    String patientId,
    Patient patient,
    @Nullable String therapist,
    Step.Route route,
    @Nullable PracticeEligibility eligibility,
    VisitMeasurements measurements,
    CourseEntry handedOn) {
  /**
   * A returning patient takes the short route, unless {@code full} asks for every step. With no
   * axes asked for, they are those of last time if the rig has them. So is the posture, unless the
   * robot is built for one.
   */
  public static Admission withTherapist(
      PatientRecords records,
      RigFacts rig,
      String id,
      String therapist,
      boolean full,
      @Nullable WristAxes asked,
      @Nullable Posture posture) {
    Patient patient = records.patient(id);
    Refusal.ARCHIVED.when(patient.archived());
    Refusal.OUT_OF_SERVICE.when(rig.isOutOfService());
    List<WristProfile> stored = records.wrists(id);
    Refusal.REAL_PATIENT_ON_SIMULATOR.when(
        rig.isSimulated() && stored.stream().anyMatch(wrist -> !wrist.simulated()));
    Ceilings ceilings = rig.ceilings(patient.side());
    WristAxes axes =
        asked == null
            ? ceilings.offered(stored.stream().map(WristProfile::axes).toList()).stream()
                .findFirst()
                .orElse(WristAxes.USUAL)
            : asked;
    ceilings.check(axes);
    Checks.require(
        posture == null || rig.builtPosture().orElse(posture) == posture,
        "this robot is built for another posture. Leave the posture out.");
    Origin origin =
        new Origin(
                id,
                patient.side(),
                rig.builtPosture().orElse(requireNonNullElse(posture, axes.usualPosture())),
                null)
            .simulatedIf(rig.isSimulated());
    WristProfile wrist =
        stored.stream()
            .filter(profile -> profile.axes() == axes && profile.suits(rig, patient))
            .filter(profile -> posture == null || profile.origin().posture() == posture)
            .findFirst()
            .orElseGet(() -> WristProfile.empty(origin, axes));
    Prescription earlier = wrist.prescription();
    boolean returning =
        !full
            && earlier != null
            && (wrist.assessment().passiveDeg() != null || !rig.measuresAngles());
    return new Admission(
        id,
        patient,
        therapist,
        returning ? Step.Route.RETURNING : Step.Route.FULL,
        null,
        new VisitMeasurements(
            rig,
            wrist,
            earlier == null
                ? Prescription.of(Proposal.first(wrist.assessment(), ceilings))
                : earlier,
            (changed, who, shelvesModel) -> records.keepWrist(id, changed, shelvesModel, who)),
        Course.of(records.sessions(id), wrist).handedOn(null));
  }

  /**
   * Nothing that is measured alone is kept: every day starts from what the therapist left, and the
   * steps that they allowed.
   */
  public static Admission toPractise(PatientRecords records, RigFacts rig, String id) {
    PatientHistory history = PatientHistory.of(records, id);
    PracticeEligibility eligibility = PracticeEligibility.of(history, rig, records.clock());
    if (eligibility.refusal() != null) {
      throw eligibility.refusal().exception();
    }
    WristProfile wrist = history.practisedWrist().orElseThrow();
    PracticeTerms terms = requireNonNull(eligibility.terms());
    Course course = Course.of(history.sessions(), wrist);
    Prescription prescription = NextSteps.atHome(course, wrist, terms, rig).prescription();
    RigFacts used = rig;
    if (eligibility.onScreen()) {
      used = used.withoutRobot();
      prescription = prescription.onScreen();
    }
    Refusal.NEEDS_ANGLES.when(used.lacksAnglesFor(prescription));
    if (!prescription.uses(Mode::needsEmg)) {
      used = used.withoutEmg();
    }
    return new Admission(
        id,
        history.patient(),
        null,
        Step.Route.PRACTICE,
        eligibility,
        new VisitMeasurements(used, wrist, prescription, (changed, who, shelvesModel) -> {}),
        course.handedOn(terms.steps() == null ? null : terms.steps().sinceMs()));
  }

  /**
   * For each arming, since a lock or a withdrawal may have come from elsewhere during the visit.
   */
  public void checkStillAllowed(PatientRecords records) {
    if (isAlone()) {
      Refusal.LOCKED.when(!records.locks(patientId).isEmpty());
      Refusal.NOT_PRESCRIBED.when(
          records.terms(patientId).isEmpty() || records.patient(patientId).archived());
    }
  }

  public boolean isAlone() {
    return route == Step.Route.PRACTICE;
  }

  public List<Step> steps() {
    return Step.along(route, measurements.rig(), patient.needsHelper());
  }

  public @Nullable PracticeTerms terms() {
    return eligibility == null ? null : eligibility.terms();
  }

  /** The prescription's targets, or as many of them as today's dose has room for. */
  public int targets() {
    int planned = Plan.of(measurements.prescription(), 0).trials().size();
    return eligibility == null
        ? planned
        : Math.min(planned, requireNonNull(terms()).dailyMovements() - eligibility.today());
  }

  /** What a failed refit offers, if one was prescribed and today's rig and EMG can run it. */
  public Optional<Prescription> fallback() {
    RigFacts rig = measurements.rig();
    return Optional.ofNullable(terms())
        .map(PracticeTerms::fallback)
        .filter(
            mode -> measurements.isZeroed() && !measurements.supports(measurements.prescription()))
        .map(measurements.prescription()::inMode)
        .map(fallback -> rig.hasRobot() ? fallback : fallback.onScreen())
        .filter(fallback -> measurements.supports(fallback) && !rig.lacksAnglesFor(fallback));
  }

  /** On the screen alone, a patient's muscles move the cursor, even if their wrist cannot. */
  public RigFacts exerciseDevices() {
    Prescription prescription = measurements.prescription();
    RigFacts rig = measurements.rig();
    if (measurements.modelFor(prescription) == null) {
      return rig.withoutEmg();
    }
    boolean musclesAlone =
        isAlone() && !rig.hasRobot() && !prescription.uses(mode -> !mode.needsEmg());
    return musclesAlone ? rig.withoutGoniometer() : rig;
  }
}
