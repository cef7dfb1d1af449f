package carpus.therapy.practice;

import static carpus.therapy.OnePatient.ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.safety.Fault;
import carpus.controller.safety.Spasms;
import carpus.therapy.OnePatient;
import carpus.therapy.PlainRig;
import carpus.therapy.arming.ArmingGate;
import carpus.therapy.arming.Lock;
import carpus.therapy.arming.Slowing;
import carpus.therapy.patient.Patient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.SessionEntry;
import carpus.therapy.prescription.Block;
import carpus.therapy.prescription.Mode;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.visit.Admission;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PracticeTest {
  private final OnePatient records = new OnePatient();
  private final PlainRig rig = PlainRig.simulated();
  private final Practice practice = new Practice(records, rig);

  @Test
  void theDoseCutsASessionShortEndsTheDayAndBeginsAgainTomorrow() {
    records.practise(12, ledger -> {});
    assertThat(Admission.toPractise(records, rig, ID).targets()).isEqualTo(8);
    records.practise(8, ledger -> {});
    assertThat(now().refusal()).isEqualTo(Refusal.DOSE_DONE);

    records.now = records.now.plus(Duration.ofDays(1));
    assertThat(now().refusal()).isNull();
    assertThat(now().lastSevenDays()).containsExactly(0, 0, 0, 0, 0, 20, 0);
    records.now = records.now.plus(Duration.ofDays(30));
    assertThat(now().refusal()).isEqualTo(Refusal.EXPIRED);
  }

  @Test
  void aLockIsLiftedOnlyByATherapistWhoHasSeenEveryReason() {
    records.practise(
        1,
        ledger ->
            ledger.answer(new SessionEntry.Answers(2, 6, SessionEntry.Skin.SORE, null, null)));
    assertThat(now().locks()).containsExactly(Lock.PAIN, Lock.SKIN);
    List<String> session = List.of(records.sessions.get(0).id());

    assertThatThrownBy(() -> practice.unlock(ID, session, List.of(Lock.PAIN), ""))
        .hasMessage("LOCK_NOT_SEEN");
    assertThatThrownBy(() -> Admission.toPractise(records, rig, ID)).hasMessage("LOCKED");
    practice.unlock(ID, session, List.of(Lock.PAIN, Lock.SKIN), "");
    assertThat(now().refusal()).isNull();
  }

  @Test
  void theDaysSpasmsSlowTheNextSessionAndAddUpToALock() {
    for (int spasms = 0; spasms < Spasms.MOST; spasms++) {
      assertThat(records.ledgerOf(Admission.toPractise(records, rig, ID)).speedShare())
          .isEqualTo(Slowing.after(spasms));
      records.practise(1, ledger -> ledger.addEvent(SessionEntry.EventKind.FAULT, Fault.SPASM));
    }
    assertThat(now().locks()).containsExactly(Lock.SPASMS);
  }

  @Test
  void aRatingThatIsLoweredUnlocksButIsTold() {
    records.practise(
        0,
        ledger -> {
          ledger.answer(new SessionEntry.Answers(9, null, null, null, null));
          ledger.answer(new SessionEntry.Answers(1, null, null, null, null));
        });
    assertThat(now().refusal()).isNull();
    assertThat(records.sessions.get(0).events())
        .extracting(SessionEntry.Event::kind)
        .containsExactly(SessionEntry.EventKind.PAIN_LOWERED);
  }

  @Test
  void limitsBeyondThePassiveRangeKeepTheRobotOutOfPractice() {
    assertThat(now().onScreen()).isFalse();
    records.wrist = OnePatient.measured(30);

    Admission admission = Admission.toPractise(records, rig, ID);
    assertThat(admission.exerciseDevices().hasRobot()).isFalse();
    assertThat(admission.measurements().prescription().blocks())
        .map(Block::mode)
        .containsExactly(Mode.ACTIVE);
    assertThatThrownBy(() -> Admission.toPractise(records, rig.withoutGoniometer(), ID))
        .hasMessage("NEEDS_ANGLES");
  }

  @Test
  void aFallbackIsOfferedOnlyWhereTodaysEmgCannotDriveThePractice() {
    PlainRig noGoniometer = rig.withoutGoniometer();
    records.terms = OnePatient.terms(Mode.PROPORTIONAL, true, Mode.PASSIVE);
    assertThat(Admission.toPractise(records, noGoniometer, ID).fallback().orElseThrow().blocks())
        .map(Block::mode)
        .containsExactly(Mode.PASSIVE);
    records.terms = OnePatient.terms(Mode.PROPORTIONAL, true, Mode.TRIGGERED);
    assertThat(Admission.toPractise(records, noGoniometer, ID).fallback()).isEmpty();
    records.terms = OnePatient.terms(Mode.ACTIVE, true, Mode.PASSIVE);
    assertThat(Admission.toPractise(records, noGoniometer, ID).fallback()).isEmpty();
  }

  @Test
  void termsThatCouldNotBeRunAreRefusedAndTheOldOnesStand() {
    PracticeTerms before = records.terms;
    assertThatThrownBy(
            () -> practice.prescribe(ID, OnePatient.terms(Mode.TRIGGERED, true, null), ""))
        .hasMessage("NEEDS_CALIBRATION");
    assertThatThrownBy(
            () -> practice.prescribe(ID, OnePatient.terms(Mode.PASSIVE, false, null), ""))
        .hasMessage("PASSIVE_NEEDS_ROBOT");
    assertThat(records.terms).isSameAs(before);
    practice.prescribe(ID, OnePatient.terms(Mode.ACTIVE, false, null), "");
    assertThat(now().onScreen()).isTrue();
  }

  @Test
  void aPlanWithNoTermsIsSentOnlyToWithdrawAnEarlierOne() {
    assertThat(practice.termsForHome(ID, false)).contains(records.terms);
    records.terms = null;
    assertThat(practice.termsForHome(ID, true)).isEmpty();
    assertThatThrownBy(() -> practice.termsForHome(ID, false)).hasMessage("NOT_PRESCRIBED");
  }

  @Test
  void aSimulatedWristNeverPractisesOnARealRobot() {
    var real = new PlainRig(true, true, ArmingGate.Robot.REAL, new AtomicBoolean());
    assertThat(PracticeEligibility.of(records, real, ID).refusal())
        .isEqualTo(Refusal.NOT_PRESCRIBED);
    assertThatThrownBy(
            () ->
                new Practice(records, real)
                    .checkRunsHere(records.patient, records.wrist, records.terms))
        .hasMessageContaining("simulated");
  }

  @Test
  void aLockAWithdrawalOrArchivingDuringAVisitStopsItsNextArming() {
    Admission admission = Admission.toPractise(records, rig, ID);
    admission.checkStillAllowed(records);
    Patient patient = records.patient;

    records.patient =
        new Patient(patient.name(), null, patient.side(), null, false, null, true, null, null);
    assertThatThrownBy(() -> admission.checkStillAllowed(records)).hasMessage("NOT_PRESCRIBED");
    records.patient = patient;
    records.practise(
        0, ledger -> ledger.answer(new SessionEntry.Answers(9, null, null, null, null)));
    assertThatThrownBy(() -> admission.checkStillAllowed(records)).hasMessage("LOCKED");
    Admission.withTherapist(records, rig, ID, "", false, null, null).checkStillAllowed(records);
    records.sessions.clear();
    records.terms = null;
    assertThatThrownBy(() -> admission.checkStillAllowed(records)).hasMessage("NOT_PRESCRIBED");
  }

  private PracticeEligibility now() {
    return PracticeEligibility.of(records, rig, ID);
  }
}
