package carpus.therapy.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.hal.Pose;
import carpus.hal.WristAxes;
import carpus.therapy.OnePatient;
import carpus.therapy.patient.PracticeTerms;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.prescription.ExerciseKind;
import carpus.therapy.prescription.Mode;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.prescription.WrittenExercise;
import carpus.therapy.prescription.WrittenLimits;
import carpus.therapy.prescription.WrittenPrescription;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StricterTest {
  @Test
  void whatStandsNeverAllowsWhatEitherPrescriptionForbids() {
    var random = new Random(1);
    int found = 0;
    for (int trial = 0; trial < 200; trial++) {
      WristProfile one = drawn(random);
      WristProfile other = drawn(random);
      Prescription standing = Stricter.of(one, other).prescription();
      Prescription first = one.prescription();
      Prescription second = other.prescription();
      if (standing == null) {
        assertThat(List.of(first.range().rest(), first.written().limits().directionsDeg() == null))
            .as("only ranges of another form or rest pose may leave none")
            .isNotEqualTo(
                List.of(second.range().rest(), second.written().limits().directionsDeg() == null));
        continue;
      }
      found++;
      for (Prescription rival : List.of(first, second)) {
        assertThat(IntStream.range(0, 360).mapToObj(bearing -> standing.range().poseAt(bearing, 1)))
            .allMatch(pose -> rival.range().share(pose.firstDeg(), pose.secondDeg()) <= 1 + 1e-6);
        assertThat(standing.limits().speedDegS()).isLessThanOrEqualTo(rival.limits().speedDegS());
        assertThat(standing.limits().torqueNm()).isLessThanOrEqualTo(rival.limits().torqueNm());
        assertThat(standing.assistance().max()).isLessThanOrEqualTo(rival.assistance().max());
      }
    }
    assertThat(found).isBetween(60, 199);
  }

  @Test
  void theRobotAndAFallbackAreAllowedOnlyIfBothTermsAllowThem() {
    PracticeTerms wide = OnePatient.terms(Mode.ACTIVE, true, Mode.PASSIVE);
    PracticeTerms narrow = OnePatient.terms(Mode.ACTIVE, false, null);

    assertThat(List.of(Stricter.of(wide, narrow), Stricter.of(narrow, wide))).containsOnly(narrow);
  }

  private static WristProfile drawn(Random random) {
    WristProfile wrist = OnePatient.measured(60);
    List<Double> twelve =
        random.nextInt(3) == 0 ? random.doubles(12, 10, 40).boxed().toList() : null;
    WrittenLimits limits =
        WrittenLimits.of(
            WristAxes.USUAL,
            way -> twelve == null ? random.nextDouble(10, 40) : null,
            twelve,
            random.nextDouble(30, 60),
            random.nextDouble(0.2, 1));
    return wrist.withPrescription(
        Prescription.of(
            WrittenPrescription.of(
                    wrist.origin(),
                    WristAxes.USUAL,
                    WrittenExercise.of(ExerciseKind.TWELVE_DIRECTIONS, Mode.PASSIVE, 1),
                    new Pose(random.nextInt(5) == 0 ? 5 : 0, 0),
                    limits)
                .withAssistance(
                    new WrittenPrescription.Help(null, random.nextDouble(0.2, 1), null))));
  }
}
