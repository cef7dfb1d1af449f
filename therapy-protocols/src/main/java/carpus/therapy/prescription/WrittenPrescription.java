package carpus.therapy.prescription;

import static java.util.Objects.requireNonNull;

import carpus.controller.decoder.Origin;
import carpus.controller.json.HandWritten;
import carpus.hal.Pose;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.WristAngles;
import carpus.hal.WristAxes;
import carpus.hal.WristAxis;
import carpus.therapy.study.LimbPosition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A prescription as a therapist wrote it, not yet checked. What they left out stays absent, and so
 * goes on following its default: an exercise's speed, for one, comes down with the speed limit.
 *
 * @param mode for the exercises that give none
 */
@HandWritten
public record WrittenPrescription(
    @Nullable Integer version,
    @Nullable String patient,
    @Nullable Side side,
    @Nullable Posture posture,
    @Nullable List<WristAxis> axes,
    @Nullable LimbPosition limbPosition,
    @Nullable Boolean simulated,
    @Nullable Mode mode,
    @Nullable List<WrittenExercise> exercises,
    @Nullable WristAngles rest,
    @Nullable WrittenLimits limits,
    @Nullable Double timeLimitS,
    @Nullable Double deadZone,
    @Nullable List<Double> gains,
    @Nullable Integer sensitivity,
    @Nullable Help assistance,
    @Nullable Double resistance,
    @Nullable Trigger trigger,
    @Nullable Teaching calibration) {

  /** The keys of an {@link Assistance}. */
  public record Help(@Nullable Double min, @Nullable Double max, @Nullable Double start) {}

  /** The keys of a {@link CalibrationPlan}. */
  public record Teaching(
      Origin.@Nullable LabelSource labels,
      @Nullable Double effort,
      @Nullable Integer effortLevels,
      @Nullable Integer limbPositions,
      CalibrationPlan.@Nullable DecodedAxes axes,
      CalibrationPlan.@Nullable RefitLength refit) {
    static Teaching of(CalibrationPlan plan) {
      return new Teaching(
          plan.labels(),
          plan.effort(),
          plan.effortLevels(),
          plan.limbPositions(),
          plan.axes(),
          plan.refit());
    }
  }

  public static WrittenPrescription of(
      Origin wrist,
      WristAxes axes,
      WrittenExercise exercise,
      @Nullable Pose rest,
      WrittenLimits limits) {
    var draft = new Draft();
    draft.exercises = List.of(exercise);
    draft.rest = rest == null ? null : WristAngles.of(axes, rest);
    draft.limits = limits;
    return draft.written().forWrist(wrist).onAxes(axes);
  }

  /** With no key left to its default. */
  static WrittenPrescription inFull(Prescription prescription) {
    Assistance help = prescription.assistance();
    return prescription
        .written()
        .changed(
            draft -> {
              draft.version = Prescription.VERSION;
              draft.posture = prescription.posture();
              draft.mode = null;
              draft.exercises = prescription.blocks().stream().map(WrittenExercise::of).toList();
              draft.axes = prescription.axes().list();
              draft.limbPosition = prescription.limbPosition();
              draft.rest = WristAngles.of(prescription.axes(), prescription.range().rest());
              draft.limits = requireNonNull(draft.limits).withDefaults();
              draft.deadZone = prescription.tuning().deadZone();
              draft.gains = Arrays.stream(prescription.tuning().gains()).boxed().toList();
              draft.sensitivity = prescription.tuning().sensitivity();
              draft.assistance = new Help(help.min(), help.max(), help.start());
              draft.resistance = prescription.resistance();
              draft.trigger = prescription.trigger();
              draft.calibration = Teaching.of(prescription.calibration());
            });
  }

  /** Whatever it said of the wrist, but once simulated, always so. */
  public WrittenPrescription forWrist(Origin wrist) {
    return changed(
        draft -> {
          draft.version = Prescription.VERSION;
          draft.patient = wrist.patient() == null ? patient : wrist.patient();
          draft.side = wrist.side() == null ? side : wrist.side();
          draft.posture = wrist.posture() == null ? posture : wrist.posture();
          draft.simulated = wrist.isSimulated() ? wrist.simulated() : simulated;
        });
  }

  /** The usual axes need not be named. */
  public WrittenPrescription onAxes(WristAxes others) {
    return WristAxes.of(axes) == others ? this : changed(draft -> draft.axes = others.list());
  }

  public WrittenPrescription withExercises(List<WrittenExercise> others) {
    return changed(draft -> draft.exercises = others);
  }

  public WrittenPrescription inPosition(LimbPosition other) {
    return changed(draft -> draft.limbPosition = other);
  }

  public WrittenPrescription withSensitivity(int other) {
    return changed(draft -> draft.sensitivity = other);
  }

  public WrittenPrescription withLimits(WrittenLimits others) {
    return changed(draft -> draft.limits = others);
  }

  public WrittenPrescription withTimeLimit(@Nullable Double otherS) {
    return changed(draft -> draft.timeLimitS = otherS);
  }

  public WrittenPrescription withAssistance(Help other) {
    return changed(draft -> draft.assistance = other);
  }

  public WrittenPrescription withResistance(double other) {
    return changed(draft -> draft.resistance = other);
  }

  public WrittenPrescription withCalibration(CalibrationPlan plan) {
    return changed(draft -> draft.calibration = Teaching.of(plan));
  }

  /** Another's axes, rest pose and angles, with this one's speeds and torque. */
  public WrittenPrescription withRangeOf(WrittenPrescription other) {
    return changed(
        draft -> {
          draft.axes = other.axes;
          draft.rest = other.rest;
          draft.limits = requireNonNull(limits).withAnglesOf(requireNonNull(other.limits));
        });
  }

  /** Another's axes and rest pose, and all its limits. */
  public WrittenPrescription withRestAndLimitsOf(WrittenPrescription other) {
    return changed(
        draft -> {
          draft.axes = other.axes;
          draft.rest = other.rest;
          draft.limits = other.limits;
        });
  }

  /** All that may change once a target has been tried. */
  public WrittenPrescription withLimitsAndAssistanceOf(WrittenPrescription other) {
    return changed(
        draft -> {
          draft.limits = other.limits;
          draft.assistance = other.assistance;
          Double limitDegS = other.limits == null ? null : other.limits.speedDegS();
          if (limitDegS != null && exercises != null) {
            draft.exercises = exercises.stream().map(each -> each.noFasterThan(limitDegS)).toList();
          }
          draft.resistance = other.resistance;
        });
  }

  private WrittenPrescription changed(Consumer<Draft> change) {
    var draft = new Draft();
    draft.version = version;
    draft.patient = patient;
    draft.side = side;
    draft.posture = posture;
    draft.axes = axes;
    draft.limbPosition = limbPosition;
    draft.simulated = simulated;
    draft.mode = mode;
    draft.exercises = exercises;
    draft.rest = rest;
    draft.limits = limits;
    draft.timeLimitS = timeLimitS;
    draft.deadZone = deadZone;
    draft.gains = gains;
    draft.sensitivity = sensitivity;
    draft.assistance = assistance;
    draft.resistance = resistance;
    draft.trigger = trigger;
    draft.calibration = calibration;
    change.accept(draft);
    return draft.written();
  }

  private static final class Draft {
    @Nullable Integer version;
    @Nullable String patient;
    @Nullable Side side;
    @Nullable Posture posture;
    @Nullable List<WristAxis> axes;
    @Nullable LimbPosition limbPosition;
    @Nullable Boolean simulated;
    @Nullable Mode mode;
    @Nullable List<WrittenExercise> exercises;
    @Nullable WristAngles rest;
    @Nullable WrittenLimits limits;
    @Nullable Double timeLimitS;
    @Nullable Double deadZone;
    @Nullable List<Double> gains;
    @Nullable Integer sensitivity;
    @Nullable Help assistance;
    @Nullable Double resistance;
    @Nullable Trigger trigger;
    @Nullable Teaching calibration;

    WrittenPrescription written() {
      return new WrittenPrescription(
          version,
          patient,
          side,
          posture,
          axes,
          limbPosition,
          simulated,
          mode,
          exercises,
          rest,
          limits,
          timeLimitS,
          deadZone,
          gains,
          sensitivity,
          assistance,
          resistance,
          trigger,
          calibration);
    }
  }
}
