package carpus.therapy.patient;

import carpus.controller.decoder.Origin;
import carpus.therapy.calibration.Verdict;
import org.jspecify.annotations.Nullable;

/** How well a session's decoder was seen to follow the patient. See {@link Verdict}. */
public record CalibrationQuality(
    Verdict.Recommendation supports,
    String method,
    Origin.LabelSource labels,
    @Nullable Double r2,
    double stillAtRest,
    double effortsSeen,
    double aimed) {
  public static CalibrationQuality of(Verdict verdict) {
    return new CalibrationQuality(
        verdict.recommendation(),
        verdict.method(),
        verdict.labels(),
        verdict.r2(),
        verdict.stillAtRest(),
        verdict.effortsSeen(),
        verdict.aimed());
  }
}
