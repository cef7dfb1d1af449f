package carpus.console.api;

import carpus.hal.Posture;
import carpus.hal.WristAxes;
import carpus.records.report.StudyExport;
import carpus.records.store.ClinicalScores;
import carpus.records.store.EarlierModels;
import carpus.records.store.Parts;
import carpus.records.store.Store;
import carpus.therapy.arming.RigFacts;
import carpus.therapy.patient.Enrolment;
import carpus.therapy.patient.Locking;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PatientHistory;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.picture.RangeShapes;
import carpus.therapy.practice.NextSteps;
import carpus.therapy.practice.PracticeEligibility;
import carpus.therapy.prescription.ExerciseOutline;
import carpus.therapy.prescription.WrittenPrescription;
import carpus.therapy.progress.PatientProgress;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A patient's page.
 *
 * @param returning they have a prescription for this arm on this kind of rig
 * @param sentHome a plan file of theirs has been written
 * @param copies the devices that this one keeps up to date with their record
 * @param outline of the prescription's exercises
 * @param termsOutline of those for practice
 * @param remarks the sessions with a note or with sore skin, oldest first
 * @param wrists each choice of axes that they have used, the latest first. The prescription, the
 *     shapes and the outline above are the latest's
 * @param rigAxes the choices that this rig has, the likeliest first
 * @param rigPosture absent unless the robot is built for one
 */
public record PatientDetails(
    String id,
    PatientForm patient,
    boolean returning,
    @Nullable WrittenPrescription prescription,
    @Nullable RangeShapes shapes,
    PracticeStanding practice,
    List<String> lockingSessions,
    List<Locking> locks,
    boolean sentHome,
    List<EarlierModels.Listed> earlierModels,
    List<ClinicalScores.Numbered> scores,
    @Nullable ExerciseOutline outline,
    @Nullable ExerciseOutline termsOutline,
    Revisions revisions,
    List<PatientProgress.Row> remarks,
    List<OnAxes> wrists,
    List<WristAxes> rigAxes,
    @Nullable Posture rigPosture,
    List<NextSteps.Offer> nextSteps,
    List<LinkFacts> copies,
    List<Parts.Dispute> disputes,
    @Nullable Enrolment enrolment,
    String pseudonym) {
  /** What is known on one choice of axes. */
  public record OnAxes(
      boolean returning,
      @Nullable WrittenPrescription prescription,
      RangeShapes shapes,
      @Nullable ExerciseOutline outline) {
    static OnAxes of(WristProfile wrist, RigFacts rig, Patient patient) {
      WrittenPrescription written =
          wrist.prescription() == null ? null : wrist.prescription().written();
      return new OnAxes(
          written != null && wrist.suits(rig, patient),
          written,
          RangeShapes.of(wrist),
          written == null ? null : ExerciseOutline.of(written));
    }
  }

  public static PatientDetails of(Store store, RigFacts rig, String id) {
    PatientHistory history = PatientHistory.of(store.records(), id);
    Patient patient = history.patient();
    List<OnAxes> wrists =
        history.wrists().stream().map(wrist -> OnAxes.of(wrist, rig, patient)).toList();
    Optional<OnAxes> latest = wrists.stream().findFirst();
    List<Locking> locks = history.locks();
    PracticeStanding practice =
        PracticeStanding.of(PracticeEligibility.of(history, rig, store.clock()));
    PracticeTerms terms = history.terms();
    Enrolment enrolment = store.patients().enrolment(id).orElse(null);
    return new PatientDetails(
        id,
        PatientForm.of(patient),
        latest.filter(OnAxes::returning).isPresent(),
        latest.map(OnAxes::prescription).orElse(null),
        latest.map(OnAxes::shapes).orElse(null),
        practice,
        locks.stream().map(Locking::session).toList(),
        locks,
        store.patients().homeSerial(id) > 0,
        store.earlierModels().of(id),
        store.scores().of(id),
        latest.map(OnAxes::outline).orElse(null),
        terms == null
            ? null
            : ExerciseOutline.of(
                terms.exercises(),
                wrists.stream()
                    .filter(wrist -> wrist.shapes().axes() == terms.axes())
                    .findFirst()
                    .map(OnAxes::prescription)
                    .map(WrittenPrescription::mode)
                    .orElse(null),
                terms.axes()),
        Revisions.of(patient, terms, enrolment),
        history.sessions().stream()
            .filter(session -> session.answers().holdsRemark())
            .map(PatientProgress.Row::of)
            .toList(),
        wrists,
        rig.ceilings(patient.side())
            .offered(wrists.stream().map(wrist -> wrist.shapes().axes()).toList()),
        rig.builtPosture().orElse(null),
        new NextSteps(store.records(), rig).offers(history),
        LinkFacts.of(store, store.links().holding(id)),
        store.parts().disputes(id),
        enrolment,
        StudyExport.pseudonym(id));
  }
}
