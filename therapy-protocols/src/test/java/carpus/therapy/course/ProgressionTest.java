package carpus.therapy.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.safety.Fault;
import carpus.hal.Formatting;
import carpus.therapy.OnePatient;
import carpus.therapy.PlainRig;
import carpus.therapy.Prescriptions;
import carpus.therapy.game.Games;
import carpus.therapy.patient.CourseEntry;
import carpus.therapy.patient.Fields;
import carpus.therapy.patient.HomeSteps;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.patient.SessionEntry.Answers;
import carpus.therapy.patient.SessionEntry.Event;
import carpus.therapy.patient.SessionEntry.EventKind;
import carpus.therapy.patient.StepKind;
import carpus.therapy.practice.NextSteps;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.refusal.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressionTest {
  private static final Set<Mode> ALL = Set.of(Mode.values());
  private static final Answers FINE = new Answers(1, 2, null, null, null);

  private final OnePatient records = new OnePatient();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'mode': 'active'                                     | 12 | 12 | 0   | FURTHER MASTERED active 0.9 1.0 0.2
          'mode': 'active'                                     | 10 | 12 | 0   | STAY NOT_YET active 0.8 1.0 0.2
          'mode': 'active'                                     | 5  | 12 | 0   | BACK TOO_HARD active 0.7 1.0 0.2
          'mode': 'active', 'amplitude': 0.6                   | 5  | 12 | 0   | BACK TOO_HARD assist-as-needed 0.6 1.0 0.2
          'mode': 'active', 'amplitude': 0.9                   | 12 | 12 | 0   | HARDER_MODE MASTERED resist 0.9 1.0 0.2
          'mode': 'resist', 'amplitude': 0.9                   | 12 | 12 | 0   | MORE_RESISTANCE MASTERED resist 0.9 1.0 0.3
          'mode': 'resist', 'amplitude': 0.9, 'resistance': 1  | 12 | 12 | 0   | STAY AT_THE_TOP resist 0.9 1.0 1.0
          'mode': 'resist'                                     | 0  | 12 | 0   | BACK TOO_HARD resist 0.8 1.0 0.1
          'mode': 'passive'                                    | 12 | 0  | 1   | STAY NO_OWN_WORK passive 0.8 1.0 0.2
          'mode': 'triggered'                                  | 12 | 12 | 1   | HARDER_MODE MASTERED assist-as-needed 0.8 1.0 0.2
          'mode': 'assist-as-needed'                           | 12 | 12 | 0.9 | STAY STILL_NEEDS_HELP assist-as-needed 0.8 1.0 0.2
          'mode': 'assist-as-needed'                           | 12 | 12 | 0.45 | LESS_HELP NEEDS_LESS_HELP assist-as-needed 0.8 0.6 0.2
          'mode': 'assist-as-needed'                           | 12 | 12 | 0.2 | FURTHER MASTERED assist-as-needed 0.9 1.0 0.2
          """,
      quoteCharacter = '"')
  void twoSessionsAtOneLevelDecideTheNext(
      String keys, int reached, int own, double help, String expected) {
    Prescription prescription = Prescriptions.with(keys);
    var work = new CourseEntry.Work(12, reached, own, help, help);
    add(prescription, work, FINE, null);
    assertThat(inClinic(prescription).next().reason()).isEqualTo(NextStep.Reason.TOO_SOON);
    add(prescription, work, FINE, null);

    Standing standing = inClinic(prescription);
    NextStep next = standing.next();
    Level to = next.to();
    assertThat(
            String.join(
                " ",
                next.kind() + "",
                next.reason() + "",
                Formatting.of(to.mode()),
                to.amplitude() + "",
                to.mostHelp() + "",
                to.resistance() + ""))
        .isEqualTo(expected);
    assertThat(standing.prescription()).as("until it is accepted").isSameAs(prescription);
    assertThat(Level.of(standing.stepped())).contains(to);
    assertThat(standing.stepped().written().limits()).isEqualTo(prescription.written().limits());
  }

  @Test
  void troubleLeadsBackAtOnceHoweverWellItWent() {
    Prescription prescription = Prescriptions.with("'mode': 'active'");
    var spasm = new Event(EventKind.FAULT, Fault.SPASM, 1, 2);
    var rest = new Event(EventKind.FATIGUE_REST, null, 1, null);
    List<NextStep.Reason> reasons = new ArrayList<>();
    for (Runnable session :
        List.<Runnable>of(
            () -> add(prescription, mastered(), new Answers(1, 3, null, null, null), null),
            () -> add(prescription, mastered(), new Answers(null, 5, null, null, null), null),
            () ->
                add(
                    prescription,
                    mastered(),
                    new Answers(null, null, null, null, "Felt faint"),
                    null),
            () -> add(prescription, mastered(), FINE, null, spasm, spasm),
            () -> add(prescription, mastered(), FINE, null, rest, rest))) {
      session.run();
      assertThat(inClinic(prescription).next().kind()).isEqualTo(StepKind.BACK);
      reasons.add(inClinic(prescription).next().reason());
    }
    assertThat(reasons)
        .map(Formatting::of)
        .containsExactly("pain", "pain", "adverse-event", "spasms", "fatigue");
    add(prescription, mastered(), FINE, null, spasm, rest);
    assertThat(inClinic(prescription).next().kind()).isEqualTo(StepKind.FURTHER);
  }

  @Test
  void atHomeOnlyStepsThatWereAllowedAreTakenAndNoneChangesAModeOrALimit() {
    Prescription first = Prescriptions.with("'mode': 'active', 'amplitude': 0.7");
    for (List<StepKind> allowed : List.of(List.of(StepKind.BACK), HomeSteps.POSSIBLE)) {
      records.sessions.clear();
      var terms =
          new PracticeTerms(
              first.written().exercises(),
              20,
              "2027-03-31",
              true,
              null,
              6,
              "The simulated clinic",
              null,
              new HomeSteps(allowed, 7));
      Standing standing = new Standing(first, List.of(), null);
      for (int day = 0; day < 10; day++) {
        add(standing.prescription(), mastered(), FINE, 7L);
        standing = Standing.atHome(new Course(records.sessions), first, terms, ALL);
      }
      boolean further = allowed.contains(StepKind.FURTHER);
      assertThat(Level.of(standing.prescription()))
          .contains(Level.of(first).orElseThrow().reaching(further ? 0.9 : 0.7));
      assertThat(standing.next().kind())
          .as("for the therapist")
          .isEqualTo(further ? StepKind.HARDER_MODE : StepKind.FURTHER);
      assertThat(standing.prescription().written().limits()).isEqualTo(first.written().limits());
    }
    assertThatThrownBy(() -> new HomeSteps(List.of(StepKind.HARDER_MODE), 0))
        .hasMessageContaining("only a therapist");
  }

  @Test
  void aStepIsAcceptedOnceAndNeverToAModeThatTheSignalCannotDrive() {
    Prescription prescription = Prescriptions.with("'mode': 'active', 'amplitude': 0.6");
    records.wrist = records.wrist.withPrescription(prescription);
    records.terms = null;
    add(prescription, mastered(), new Answers(0, 7, null, null, null), null);
    var steps = new NextSteps(records, PlainRig.simulated());
    NextStep next = steps.offers(OnePatient.ID).get(0).next();

    steps.accept(OnePatient.ID, next.session(), next.to(), "therapist");

    assertThat(records.wrist.prescription().blocks().get(0).mode())
        .as("with no calibration")
        .isEqualTo(Mode.PASSIVE);
    assertThatThrownBy(() -> steps.accept(OnePatient.ID, next.session(), next.to(), "therapist"))
        .isInstanceOfSatisfying(
            RefusedException.class, e -> assertThat(e.code()).isEqualTo(Refusal.STEP_NOT_OFFERED));
  }

  private Standing inClinic(Prescription prescription) {
    return Standing.inClinic(new Course(records.sessions), prescription, ALL);
  }

  private static CourseEntry.Work mastered() {
    return new CourseEntry.Work(12, 12, 12, 0, 0);
  }

  /** With a time of terms, it is a practice. */
  private void add(
      Prescription prescription,
      CourseEntry.Work work,
      Answers answers,
      Long termsMs,
      Event... events) {
    records.sessions.add(
        new SessionEntry(
            Fields.newId(),
            OnePatient.ID,
            0,
            termsMs == null ? "therapist" : null,
            SessionEntry.Status.COMPLETED,
            "",
            true,
            null,
            records.wrist.assessment(),
            false,
            List.of(prescription.inFull()),
            12,
            null,
            List.of(events),
            answers,
            null,
            List.of(),
            null,
            null,
            new CourseEntry(Map.of(), Games.NEW, work, List.of(), null, termsMs),
            null));
  }
}
